package org.lacunafx.docx;

import java.util.List;
import java.util.Map;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Setting;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.word.Fields;

/** Writes the fields that no DOCX file has yet: a form's check boxes and drop-downs, and RTF's. */
final class FieldWriter {
  private static final int MOST_ENTRIES = 25;

  private FieldWriter() {}

  /** Returns a new field, unless Word has none for so many choices. */
  static Kept form(List<String> choices) {
    if (choices.isEmpty() || choices.size() > MOST_ENTRIES) {
      return Kept.NOTHING;
    }
    boolean box = choices.equals(Setting.CHECK_BOX);
    Xml data =
        box
            ? Xml.w("checkBox", Xml.w("sizeAuto"), Xml.val("default", 0))
            : Xml.w("ddList").plus(choices.stream().map(it -> Xml.val("listEntry", it)).toList());
    return new Kept(
        List.of(
            run(
                mark("begin").plus(Xml.w("ffData", Xml.val("name", ""), Xml.w("enabled"), data)),
                Integer.MAX_VALUE - 1,
                0),
            run(
                Xml.w("instrText").withText(box ? "FORMCHECKBOX" : "FORMDROPDOWN"),
                Integer.MAX_VALUE - 1,
                1)),
        List.of(run(mark("end"), -2, 2)),
        Map.of(Kept.SHOWN, ""),
        List.of());
  }

  /** Returns a new field for a marked result. A table of contents lies round all else. */
  static Kept marked(String attribute, String value) {
    return Fields.instructionOf(attribute, value)
        .map(
            it ->
                attribute.equals(Setting.CONTENTS.name())
                    ? complex(it, -1, Integer.MAX_VALUE)
                    : complex(it, Integer.MAX_VALUE - 1, -2))
        .orElse(Kept.NOTHING);
  }

  /** Returns a new field for an attribute that has an instruction. Outer ones start first. */
  static Kept field(String attribute, String instruction) {
    int number = KeptSource.numberOfField(attribute);
    int end = Attributes.Role.of(attribute) == Attributes.Role.POINT ? number : -3 - number;
    return Fields.isInert(instruction) ? complex(instruction, number, end) : Kept.NOTHING;
  }

  /** Returns a field as it must be to show some text, or nothing if it cannot. */
  static Kept showing(Kept field, String text) {
    Xml data = field.element().child("fldChar").child("ffData");
    int chosen = FieldReader.choicesOf(data).indexOf(text);
    if (chosen < 0) {
      return field.facts().getOrDefault(Kept.SHOWN, text).equals(text) ? field : Kept.NOTHING;
    }
    return text.equals(FieldReader.valueOf(data))
        ? field
        : field.map(
            it ->
                it.is("checkBox")
                    ? it.set(Values.flag("checked", chosen == 1), List.of())
                    : it.is("ddList")
                        ? it.set(Xml.val("result", chosen), Patch.names("result default listEntry"))
                        : it);
  }

  private static Kept complex(String instruction, int start, int end) {
    return new Kept(
        List.of(
            run(mark("begin"), start, 0),
            run(InlineWriter.text(Xml.NONE, instruction).named("instrText"), start, 1),
            run(mark("separate"), start, 2)),
        List.of(run(mark("end"), end, 3)),
        Map.of(),
        List.of());
  }

  private static Xml mark(String kind) {
    return Xml.w("fldChar").with("fldCharType", kind);
  }

  private static Token run(Xml leaf, int place, int order) {
    return new Token(Token.Kind.RUN, place, order, -2 - order, Xml.w("r", leaf));
  }
}
