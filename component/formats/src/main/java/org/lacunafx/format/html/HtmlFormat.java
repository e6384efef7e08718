package org.lacunafx.format.html;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.TextFormat;
import org.lacunafx.format.support.DecodedText;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.Limits;
import org.lacunafx.text.Snapshot;

/** HTML, as files and as other programs put it on the clipboard. */
public final class HtmlFormat implements TextFormat {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?is)(?:<\\?xml[^>]*>\\s*)?<(?:!doctype\\s+html|html)[\\s>]");
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?i)<(?:meta|\\?xml)[^>]*?(?:charset|encoding)\\s*=\\s*[\"']?([a-z0-9][\\w.:-]*)");

  /**
   * Windows hands over a clipboard's fragment without its context, so a spreadsheet's cells come
   * without their table, where a parser would ignore their tags.
   */
  private static final Pattern BARE_CELLS =
      Pattern.compile(
          "(?is)(?:\\s|<!--.*?-->|<meta[^>]*>|<style.*?</style>)*+"
              + "<(?:col|colgroup|thead|tbody|tfoot|tr|td|th)[\\s/>]");

  @Override
  public String name() {
    return "Web page";
  }

  @Override
  public List<String> extensions() {
    return List.of("html", "htm", "xhtml");
  }

  @Override
  public boolean recognizes(byte[] start) {
    return SIGNATURE.matcher(DecodedText.glance(start)).lookingAt();
  }

  @Override
  public RichDocument read(InputStream in, Conversion conversion) throws IOException {
    byte[] bytes = Limits.readAll(in);
    return parse(DecodedText.of(bytes, conversion, declaredCharset(bytes)).text(), conversion);
  }

  @Override
  public RichDocument parse(String text, Conversion conversion) throws IOException {
    Limits.checkFileSize(text.length());
    String whole = BARE_CELLS.matcher(text).lookingAt() ? "<table>" + text : text;
    return HtmlReader.read(whole, conversion);
  }

  @Override
  public String print(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion)
      throws IOException {
    return HtmlWriter.page(KeptSource.forHtml(document, conversion), conversion);
  }

  /** As in browsers, Latin-1 means Windows' superset, and a readable "UTF-16" is not true. */
  private static @Nullable Charset declaredCharset(byte[] bytes) {
    Matcher declared =
        DECLARED.matcher(
            new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1));
    if (!declared.find() || !Charset.isSupported(declared.group(1))) {
      return null;
    }
    Charset charset = Charset.forName(declared.group(1));
    if (charset.equals(StandardCharsets.ISO_8859_1) || charset.equals(StandardCharsets.US_ASCII)) {
      return Charset.forName("windows-1252");
    }
    return charset.name().startsWith("UTF-") ? StandardCharsets.UTF_8 : charset;
  }
}
