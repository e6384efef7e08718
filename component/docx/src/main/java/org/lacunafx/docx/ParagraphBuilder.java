package org.lacunafx.docx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.Conversion;

/**
 * Turns tokens and runs into the content of paragraphs. Wrappers may overlap, or reach past a
 * paragraph's end: they are closed where XML needs that, and opened again.
 */
final class ParagraphBuilder {
  private record Frame(Token open, List<Xml> content) {}

  private final Conversion conversion;
  private final Deque<Frame> frames = new ArrayDeque<>();

  /** Wrappers that were closed early, outermost first. */
  private final Deque<Token> waiting = new ArrayDeque<>();

  private final List<Xml> outermost = new ArrayList<>();
  private Xml runShell = Xml.NONE;
  private final List<Xml> leaves = new ArrayList<>();
  private int run;

  ParagraphBuilder(Conversion conversion) {
    this.conversion = conversion;
  }

  void add(Token token) {
    switch (token.kind()) {
      case OPEN -> {
        reopen();
        open(token);
      }
      case CLOSE -> close(token.link());
      case ELEMENT -> addBare(token.xml());
      case RUN ->
          add(
              token.link(),
              token.xml().keeping(it -> it.is("rPr")),
              token.xml().without("rPr").children());
    }
  }

  /** Adds to the latest run if that is the same one, and else begins another. */
  void add(int sourceRun, Xml shell, List<Xml> content) {
    reopen();
    if (sourceRun != run || !shell.equals(runShell)) {
      endRun();
      run = sourceRun;
      runShell = shell;
    }
    leaves.addAll(content);
  }

  void addBare(Xml element) {
    reopen();
    endRun();
    content().addAll(element.exists() ? List.of(element) : List.of());
  }

  /** Ends a paragraph, and returns it. */
  Xml finish(Xml shell) {
    endRun();
    while (!frames.isEmpty()) {
      waiting.push(pop());
    }
    Xml paragraph = shell.plus(outermost);
    outermost.clear();
    return paragraph;
  }

  private void open(Token token) {
    endRun();
    frames.push(new Frame(token, new ArrayList<>()));
  }

  private void close(int order) {
    endRun();
    if (!waiting.removeIf(it -> it.order() == order)
        && frames.stream().anyMatch(it -> it.open.order() == order)) {
      for (Token top = pop(); top.order() != order; top = pop()) {
        waiting.push(top);
      }
    }
  }

  private void reopen() {
    while (!waiting.isEmpty()) {
      open(waiting.pop());
    }
  }

  private Token pop() {
    Frame frame = frames.pop();
    content().add(Wrappers.filled(frame.open, frame.content, conversion));
    return frame.open;
  }

  private void endRun() {
    if (runShell.exists()) {
      content().add(runShell.plus(leaves));
      leaves.clear();
      runShell = Xml.NONE;
    }
  }

  private List<Xml> content() {
    return frames.isEmpty() ? outermost : frames.element().content;
  }
}
