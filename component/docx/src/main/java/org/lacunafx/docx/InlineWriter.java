package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.docx.opc.XmlPrinter;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.format.support.Urls;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.text.Fragment;

/** Writes what is inside a story's paragraphs, which must be asked for in order. */
final class InlineWriter {
  private static final QName SPACE = new QName(XMLConstants.XML_NS_URI, "space", "xml");
  private static final Pattern PARTS =
      Pattern.compile("[\\t\u2028\u2011\u00AD]|[^\\t\u2028\u2011\u00AD]++");

  /** The order of the tokens of a link that no file has yet, and the run of text that none has. */
  private static final int FRESH = -1;

  private final DocxWriter writer;
  private final PartWriter part;
  private final Fragment<ParagraphStyle, TextStyle> content;
  private final Counterparts old;
  private final FormerProperties formers;
  private final Gaps gaps;
  private final ParagraphBuilder builder;
  private final List<Token> chunks = new ArrayList<>();
  private RunFormat.Context context =
      new RunFormat.Context("", WordDefaults.BODY, FileStyles.Place.OUTSIDE);
  private String link = "";
  private boolean wasShownByField;

  InlineWriter(
      DocxWriter writer,
      PartWriter part,
      Fragment<ParagraphStyle, TextStyle> content,
      Counterparts old,
      FormerProperties formers) {
    this.formers = formers;
    this.writer = writer;
    this.part = part;
    this.content = content;
    this.old = old;
    gaps =
        new Gaps(
            writer,
            part,
            content,
            (run, style) ->
                DocxWriter.withProperties(
                    run,
                    formers.run(
                        style,
                        writer.runProperties(
                            run.child("rPr").without("rPrChange"),
                            style,
                            context,
                            RunFormat.Use.of(style, ""),
                            false),
                        RunFormat.Use.of(style, ""))));
    builder = new ParagraphBuilder(writer.conversion);
  }

  /** Returns an element of text, like one that the file had if it had any. */
  static Xml text(Xml model, String text) {
    Xml element = (model.is("t") ? model : Xml.w("t")).withText(text);
    return text.equals(text.strip()) ? element : element.with(SPACE, "preserve");
  }

  /**
   * Returns a paragraph's elements, with how many wrappers each may lie in: one, unless it embeds a
   * document.
   */
  List<Token> paragraph(int index, Xml shell, RunFormat.Context around, boolean isRule) {
    context = around;
    ParagraphStyle style = content.paragraphStyle(index);
    Stream.concat(
            style.containers().stream().map(Container::attributes), Stream.of(style.attributes()))
        .map(it -> it.get(Attributes.ANCHOR))
        .filter(Objects::nonNull)
        .map(gaps::bookmark)
        .forEach(it -> Stream.concat(it.start().stream(), it.end().stream()).forEach(builder::add));
    int end = content.paragraphEnd(index);
    for (int at = content.paragraphStart(index); at < end; ) {
      TextStyle own = content.styleAt(at);
      gap(gaps.before(at, own.attributes(), old.noiseAt(at)), own);
      at = isRule ? end : piece(at, end);
    }
    gap(gaps.before(end, style.attributes(), old.noiseAfter(index)), TextStyle.PLAIN);
    List<Token> all =
        new ArrayList<>(
            List.of(new Token(Token.Kind.ELEMENT, 0, 0, Integer.MAX_VALUE, builder.finish(shell))));
    all.removeIf(
        it ->
            !chunks.isEmpty() && it.xml().is("p") && it.xml().without("pPr").children().isEmpty());
    if (!chunks.isEmpty() && (all.size() + chunks.size() > 1 || shell.child("pPr").exists())) {
      writer.conversion.reportLoss(
          "An embedded document is written as a paragraph of its own, in its own formatting.");
    }
    all.addAll(chunks);
    chunks.clear();
    return all;
  }

