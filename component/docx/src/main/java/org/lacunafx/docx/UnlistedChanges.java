package org.lacunafx.docx;

import java.util.List;
import java.util.stream.Stream;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.Conversion;

/**
 * The tracked changes in kept source, such as a text box or a field's instruction. They are decided
 * only when all changes are, as that source is written.
 */
final class UnlistedChanges {
  private UnlistedChanges() {}

  static boolean isOne(Xml element) {
    return ChangeKind.isOn(element)
        || ChangeKind.of(element).isPresent()
        || isOfLayout(element)
        || element.name().endsWith("PrChange");
  }

  /** Decides one element, whose children have been decided. */
  static Xml decide(Xml element, boolean accept, Conversion conversion) {
    ChangeKind goes = accept ? ChangeKind.DELETION : ChangeKind.INSERTION;
    if (element.is("r") && !element.attribute(goes.attribute).isEmpty()) {
      return element.withChildren(List.of());
    }
    if (isOfLayout(element) && !accept) {
      conversion.reportLoss(
          "Tracked changes to the layout of tables and pages are still pending in the file.");
      return element;
    }
    if (isOfLayout(element)
        || (goes.in(element.child("trPr")).exists() && element.child("tc").exists())) {
      return element.is("cellDel") ? element : Xml.NONE;
    }
    Xml former = element.child(element.name() + "Change");
    if (former.exists() && !isOfLayout(former)) {
      return accept
          ? element.without(former.name())
          : element
              .withChildren(former.child(element.name()).children())
              .plus(element.keeping(it -> it.is("rPr") || it.is("sectPr")).children());
    }
    // A row is decided by the row itself.
    return element.is("trPr")
        ? element
        : ChangeKind.unmarked(element)
            .withChildren(element.children().stream().flatMap(it -> inPlaceOf(it, goes)).toList());
  }

  private static Stream<Xml> inPlaceOf(Xml child, ChangeKind goes) {
    if (child.is("trPr")) {
      return Stream.of(child.keeping(it -> ChangeKind.of(it).isEmpty()));
    }
    return goes.matches(child)
        ? Stream.empty()
        : ChangeKind.of(child).isEmpty()
            ? Stream.of(child)
            : child.children().stream().map(it -> it.map(ChangeReader::undeleted));
  }

  private static boolean isOfLayout(Xml element) {
    return element.name().endsWith("Change")
        ? !element.is("rPrChange") && !element.is("pPrChange")
        : element.is("cellIns") || element.is("cellDel") || element.is("cellMerge");
  }
}
