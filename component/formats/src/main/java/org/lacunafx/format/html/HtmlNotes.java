package org.lacunafx.format.html;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds footnotes as Lacuna, Pandoc, GitHub and most makers of static sites write them. */
final class HtmlNotes {
  static final String LABEL = HtmlAttributes.OWN + "note";

  static final String ENDNOTE = HtmlAttributes.OWN + "endnote";

  private static final String MARKS =
      "a[role=doc-noteref], a[data-footnote-ref], a.footnote-ref, sup.footnote-ref > a, sup > a.footnote";
  private static final String WAYS_BACK =
      "a[role=doc-backlink], a[data-footnote-backref], a.footnote-back, a.footnote-backref, a.reversefootnote";

  private final Map<Element, Element> notesByMark = new HashMap<>();

  /** Takes the notes that have marks out of a page, and then any section that held only them. */
  HtmlNotes(Element body) {
    List<Element> marks = body.select(MARKS);
    Map<String, Element> items = new HashMap<>();
    if (!marks.isEmpty()) {
      body.select("li[id]").forEach(item -> items.putIfAbsent("#" + item.id(), item));
    }
    for (Element mark : marks) {
      Element note = items.get(mark.attr("href"));
      if (note != null && !mark.parents().contains(note)) {
        notesByMark.put(mark, note);
        detach(note, body);
      }
    }
  }

  /** Returns the item that holds the note of a mark, if an element is one. */
  @Nullable Element noteOf(Element mark) {
    return notesByMark.get(mark);
  }

  private static void detach(Element note, Element body) {
    note.select(WAYS_BACK).remove();
    Element list = note.parent();
    note.remove();
    if (list != null && list.firstElementChild() == null) {
      Element section = requireNonNull(list.parent());
      boolean onlyNotes = !section.equals(body) && section.is("[role=doc-endnotes], .footnotes");
      (onlyNotes && section.select("li").isEmpty() && section.select("p").isEmpty()
              ? section
              : list)
          .remove();
    }
  }
}
