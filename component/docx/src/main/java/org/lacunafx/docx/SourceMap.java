package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.text.Fragment;

/**
 * How a story's file spells it, beyond anything that it means: where runs are cut, their revision
 * ids, the marks of a spelling check. Only a writer asks for it, of the origin.
 */
final class SourceMap {
  /**
   * Where some characters came from.
   *
   * @param run tells their run from others
   * @param shell that run, without its content
   * @param leaf their element
   * @param shown what that reads as
   * @param style their style, but for ranges and points
   * @param symbolFont the font that the leaf needs, if it is not Unicode
   */
  record Source(
      int start,
      int run,
      Xml shell,
      Xml leaf,
      String shown,
      TextStyle style,
      @Nullable String symbolFont) {}

  /** A paragraph without its content. */
  record Shell(Xml xml, ParagraphStyle style, TextStyle mark) {}

  final List<Source> sources = new ArrayList<>();
  final List<Shell> paragraphs = new ArrayList<>();

  /** What stands at each offset and means nothing. */
  final Map<Integer, List<Token>> noise = new HashMap<>();

  Fragment<ParagraphStyle, TextStyle> text = Fragment.of("", ParagraphStyle.BODY, TextStyle.PLAIN);
}