  private void gap(List<Token> tokens, TextStyle next) {
    String url =
        next.link().isEmpty() || gaps.makesLink(next)
            ? null
            : Urls.safe(next.link().get(), writer.conversion);
    String wanted = url == null ? "" : Kept.linkOf(next);
    // A field that shows its own value has no result to hold a link, so that goes around it.
    List<String> marks =
        tokens.stream().map(it -> it.xml().child("fldChar").attribute("fldCharType")).toList();
    int first = wasShownByField ? marks.indexOf("end") + 1 : 0;
    wasShownByField = gaps.isShownByField();
    int end =
        wasShownByField && marks.lastIndexOf("begin") >= first
            ? marks.lastIndexOf("begin")
            : tokens.size();
    tokens.subList(0, first).forEach(builder::add);
    if (!link.isEmpty() && !link.equals(wanted)) {
      builder.add(new Token(Token.Kind.CLOSE, 0, 0, FRESH, Xml.NONE));
    }
    tokens.subList(first, end).forEach(builder::add);
    if (url != null && !link.equals(wanted)) {
      Xml element =
          url.startsWith("#") && url.length() > 1
              ? Xml.w("hyperlink").with("anchor", url.substring(1))
              : Xml.w("hyperlink")
                  .withReference(
                      "id",
                      part.links.toUrl(Namespaces.RELATIONSHIPS + "/hyperlink", Urls.encoded(url)));
      builder.add(
          new Token(
              Token.Kind.OPEN,
              0,
              FRESH,
              0,
              element.with("tooltip", next.attributes().get(Attributes.LINK_TITLE))));
    }
    tokens.subList(end, tokens.size()).forEach(builder::add);
    link = wanted;
  }

