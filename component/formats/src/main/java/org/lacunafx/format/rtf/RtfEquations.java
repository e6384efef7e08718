package org.lacunafx.format.rtf;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.lacunafx.format.word.Equation;

/** Reads an equation, whose groups are named as the elements of DOCX are, after an {@code m}. */
final class RtfEquations {
  private RtfEquations() {}

  static String linear(RtfGroup group, Charset charset) {
    return new Equation("", "", partsOf(group, charset)).linear();
  }

  /** A group that only formats gives its parts to the one around it. */
  private static List<Equation> partsOf(RtfGroup group, Charset charset) {
    List<Equation> parts = new ArrayList<>();
    List<Object> loose = new ArrayList<>();
    for (Object part : group.parts()) {
      if (part instanceof RtfGroup inner) {
        addText(loose, parts, charset);
        String name = inner.destination();
        if (name.startsWith("m") && !name.equals("mmathPict")) {
          parts.add(new Equation(name.substring(1), "", partsOf(inner, charset)));
        } else if (!name.startsWith("m")
            && !inner.has("*")
            && !inner.has("pict")
            && !inner.isOn("deleted")) {
          parts.addAll(partsOf(inner, charset));
        }
      } else {
        loose.add(part);
      }
    }
    addText(loose, parts, charset);
    return parts;
  }

  private static void addText(List<Object> loose, List<Equation> parts, Charset charset) {
    String text = new RtfGroup(loose).text(charset);
    if (!text.isEmpty()) {
      parts.add(new Equation("t", text, List.of()));
    }
    loose.clear();
  }
}
