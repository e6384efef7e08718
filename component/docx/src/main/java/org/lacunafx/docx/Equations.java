package org.lacunafx.docx;

import java.util.stream.Collectors;
import org.lacunafx.docx.opc.Xml;

/** Writes an equation on one line, as people type one: {@code (a+b)/2}. */
final class Equations {
  private Equations() {}

  static String linear(Xml element) {
    Xml options = element.child(element.name() + "Pr");
    return switch (element.name()) {
      case "t" -> element.text();
      case "del" -> "";
      case "f" ->
          term(element, "num")
              + (options.child("type").value().equals("noBar") ? "¦" : "/")
              + term(element, "den");
      case "sSup", "sSub", "sSubSup" -> term(element, "e") + scripts(element);
      case "sPre" -> scripts(element) + " " + term(element, "e");
      case "rad" ->
          "√"
              + (part(element, "deg").isEmpty()
                  ? term(element, "e")
                  : "(" + part(element, "deg") + "&" + part(element, "e") + ")");
      case "nary" -> sign(options, "chr", "∫") + scripts(element) + " " + part(element, "e");
      case "d" ->
          sign(options, "begChr", "(")
              + joined(element, "e", sign(options, "sepChr", "|"))
              + sign(options, "endChr", ")");
      case "func" -> part(element, "fName") + " " + part(element, "e");
      case "limLow" -> part(element, "e") + "_" + term(element, "lim");
      case "limUpp" -> part(element, "e") + "^" + term(element, "lim");
      case "acc" -> term(element, "e") + sign(options, "chr", "\u0302");
      case "bar" -> "¯" + term(element, "e");
      case "groupChr" -> sign(options, "chr", "⏟") + term(element, "e");
      case "m" -> "[" + joined(element, "mr", "; ") + "]";
      case "mr" -> joined(element, "e", ", ");
      case "eqArr" -> joined(element, "e", "; ");
      case "oMathPara" -> joined(element, "oMath", "; ");
      default -> element.children().stream().map(Equations::linear).collect(Collectors.joining());
    };
  }

  private static String scripts(Xml element) {
    return script("_", term(element, "sub")) + script("^", term(element, "sup"));
  }

  private static String script(String sign, String term) {
    return term.isEmpty() ? "" : sign + term;
  }

  private static String part(Xml element, String name) {
    return linear(element.child(name));
  }

  /** Returns a part, in brackets unless it is one number, one name or in brackets already. */
  private static String term(Xml element, String name) {
    String text = part(element, name);
    boolean bracketed =
        element.child(name).without("ctrlPr").children().size() == 1
            && element.child(name).child("d").exists();
    return bracketed || text.length() == 1 || text.matches("[\\d.]*+|\\p{L}++")
        ? text
        : "(" + text + ")";
  }

  private static String joined(Xml element, String name, String separator) {
    return element.children(name).stream()
        .map(Equations::linear)
        .collect(Collectors.joining(separator));
  }

  private static String sign(Xml options, String name, String usual) {
    return options.child(name).exists() ? options.child(name).value() : usual;
  }
}
