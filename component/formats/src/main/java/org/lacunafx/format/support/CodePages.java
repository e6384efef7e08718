package org.lacunafx.format.support;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Guesses the code page of text that is not Unicode. It reads the bytes in each, and takes the
 * reading whose characters are the likeliest in that page's language.
 */
final class CodePages {
  /**
   * A language, as the characters that it uses.
   *
   * @param common in lower case, the commonest first
   * @param others about how many more characters of its script are in use
   */
  private record Language(String charsets, UnicodeScript script, int others, String common) {
    double likelihoodOf(String text) {
      double sum = 0;
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) >= 0x80) {
          sum += Math.log(chanceOf(text.charAt(i), i == 0 ? ' ' : text.charAt(i - 1)));
        }
      }
      return sum;
    }

    private double chanceOf(char c, char before) {
      boolean ideographic = others > 1000;
      int rank = common.indexOf(Character.toLowerCase(c));
      double chance;
      if (rank >= 0) { // Zipf's law.
        chance = (ideographic ? 0.6 : 1) / ((rank + 8) * Math.log(1 + common.length() / 8.0));
      } else if (UnicodeScript.of(c) == script) {
        chance = (ideographic ? 0.4 : 0.02) / others;
      } else {
        return PUNCTUATION.indexOf(c) >= 0 ? 1e-3 : c == '\uFFFD' ? 1e-12 : 1e-7;
      }
      if (Character.isUpperCase(c)) {
        chance *= Character.isLowerCase(before) ? 0.002 : 0.2;
      }
      // Accented letters stand among plain ones, and the letters of other scripts together.
      boolean odd =
          Character.isLetter(before) && (before < 0x80) != (script == UnicodeScript.LATIN);
      return odd ? chance * 0.05 : chance;
    }
  }

  private static final String PUNCTUATION = "\u00A0«»„“”‘’–—…•·№€°©　、。，：；！？（）「」『』《》・";

  private static final List<Language> LANGUAGES =
      List.of(
          new Language("windows-1252", UnicodeScript.LATIN, 30, "éäüöáóíèàçãñßåøêúõæô"),
          new Language(
              "windows-1251 KOI8-R KOI8-U IBM866 ISO-8859-5 IBM855",
              UnicodeScript.CYRILLIC,
              20,
              "оеаинтсрвлкмдпуяіызьбгчйъхжшюцщэфєїё"),
          new Language(
              "windows-1253 ISO-8859-7",
              UnicodeScript.GREEK,
              12,
              "αοτενιρσπκημυςλίόάέδγήωχύθφώβξζψ"),
          new Language("windows-1255", UnicodeScript.HEBREW, 20, "יוהלתמרבאשנעםקדחפכסןצטגזךףץ"),
          new Language(
              "windows-1256", UnicodeScript.ARABIC, 20, "اليمونرتبةدعفسهقكأحجصطشخإىزضذثغئءظ"),
          new Language(
              "TIS-620", UnicodeScript.THAI, 30, "านรอก่เม้งัยีลดวทิตสะบปไหคแพขจใช็ืุู์ำโผึถซ"),
          new Language(
              "Shift_JIS windows-31j EUC-JP",
              UnicodeScript.HAN,
              2000,
              "のいしまをにすで。、たてはるとがなかーんれっせりンもらルうこスくあきイさトだけッラリクよつおえめどわ"
                  + "そフタドシアちやプレみばロジ日ョデバコカテマサグ人ィメ本パブムァ一ュキオウセ大ポ中ろずべほじねごへ"
                  + "年出行用定時名上見生分国者合事会自間作前後使書文語"),
          new Language(
              "EUC-KR x-windows-949",
              UnicodeScript.HANGUL,
              1500,
              "다이니는을에하지의가를고로한습기사서수은시스자리정대있합어도일인용나해없들아적으그제상보터면과만부구"
                  + "요전트라할주문동성여게것되내장소입파우화력연원세설드위선경행계비했국않음모"),
          new Language(
              "GB18030",
              UnicodeScript.HAN,
              2500,
              "的，。一是不在有了中人为个用这上大我以到他时要来们出文和对可无行定会作地于法生就成数能分发年名国件"
                  + "说使下过子后也你之本方同多自得开前而所新没那如动现面当其进将表理选加经着置目错设入标式据字输"),
          new Language(
              "Big5 x-EUC-TW",
              UnicodeScript.HAN,
              2500,
              "的，。一是不在有了中人為個用這上大我以到他時要來們出文和對可無行定會作地於法生就成數能分發年名國件"
                  + "說使下過子後也你之本方同多自得開前而所新沒那如動現面當其進將表理選加經著置目錯設入標式資字檔"));

  private CodePages() {}

  /** Of two pages that read alike, this takes the one that is listed first. */
  static Charset likeliest(byte[] sample) {
    Map<Charset, Double> likelihoods = new LinkedHashMap<>();
    for (Language language : LANGUAGES) {
      Stream.of(language.charsets.split(" "))
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .forEach(it -> likelihoods.put(it, language.likelihoodOf(new String(sample, it))));
    }
    return Collections.max(likelihoods.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
