package org.lacunafx.docx;

import java.util.List;
import java.util.Map;
import org.lacunafx.document.Setting;
import org.lacunafx.docx.opc.Xml;

/** Writes a form's check boxes and drop-downs. */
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

  private static Xml mark(String kind) {
    return Xml.w("fldChar").with("fldCharType", kind);
  }

  private static Token run(Xml leaf, int place, int order) {
    return new Token(Token.Kind.RUN, place, order, -2 - order, Xml.w("r", leaf));
  }
}
