package org.lacunafx.docx;

import java.util.List;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.ListPlan;

/** Writes the properties that a story's runs and paragraphs had before a tracked change. */
final class FormerProperties {
  private final DocxWriter writer;
  private final PartWriter part;
  private final ListPlan<String> plan;

  private RunFormat.Context context;

  FormerProperties(DocxWriter writer, PartWriter part, ListPlan<String> plan) {
    this.writer = writer;
    this.part = part;
    this.plan = plan;
    context = writer.paragraphs.contextOf(Xml.NONE, FileStyles.Place.OUTSIDE);
  }

  /**
   * Goes on to a paragraph with some properties, and returns the element for its change, if any.
   */
  Xml paragraph(
      int index, ParagraphStyle style, Xml properties, FileStyles.Place place, boolean isRule) {
    Xml now = properties.without("rPr", "sectPr", "pPrChange");
    Markup.Restyling<ParagraphStyle> change = writer.markup.restyling(style).orElse(null);
    if (change == null) {
      context = writer.paragraphs.contextOf(now, place);
      return Xml.NONE;
    }
    ParagraphStyle before = change.before();
    Xml element = writer.changes.elementOf("pPrChange", change.revision());
    Xml base =
        element
            .child("pPr")
            .or(
                before.attribute(Kept.PARAGRAPH).equals(style.attribute(Kept.PARAGRAPH))
                    ? now
                    : part.adopt(before.attributes().get(Kept.PARAGRAPH)).element());
    String list =
        before.listItem().isEmpty()
            ? ""
            : Numbering.of(before).map(writer.numbering::idOf).orElseGet(() -> plan.oldIdOf(index));
    Xml old =
        writer.paragraphs.patch(
            base,
            new ParagraphFormat.Value(writer.completed(before, base, place), list),
            it -> writer.paragraphs.read(it, place));
    old = isRule ? old.set(now.child("pBdr"), ParagraphFormat.ORDER) : old;
    context = writer.paragraphs.contextOf(old, place);
    return ListPlan.changesStart(before, style)
        ? element.withChildren(List.of(old))
        : withOld(element, old, now);
  }

  /** Returns a run's properties, with those that it had if that is a tracked change. */
  Xml run(TextStyle style, Xml properties, RunFormat.Use use) {
    Markup.Restyling<TextStyle> change = writer.markup.restyling(style).orElse(null);
    if (change == null) {
      return properties;
    }
    TextStyle before = change.before();
    Xml element = writer.changes.elementOf("rPrChange", change.revision());
    Xml base =
        element
            .child("rPr")
            .or(
                before.attribute(Kept.RUN).equals(style.attribute(Kept.RUN))
                    ? properties
                    : part.adopt(before.attributes().get(Kept.RUN)).element());
    return properties.plus(
        withOld(element, writer.runProperties(base, before, context, use, false), properties));
  }

  /**
   * A change that a file cannot see, such as one that follows from a paragraph's style, is left
   * out.
   */
  private static Xml withOld(Xml change, Xml old, Xml now) {
    return change.children().isEmpty() && old.children().equals(now.children())
        ? Xml.NONE
        : change.withChildren(List.of(old));
  }
}
