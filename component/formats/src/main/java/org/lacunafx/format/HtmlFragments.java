package org.lacunafx.format;

import java.io.IOException;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.html.HtmlWriter;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/** HTML to put inside a page, a message or a database. {@link DocumentFormats#HTML} reads it. */
public final class HtmlFragments {
  private HtmlFragments() {}

  /** Returns what would be inside a page's body. Content with nothing in it gives nothing. */
  public static String print(Fragment<ParagraphStyle, TextStyle> content, Conversion conversion)
      throws IOException {
    if (content instanceof Snapshot<ParagraphStyle, TextStyle> whole
        && (!Sections.storiesInUse(whole).keySet().stream()
                .allMatch(key -> Markup.isStoryKey(key) || Shape.isStoryKey(key))
            || whole.properties().containsKey(Setting.SECTION.name()))) {
      conversion.reportLoss(
          "Named styles, headers, footers and the paper are not kept in a fragment of HTML.");
    }
    Fragment<ParagraphStyle, TextStyle> text = KeptSource.forHtmlFragment(content, conversion);
    if (text.isEmpty() && text.paragraphStyle(0).equals(ParagraphStyle.BODY)) {
      return "";
    }
    String body = HtmlWriter.fragment(text, conversion);
    return body.endsWith("\n") ? body.substring(0, body.length() - 1) : body;
  }
}
