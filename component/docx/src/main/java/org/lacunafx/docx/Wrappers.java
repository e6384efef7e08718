package org.lacunafx.docx;

import java.util.List;
import org.lacunafx.document.Setting;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.Conversion;

/** Elements that only wrap runs, blocks, rows or cells, such as links and content controls. */
final class Wrappers {
  private Wrappers() {}

  /** Returns the kind that its loss is reported as. */
  static String kindOf(Xml wrapper) {
    return switch (wrapper.name()) {
      case "sdt" -> "control";
      case "fldSimple" -> "field";
      default -> "mark";
    };
  }

  static List<Xml> contentOf(Xml wrapper) {
    return holder(wrapper).keeping(it -> !isProperties(it)).children();
  }

  /** Returns a token's link for a wrapper, by which a change to its text is found. */
  static int hashOf(Xml wrapper) {
    return wrapper.is("sdt") || wrapper.is("AlternateContent")
        ? textOf(holder(wrapper)).hashCode()
        : 0;
  }

  static Xml emptied(Xml wrapper) {
    return holding(wrapper, List.of());
  }

  /** Returns a wrapper around some content, without whatever it says that is no longer true. */
  static Xml filled(Token open, List<Xml> content, Conversion conversion) {
    Xml wrapper = holding(open.xml(), content);
    if (hashOf(wrapper) == open.link()) {
      return wrapper;
    }
    if (wrapper.child("sdtPr").child("dataBinding").exists()) {
      conversion.reportLoss(
          "A content control that was edited is no longer tied to the document's data.");
    }
    String text = textOf(holder(wrapper));
    return wrapper
        .without("Fallback")
        .set(
            wrapper
                .child("sdtPr")
                .without("showingPlcHdr", "dataBinding")
                .map(
                    "checked",
                    it ->
                        it.with(
                            "val",
                            text.equals(choicesOf(wrapper).stream().findFirst().orElse(""))
                                ? 0
                                : 1))
                .map("date", it -> it.with("fullDate", null))
                .map("dropDownList", it -> it.with("lastValue", null)),
            List.of());
  }

  /** Returns what a content control lets one choose from, if it is of such a kind. */
  static List<String> choicesOf(Xml wrapper) {
    Xml properties = wrapper.child("sdtPr");
    return properties.child("checkbox").exists()
        ? Setting.CHECK_BOX
        : properties.findAll("listItem").stream()
            .map(
                it -> it.attribute(it.attribute("displayText").isEmpty() ? "value" : "displayText"))
            .toList();
  }

  /** Returns the text at any depth, with a line feed between paragraphs. */
  static String textOf(Xml element) {
    StringBuilder text = new StringBuilder();
    element.walk(
        it ->
            text.append(
                it.is("t")
                    ? it.text()
                    : it.is("p") && !text.isEmpty()
                        ? "\n"
                        : it.is("br") || (it.is("tab") && it.attributes().isEmpty()) ? " " : ""));
    return text.toString();
  }

  private static Xml holder(Xml wrapper) {
    return wrapper.is("sdt")
        ? wrapper.child("sdtContent")
        : wrapper.is("AlternateContent") ? wrapper.child("Choice") : wrapper;
  }

  private static Xml holding(Xml wrapper, List<Xml> content) {
    Xml full = holder(wrapper).keeping(Wrappers::isProperties).plus(content);
    return wrapper.is("sdt") || wrapper.is("AlternateContent")
        ? wrapper.set(full, List.of())
        : full;
  }

  private static boolean isProperties(Xml child) {
    return child.is("tblPrEx")
        || child.is("tblGrid")
        || child.is("fldData")
        || (child.name().endsWith("Pr") && !child.is("sectPr"));
  }
}
