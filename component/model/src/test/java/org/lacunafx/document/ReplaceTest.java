package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.text.Bias;
import org.lacunafx.text.EditFilter;
import org.lacunafx.text.Run;
import org.lacunafx.text.Search;
import org.lacunafx.text.Selection;

class ReplaceTest {
  private static final TextStyle BOLD = TextStyle.PLAIN.withBold(true);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\\s+; _; '{a_b,c}\nd_e'",
        "(?s)b.*d; _; '{a b,c}\nd\ne'",
        "[b-d\\n]+; _; '{a _,_}\n_e'",
        "$; !; '{a b!,c!}\nd!\ne!'",
        "(?s)a(.*)e; <$1>; '{< b,c}\nd\n>'",
        "c; 1\\n2\\t; '{a b,1\n2\t}\nd\ne'"
      })
  void replacingNeverDissolvesCells(String regex, String replacement, String after) {
    var document = RichDocument.of("d\ne");
    document.replace(0, 0, new TableBuilder().cell("a b").cell("c").build());
    document.replaceAll(Search.regex(regex), replacement);
    assertEquals(after, Grids.print(document));
  }

  @Test
  void aGroupKeepsItsStylesWhereverItGoes() {
    var document = RichDocument.of("a=");
    document.restyle(0, 1, it -> BOLD);
    document.replace(2, 2, HorizontalRule.INSTANCE);
    assertEquals(1, document.replaceAll(Search.regex("(?<name>.)=(.)"), "$2${name}$2"));
    assertEquals("\uFFFCa\uFFFC", document.text());
    assertEquals(BOLD, document.styleAt(1));
    assertTrue(document.embedAt(0).isPresent() && document.embedAt(2).isPresent());
  }

  @Test
  void newTextLooksLikeWhatNoGroupBringsBack() {
    var document = RichDocument.of("a b");
    document.restyle(0, 1, it -> BOLD);
    document.restyle(2, 3, it -> it.withItalic(true));
    document.replaceAll(Search.regex("(.) (.)"), "$2, $1");
    assertEquals(new Run<>(1, 3, TextStyle.PLAIN), document.runs(0, 4).get(1));
  }

  @Test
  void aMatchThatIsPartlyRefusedIsLeftWhole() {
    var document = RichDocument.of("(a) (b)");
    document.setFilter(
        EditFilter.protect(document.track(2, Bias.AFTER), document.track(3, Bias.BEFORE)));
    assertEquals(1, document.replaceAll(Search.regex("\\((.)\\)"), "[$1]"));
    assertEquals("(a) [b]", document.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"$2$1", "$10$0", "\\$\\\\$3", "$1$1$2", "", "\\n"})
  void aPatternsReplacementReadsAsTheJdksDoes(String replacement) {
    Pattern pattern = Pattern.compile("(a)(?=(.))(x)?");
    var document = RichDocument.of("ab aax a");
    document.replaceAll(pattern, replacement);
    assertEquals(pattern.matcher("ab aax a").replaceAll(replacement), document.text());
  }

  @Test
  void typographyCanBeIgnored() {
    String text = "it’s\u00A0“a” it's \"a\"";
    assertEquals(1, Search.text("it's \"a\"").all(text).size());
    assertEquals(2, Search.text("it's \"a\"").ignoringTypography(true).all(text).size());
    assertEquals(1, Search.text("it’s").ignoringTypography(true).all(text).size());
    assertEquals(
        List.of(new Selection(1, 8)),
        Search.text("hyphen").ignoringTypography(true).all("\u00ADhy\u00ADphen\u00AD"));
  }
}
