package org.lacunafx.format.word;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of an equation, which RTF and DOCX give as the same tree. */
public final class Equation {
  private static final Equation NONE = new Equation("", "", List.of());

  private final String name;
  private final List<Equation> parts;

  /** Made from the parts' own, so that no depth needs more of the stack. */
  private final String linear;

  /**
   * Makes a part.
   *
   * @param name Word's name for it, such as {@code f} for a fraction
   * @param text its own characters, or the value of an option
   * @param parts what is inside it
   */
  public Equation(String name, String text, List<Equation> parts) {
    this.name = name;
    this.parts = parts;
    linear = spelled(text);
  }

  /** Returns it on one line, as people type one: {@code (a+b)/2}. */
  public String linear() {
    return linear;
  }

  private String spelled(String text) {
    return switch (name) {
      case "del" -> "";
      case "f" -> term("num") + (option("type", "").equals("noBar") ? "¦" : "/") + term("den");
      case "sSup", "sSub", "sSubSup" -> term("e") + scripts();
      case "sPre" -> scripts() + " " + term("e");
      case "rad" -> root(line("deg"));
      case "nary" -> option("chr", "∫") + scripts() + " " + line("e");
      case "d" ->
          option("begChr", "(") + joined("e", option("sepChr", "|")) + option("endChr", ")");
      case "func" -> line("fName") + " " + line("e");
      case "limLow" -> line("e") + "_" + term("lim");
      case "limUpp" -> line("e") + "^" + term("lim");
      case "acc" -> term("e") + option("chr", "\u0302");
      case "bar" -> "¯" + term("e");
      case "groupChr" -> option("chr", "⏟") + term("e");
      case "m" -> "[" + joined("mr", "; ") + "]";
      case "mr" -> joined("e", ", ");
      case "eqArr" -> joined("e", "; ");
      case "oMathPara" -> joined("oMath", "; ");
      default ->
          holdsOptions()
              ? ""
              : text + parts.stream().map(Equation::linear).collect(Collectors.joining());
    };
  }

  private boolean holdsOptions() {
    return name.endsWith("Pr");
  }

  private Stream<Equation> all(String kind) {
    return parts.stream().filter(it -> it.name.equals(kind));
  }

  private Equation part(String kind) {
    return all(kind).findFirst().orElse(NONE);
  }

  private String root(String degree) {
    return "√" + (degree.isEmpty() ? term("e") : "(" + degree + "&" + line("e") + ")");
  }

  private String scripts() {
    return script("_", term("sub")) + script("^", term("sup"));
  }

  private static String script(String sign, String term) {
    return term.isEmpty() ? "" : sign + term;
  }

  private String line(String kind) {
    return part(kind).linear();
  }

  /** Returns a part, in brackets unless it is one number, one name or in brackets already. */
  private String term(String kind) {
    String line = line(kind);
    boolean bracketed =
        part(kind).parts.stream()
            .filter(it -> !it.holdsOptions())
            .map(it -> it.name)
            .toList()
            .equals(List.of("d"));
    return bracketed || line.length() == 1 || line.matches("[\\d.]*+|\\p{L}++")
        ? line
        : "(" + line + ")";
  }

  private String joined(String kind, String separator) {
    return all(kind).map(Equation::linear).collect(Collectors.joining(separator));
  }

  private String option(String kind, String usual) {
    return part(name + "Pr").all(kind).findFirst().map(Equation::linear).orElse(usual);
  }
}
