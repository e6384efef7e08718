package org.lacunafx.format.word;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Gives the characters of the Symbol and Wingdings fonts their meanings in Unicode. */
public final class SymbolFonts {
  private static final int FIRST = 0x20;
  private static final char UNKNOWN = '\uFFFD';

  /** Each font's characters, from code 0x20 on. */
  private static final Map<String, int[]> FONTS =
      Map.of(
          "symbol",
              (" !∀#∃%&∋()∗+,−./0123456789:;<=>?"
                      + "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
                      + "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼�"
                      + "�".repeat(32)
                      + "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵"
                      + "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"
                      + "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪�⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭�")
                  .codePoints()
                  .toArray(),
          "wingdings",
              (" ✏✂✁👓🔔📖🕯☎✆✉🖃📪📫📬📭📁📂📄🗏🗐🗄⌛⌨🖰🖲🖳🖴🖫🖬✇✍"
                      + "🖎✌👌👍👎☜☞☝☟✋☺😐☹💣☠🏳🏱✈☼💧❄🕆✞🕈✠✡☪☯ॐ☸♈♉"
                      + "♊♋♌♍♎♏♐♑♒♓🙰🙵●❍■□🞐❑❒⬧⧫◆❖⬥⌧⮹⌘❀✿❝❞�"
                      + "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿🙢🙠🙡🙣🙞🙜🙝🙟·•"
                      + "▪○🞆🞈◉◎🔿▪☐🟂✦★✶✴✹✵⯐⌖⟡⌑⯑✪✰🕐🕑🕒🕓🕔🕕🕖🕗🕘"
                      + "🕙🕚🕛⮰⮱⮲⮳⮴⮵⮶⮷🙪🙫🙕🙔🙗🙖🙐🙑🙒🙓⌫⌦⮘➢⮙⮛⮈➲⮉⮋←"
                      + "→↑↓↖↗↙↘⬅➔⬆⬇⬉⬈⬋⬊⇦⇨⇧⇩⬄⇳⬀⬁⬃⬂▭▫✗✓☒☑�")
                  .codePoints()
                  .toArray(),
          "wingdings 2",
              ("�".repeat(0x4F - FIRST)
                      + "✗✓☒☑☒☒"
                      + "�".repeat(0x97 - 0x55)
                      + "•●"
                      + "�".repeat(0xA2 - 0x99)
                      + "■☐")
                  .codePoints()
                  .toArray());

  private SymbolFonts() {}

  /**
   * Returns text in one of these fonts as Unicode, or nothing if the font is another or a character
   * has no match. Codes may be offset into the private use area, as Word has them.
   */
  public static Optional<String> toUnicode(String font, CharSequence text) {
    int[] meanings = FONTS.get(font.toLowerCase(Locale.ROOT));
    if (meanings == null) {
      return Optional.empty();
    }
    StringBuilder unicode = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      int code = text.charAt(at) >> 8 == 0xF0 ? text.charAt(at) & 0xFF : text.charAt(at);
      if (code < FIRST || code - FIRST >= meanings.length || meanings[code - FIRST] == UNKNOWN) {
        return Optional.empty();
      }
      unicode.appendCodePoint(meanings[code - FIRST]);
    }
    return Optional.of(unicode.toString());
  }
}
