package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.paint.Canvas;
import org.lacunafx.layout.paint.PagePainter;

/** Records the words that a page draws, and where. */
final class Proof implements Canvas {
  record Word(String text, Rect box, Part part) {}

  final List<Word> words = new ArrayList<>();
  final List<Rect> fills = new ArrayList<>();
  private Part part = Part.TEXT;

  static Proof of(Pagination pages, Page page) {
    Proof proof = new Proof();
    PagePainter.paint(pages, page, proof);
    return proof;
  }

  /** Returns the words in the order of painting. */
  String text() {
    return words.stream().map(Word::text).collect(Collectors.joining(" "));
  }

  Rect boxOf(String word) {
    return words.stream().filter(it -> it.text.equals(word)).findFirst().orElseThrow().box;
  }

  @Override
  public void part(Part inner, Typesetter story, Runnable draw) {
    Part outer = part;
    part = outer == Part.REPEATED || outer == Part.FURNITURE ? outer : inner;
    draw.run();
    part = outer;
  }

  @Override
  public void text(String glyphs, Face face, Ink ink, double x, double baseline) {
    double letter = face.size() / 2;
    Pattern.compile("\\S+")
        .matcher(glyphs)
        .results()
        .forEach(
            it ->
                words.add(
                    new Word(
                        it.group(),
                        new Rect(
                            x + it.start() * letter,
                            baseline - face.ascent(),
                            it.group().length() * letter,
                            face.size()),
                        part)));
  }

  @Override
  public void behind(Rect box, Ink fill, double radius) {
    fills.add(box);
  }

  @Override
  public void inFront(Rect box, Ink fill) {}

  @Override
  public void stroke(List<Double> points, double width, Ink ink, double x, double y) {}

  @Override
  public void dashes(Rect box, boolean level, double length, Ink ink) {}

  @Override
  public void bullet(Bullet shape, double x, double y, double radius, Ink ink) {}

  @Override
  public boolean embed(Embed embed, Rect box, Crop crop) {
    return false;
  }

  @Override
  public Canvas over() {
    return this;
  }
}
