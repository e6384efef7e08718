package org.lacunafx.document;

import java.util.List;
import java.util.regex.Pattern;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;

/** Keeps a link whose text is its own address pointing where that text says. */
final class LinkRepair {
  /** What an address may have that its text leaves out. */
  private static final List<String> UNSPOKEN = List.of("", "https://", "http://", "mailto:");

  private static final Pattern ADDRESS =
      Pattern.compile("(?i)(?:(?:https?|ftp)://|mailto:)[^\\s\\p{Z}\\uFFFC]+");

  private LinkRepair() {}

  static void after(Edit.Replace<ParagraphStyle, TextStyle> edit, RichDocument document) {
    Fragment<ParagraphStyle, TextStyle> changed =
        edit.inserted().isEmpty() ? edit.removed() : edit.inserted();
    if (!changed.isEmpty() && changed.styleAt(0).link().isPresent()) {
      follow(changed.styleAt(0).link().orElseThrow(), edit, document);
    }
  }

  private static void follow(
      String url, Edit.Replace<ParagraphStyle, TextStyle> edit, RichDocument document) {
    int editEnd = edit.from() + edit.inserted().length();
    int from = edit.from();
    int to = edit.from();
    // A text that is longer than the address was not the address.
    while (edit.from() - from <= url.length() && links(document, from - 1, url)) {
      from--;
    }
    while (to - editEnd <= url.length() && links(document, to, url)) {
      to++;
    }
    if (to < editEnd) {
      return;
    }
    String was = document.text(from, edit.from()) + edit.removed() + document.text(editEnd, to);
    String now = document.text(from, to);
    String unspoken = url.endsWith(was) ? url.substring(0, url.length() - was.length()) : "?";
    boolean isLabel = was.length() == edit.removed().length() && !now.contains(".");
    if (UNSPOKEN.contains(unspoken) && !isLabel) {
      String address = ADDRESS.matcher(now).matches() ? now : unspoken + now;
      if (ADDRESS.matcher(address).matches()) {
        document.restyle(from, to, style -> style.withLink(address));
      }
    }
  }

  private static boolean links(RichDocument document, int offset, String url) {
    return offset >= 0
        && offset < document.length()
        && document.charAt(offset) != '\n'
        && url.equals(document.styleAt(offset).link().orElse(null));
  }
}