  /** Writes characters that have one style and one source, and returns the offset after them. */
  private int piece(int from, int limit) {
    TextStyle style =
        content
            .styleAt(from)
            .withoutAttributes(name -> Attributes.Role.of(name) == Attributes.Role.POINT);
    SourceMap.Source source = old.sourceAt(from);
    int members =
        style.attributes().containsKey(Kept.OBJECT) ? object(from, limit, style, source) : 0;
    if (members > 0) {
      for (int at = from + 1; at < from + members; at++) { // Marks inside an object follow it.
        gap(gaps.before(at, content.styleAt(at).attributes(), List.of()), content.styleAt(at));
      }

      return from + members;
    }
    Embed embed = content.charAt(from) == Embed.CHARACTER ? style.embed().orElse(null) : null;
    int to = from + 1;
    int runEnd =
        style.embed().isEmpty() && to < limit && content.styleAt(to).equals(style)
            ? content.runEnd(to, limit)
            : to;
    while (to < runEnd && sameSource(old.sourceAt(to), source)) {
      to++;
    }
    to +=
        to < limit && Character.isSurrogatePair(content.charAt(to - 1), content.charAt(to)) ? 1 : 0;
    if (embed != null) {
      embed(embed, style, source);
    } else if (!gaps.isShownByField()) {
      characters(content.text(from, to), style, source);
    }
    return to;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing their XML for each character would be slow.
  private static boolean sameSource(
      SourceMap.@Nullable Source one, SourceMap.@Nullable Source other) {
    return one == other;
  }

  private void characters(String text, TextStyle style, SourceMap.@Nullable Source source) {
    boolean same =
        source != null
            && source.leaf().exists()
            && text.equals(source.shown())
            && source.style().embed().isEmpty()
            && style.get(Setting.BREAK).equals(source.style().get(Setting.BREAK))
            && !source.style().attributes().containsKey(Kept.OBJECT);
    if (source != null
        && same
        && (source.symbolFont() == null
            || style.fontFamily().equals(source.style().fontFamily()))) {
      run(
          source.symbolFont() == null ? style : Bounded.fontFamily(style, source.symbolFont()),
          text,
          source,
          List.of(source.leaf()));
      return;
    }
    if (!text.codePoints().allMatch(XmlPrinter::holds)) {
      writer.conversion.reportLoss("Control characters are not kept in DOCX.");
    }
    run(
        style,
        text,
        source,
        PARTS
            .matcher(text)
            .results()
            .map(
                it ->
                    switch (it.group()) {
                      case "\t" -> Xml.w("tab");
                      case "\u2011" -> Xml.w("noBreakHyphen");
                      case "\u00AD" -> Xml.w("softHyphen"); // Word always shows the character.
                      case "\u2028" ->
                          Xml.w("br")
                              .with(
                                  "type",
                                  style
                                      .get(Setting.BREAK)
                                      .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                                      .orElse(null));
                      default -> text(source == null ? Xml.NONE : source.leaf(), it.group());
                    })
            .toList());
  }

  private void embed(Embed embed, TextStyle style, SourceMap.@Nullable Source source) {
    Xml leaf = source == null ? Xml.NONE : source.leaf();
    if (embed instanceof Picture picture && picture.data().isPresent()) {
      boolean same =
          source != null
              && DrawingWriter.isPlain(leaf, style)
              && source.style().embed().equals(style.embed());
      run(
          style,
          "",
          source,
          List.of(
              same
                  ? leaf
                  : placed(
                      DrawingWriter.fresh(
                          picture,
                          style.get(Setting.CROP).orElse(Crop.NONE),
                          writer.integrity.newId(),
                          part.links.toPart(
                              Namespaces.RELATIONSHIPS + "/image",
                              writer.partOf(picture.data().get()))),
                      style)));
    } else if (embed instanceof HorizontalRule) {
      run(style, "", source, List.of(DrawingWriter.RULE));
    } else if (embed instanceof Footnote note && part.name.equals(writer.file.main)) {
      String name = NoteKind.of(note).reference;
      run(
          style,
          "",
          source,
          List.of(
              (leaf.is(name) && source != null && source.style().embed().equals(style.embed())
                      ? leaf
                      : Xml.w(name))
                  .with("id", writer.notes.add(note))));
    } else {
      DocxLosses.reportAsText(embed, writer.conversion);
      String text = TextRun.textOf(embed);
      characters(
          embed instanceof Footnote
              ? " (" + text.replace(String.valueOf(Embed.CHARACTER), "") + ")"
              : text,
          style.withEmbed(null),
          null);
    }
  }

  /**
   * Writes the source that some characters were read from if it still fits, and returns how many.
   */
  private int object(int from, int limit, TextStyle style, SourceMap.@Nullable Source source) {
    String value = style.attributes().get(Kept.OBJECT);
    Kept kept = writer.parse(value);
    List<TextStyle> members =
        IntStream.range(from, (int) Math.min(limit, (long) from + kept.count()))
            .mapToObj(content::styleAt)
            .takeWhile(it -> Objects.equals(value, it.attributes().get(Kept.OBJECT)))
            .takeWhile(it -> Markup.deletion(it).isPresent() == Markup.deletion(style).isPresent())
            .toList();
    String shown =
        style.embed().isPresent()
            ? DrawingReader.fingerprint(members)
            : content.text(from, from + members.size());
    Picture picture =
        style.embed().orElse(null) instanceof Picture it
                && kept.count() == 1
                && DrawingReader.bytesOf(it).equals(kept.fact(DrawingWriter.BYTES))
                && DrawingWriter.isOnePicture(kept.element())
            ? it
            : null;
    boolean same = shown.equals(kept.fact(Kept.SHOWN));
    members.forEach(
        it ->
            it.embed()
                .filter(Picture.class::isInstance)
                .flatMap(embed -> ((Picture) embed).data())
                .ifPresent(writer::offer));
    Xml element = same || picture != null ? part.adopt(value).element() : Xml.NONE;
    if (!element.exists()) {
      writer.conversion.reportLoss(
          "A group, shape or equation that was edited is written as its pictures and text.");
      return 0;
    }
    if (element.is("altChunk")) {
      // The schema lets none lie in a content control.
      chunks.add(
          new Token(Token.Kind.ELEMENT, 0, 0, source == null ? 0 : Integer.MAX_VALUE, element));
    } else if (element.name().startsWith("oMath")) {
      builder.addBare(writer.changes.marked(element, style));
    } else {
      element =
          same || picture == null
              ? element
              : DrawingWriter.changed(element, picture, style.get(Setting.CROP).orElse(Crop.NONE));
      boolean moved = !DrawingReader.placesOf(members).equals(kept.fact(Kept.PLACED));
      if (moved && (members.size() > 1 || !DrawingWriter.isSingle(element))) {
        writer.conversion.reportLoss("The members of a group stay where the file had them.");
      } else if (moved) {
        element = placed(element, style);
      }
      run(style, "", source, List.of(element));
    }
    return members.size();
  }

  private Xml placed(Xml drawing, TextStyle style) {
    Placement place = style.get(Setting.PLACEMENT).orElse(null);
    if (place != null && !(Way.ACROSS.holds(place.across()) && Way.DOWN.holds(place.down()))) {
      writer.conversion.reportLoss("A picture or shape that is aligned loses its offset in DOCX.");
    }
    return DrawingWriter.placed(drawing, place);
  }

  private void run(
      TextStyle style, String text, SourceMap.@Nullable Source source, List<Xml> leaves) {
    Xml shell = source == null || !source.shell().exists() ? Xml.w("r") : source.shell();
    RunFormat.Use use = RunFormat.Use.of(style, text);
    boolean spelled =
        source != null && source.style().attribute(Kept.RUN).equals(style.attribute(Kept.RUN));
    Xml base =
        spelled
            ? shell.child("rPr").without("rPrChange")
            : part.adopt(style.attributes().get(Kept.RUN)).element();
    boolean sameUse =
        source != null && spelled && RunFormat.Use.of(source.style(), source.shown()).equals(use);
    builder.add(
        source == null ? FRESH : source.run(),
        writer.changes.marked(
            DocxWriter.withProperties(
                shell,
                formers.run(style, writer.runProperties(base, style, context, use, !sameUse), use)),
            style),
        leaves);
  }
}
