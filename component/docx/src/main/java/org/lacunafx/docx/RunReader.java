package org.lacunafx.docx;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Revision;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Urls;
import org.lacunafx.format.word.Fields;
import org.lacunafx.format.word.SymbolFonts;
import org.lacunafx.format.word.WordDefaults;

/** Reads what is inside paragraphs. Whatever is not text becomes a token, so nothing is dropped. */
final class RunReader {
  private static final Map<String, String> CHARACTERS =
      Map.ofEntries(
          Map.entry("tab", "\t"),
          Map.entry("ptab", "\t"),
          Map.entry("cr", "\u2028"),
          Map.entry("br", "\u2028"),
          Map.entry("noBreakHyphen", "\u2011"),
          Map.entry("softHyphen", "\u00AD"));

  final Spans spans;
  final FieldReader fields;

  /** That of the paragraph which is being read. */
  Alignment alignment = Alignment.START;

  private final DocxReader reader;
  private final StoryReader story;
  private final MarkedText text;
  private RunFormat.Context context =
      new RunFormat.Context("", WordDefaults.BODY, FileStyles.Place.OUTSIDE);

  private RunFormat.Context formerContext = context;
  private @Nullable Revision paragraphChange;

  /** Holds the link that wrappers give. */
  private TextStyle link = TextStyle.PLAIN;

  private String latestLink = "";
  private String runText = "";
  private int wrappers;

  /** A note begins with its own mark and a space, which are no part of its text. */
  private boolean atNoteMark;

  RunReader(DocxReader reader, StoryReader story) {
    this.reader = reader;
    this.story = story;
    text = story.text;
    spans = new Spans(text, story.keeper);
    fields = new FieldReader(spans, text, reader.conversion);
  }

  /**
   * The last arguments are what its runs inherited before a tracked change to it, and that change.
   */
  void read(
      Xml paragraph,
      RunFormat.Context around,
      RunFormat.Context former,
      @Nullable Revision change) {
    context = around;
    formerContext = former;
    paragraphChange = change;
    Wrappers.contentOf(paragraph).forEach(this::inline);
  }

  /** Keeps a token where it stands. */
  void point(String kind, Token token) {
    if (fields.inInstruction()) {
      fields.instruct(token);
    } else {
      spans.point(kind, token);
    }
  }

  /** Returns the style that a run's properties give, with what the model cannot hold of them. */
  TextStyle styleOf(Xml properties, RunFormat.Use use) {
    Xml change = properties.child("rPrChange");
    Xml now = change.exists() ? properties.without("rPrChange") : properties;
    TextStyle style = story.part.run(now, context, use);
    Revision revision =
        change.exists() ? story.changes.revisionOf(List.of(change)) : paragraphChange;
    if (revision == null) {
      return style;
    }
    TextStyle before =
        story.part.run(
            change.exists() ? change.child("rPr").keeping(it -> ChangeKind.of(it).isEmpty()) : now,
            formerContext,
            use);
    return !change.exists() && before.equals(style)
        ? style
        : reader.markup.restyled(style, new Markup.Restyling<>(before, revision, !change.exists()));
  }

  void object(Xml element, Xml shell, int run) {
    DrawingReader drawing = new DrawingReader(reader, story.part.name);
    List<TextStyle> shown = drawing.read(element, alignment);
    TextStyle first = shown.get(0);
    Map<String, String> facts =
        Map.of(
            Kept.SHOWN,
            DrawingReader.fingerprint(shown),
            Kept.COUNT,
            shown.size() + "",
            Kept.PLACED,
            DrawingReader.placesOf(shown),
            DrawingWriter.BYTES,
            DrawingReader.bytesOf(first.embed().orElseThrow()));
    String source =
        shown.size() == 1 && DrawingWriter.isPlain(element, first)
            ? null
            : story.keeper.keep(
                new Kept(
                    List.of(Token.of(ChangeKind.unmarked(element))), List.of(), facts, List.of()),
                drawing.parts);
    for (TextStyle member : shown) {
      add(
          String.valueOf(Embed.CHARACTER),
          member.withAttribute(Kept.OBJECT, source),
          shell,
          run,
          element);
    }
  }

  private void inline(Xml element) {
    switch (element.name()) {
      case "r" -> run(element);
      case "proofErr" -> noise(spans.token(Token.Kind.ELEMENT, 0, element));
      case "ins", "del", "moveFrom", "moveTo" ->
          point("change", spans.token(Token.Kind.ELEMENT, 0, element));
      case "oMath", "oMathPara" -> {
        if (fields.inInstruction()) {
          point("", spans.token(Token.Kind.ELEMENT, 0, element));
        } else {
          object(element, Xml.NONE, spans.nextOrder());
        }
      }
      default -> {
        if (Wrappers.contentOf(element).isEmpty()
            && Fields.pageField(element.attribute("instr")).isEmpty()) {
          spans.marker(element);
        } else {
          wrapper(element);
        }
      }
    }
  }

  private void wrapper(Xml element) {
    TextStyle outer = link;
    String instruction = element.attribute("instr");
    String target =
        element.is("hyperlink") ? targetOf(element) : Fields.link(instruction, reader.conversion);
    boolean dropped = Fields.runsScript(instruction) || (target != null && Urls.runsScript(target));
    String url = Urls.safe(target, reader.conversion);
    link =
        url == null
            ? outer
            : TextStyle.PLAIN
                .withLink(url)
                .withAttribute(
                    Attributes.LINK_TITLE,
                    element.attribute("tooltip").isEmpty() ? null : element.attribute("tooltip"));
    Token open = spans.token(Token.Kind.OPEN, Wrappers.hashOf(element), Wrappers.emptied(element));
    Spans.Span span = new Spans.Span(Wrappers.kindOf(element), open);
    boolean plain = url != null && isPlainLink(element, url);
    wrappers++;
    Wrappers.contentOf(element).forEach(this::inline);
    wrappers--;
    if (element.is("fldSimple") && !fields.inInstruction()) {
      fields.markResult(
          span,
          instruction,
          shown -> {
            Xml shell = Xml.w("r", element.child("r").child("rPr"));
            span.facts.put(Kept.LOOK, Kept.lookOf(styleOf(shell.child("rPr"), RunFormat.Use.TEXT)));
            add(shown, TextStyle.PLAIN, shell, spans.nextOrder(), Xml.NONE);
          });
    }
    if (url != null) {
      span.facts.put(Kept.LINK, Kept.linkOf(link));
    }
    link = outer;
    span.role =
        element.is("sdt") && !story.offer(element, span.from) ? Attributes.Role.INPUT : span.role;
    if (!dropped && !plain) {
      spans.close(span, spans.token(Token.Kind.CLOSE, open.order(), Xml.NONE));
    }
  }

  /** Returns whether a link is just what would be written for its text. */
  private boolean isPlainLink(Xml element, String url) {
    boolean ofText =
        element.children().stream()
            .allMatch(
                run ->
                    run.is("r")
                        && !run.child("rPr").child("vanish").exists()
                        && !run.without("rPr").children().isEmpty()
                        && run.without("rPr", "drawing").children().stream()
                            .allMatch(
                                it ->
                                    CHARACTERS.containsKey(it.name())
                                        || (it.is("t") && !it.text().isEmpty())));
    return ofText
        && element.is("hyperlink")
        && element.with("tooltip", null).attributes().size() == 1
        && element
            .reference("id")
            .equals(story.links.idOf(Namespaces.RELATIONSHIPS + "/hyperlink", Urls.encoded(url)))
        && wrappers == 0
        && !fields.inInstruction()
        && fields.link() == null
        && !latestLink.equals(Kept.linkOf(link));
  }

  private void run(Xml run) {
    Xml shell = run.keeping(it -> it.is("rPr"));
    int order = spans.nextOrder();
    StringJoiner all = new StringJoiner("");
    for (Xml leaf : run.children()) {
      all.add(textOf(leaf));
    }
    runText = all.toString();
    if (shell.children().size() == run.children().size()) {
      noise(spans.token(Token.Kind.RUN, order, shell));
    }
    for (Xml leaf : run.children()) {
      Supplier<Token> token = () -> spans.token(Token.Kind.RUN, order, shell.plus(leaf));
      if (leaf.is("fldChar")) {
        fields.mark(
            leaf.attribute("fldCharType"),
            token,
            shown -> add(shown, TextStyle.PLAIN, shell, order, Xml.NONE));
      } else if (!leaf.is("rPr")
          && (fields.inInstruction()
              || (shell.child("rPr").child("vanish").isOn() && leaf.is("t")))) {
        point("hidden", token.get());
      } else if (!leaf.is("rPr")) {
        leaf(leaf, shell, order, token);
      }
    }
  }

  private void leaf(Xml leaf, Xml shell, int run, Supplier<Token> token) {
    String shown = textOf(leaf);
    NoteKind note = NoteKind.referredToBy(leaf).orElse(null);
    boolean followsNoteMark = atNoteMark;
    atNoteMark = leaf.name().endsWith("noteRef");
    if (followsNoteMark && shown.equals(" ")) {
      spans.point("mark", token.get());
    } else if (!shown.isEmpty()) {
      characters(leaf, shown, shell, run);
    } else if (note == NoteKind.COMMENT) {
      spans.reference(token.get());
    } else if (note != null && story.isBody()) {
      add(
          String.valueOf(Embed.CHARACTER),
          TextStyle.PLAIN.withEmbed(reader.note(note, leaf.attribute("id"))),
          shell,
          run,
          leaf);
    } else if (leaf.name().matches("drawing|pict|object|AlternateContent")) {
      object(leaf, shell, run);
    } else if (leaf.is("t") || leaf.is("lastRenderedPageBreak")) {
      noise(token.get());
    } else {
      spans.point("mark", token.get());
    }
  }

  private void characters(Xml leaf, String shown, Xml shell, int run) {
    TextStyle own = TextStyle.PLAIN;
    if (leaf.is("br")) {
      own =
          own.with(
              Setting.BREAK,
              switch (leaf.attribute("type")) {
                case "page" -> Setting.Break.PAGE;
                case "column" -> Setting.Break.COLUMN;
                default -> null;
              });
    } else if (leaf.is("ruby") || leaf.is("ptab")) {
      own =
          own.withAttribute(
              Kept.OBJECT,
              story.keeper.keep(
                  new Kept(
                      List.of(Token.of(leaf)),
                      List.of(),
                      Map.of(Kept.SHOWN, shown, Kept.COUNT, shown.length() + ""),
                      List.of())));
    }
    add(shown, own, shell, run, leaf);
  }

  /** Adds text in its run's style, with the embed and attributes of another. */
  private void add(String read, TextStyle own, Xml shell, int run, Xml leaf) {
    TextStyle linked = fields.link() == null ? link : TextStyle.PLAIN.withLink(fields.link());
    TextStyle carried =
        own.withLink(linked.link().orElse(null)).plusAttributes(linked.attributes());
    TextStyle style =
        shell.exists()
            ? styleOf(shell.child("rPr"), RunFormat.Use.of(carried, runText))
            : TextStyle.PLAIN;
    String font = fontOf(leaf, style);
    Optional<String> unicode = SymbolFonts.toUnicode(font, read);
    String symbolFont =
        (unicode.isPresent() || leaf.is("sym")) ? style.fontFamily().orElse("") : null;
    UnaryOperator<TextStyle> complete =
        look -> {
          TextStyle shown =
              symbolFont == null
                  ? look
                  : Bounded.fontFamily(
                      look,
                      unicode.isEmpty()
                          ? font
                          : leaf.is("sym") && SymbolFonts.toUnicode(symbolFont, "").isEmpty()
                              ? symbolFont
                              : null);
          return carried.equals(TextStyle.PLAIN)
              ? shown
              : shown
                  .withLink(carried.link().orElse(null))
                  .withEmbed(own.embed().orElse(null))
                  .plusAttributes(carried.attributes());
        };
    Markup.Restyling<TextStyle> change = reader.markup.restyling(style).orElse(null);
    style =
        complete.apply(
            change == null
                ? style
                : reader.markup.restyled(
                    style, change.withBefore(complete.apply(change.before()))));
    style = story.changes.withChanges(style, shell.or(leaf));
    story.spell(
        new SourceMap.Source(
            text.length(), run, shell, leaf, unicode.orElse(read), style, symbolFont));
    text.add(unicode.orElse(read), style);
    latestLink = Kept.linkOf(style);
  }

  private static String fontOf(Xml leaf, TextStyle style) {
    return leaf.is("sym")
        ? leaf.attribute("font")
        : leaf.is("t") ? style.fontFamily().orElse("") : "";
  }

  void endParagraph() {
    latestLink = "";
  }

  private void noise(Token token) {
    if (fields.inInstruction()) {
      fields.instruct(token);
    } else {
      story.spell(token);
    }
  }

  /** Returns the plain text of a comment or a text box, with the characters that are elements. */
  static String wordsOf(Xml story) {
    return Wrappers.textOf(
        story.map(
            it -> {
              if (!it.is("sym") && !it.is("noBreakHyphen") && !it.is("softHyphen")) {
                return it.is("cr") || it.is("ptab") ? Xml.w("br") : it;
              }
              return Xml.w("t")
                  .withText(
                      SymbolFonts.toUnicode(it.attribute("font"), textOf(it)).orElse(textOf(it)));
            }));
  }

  private static String textOf(Xml leaf) {
    return switch (leaf.name()) {
      case "t" ->
          leaf.text().indexOf('\n') < 0 && leaf.text().indexOf('\r') < 0
              ? leaf.text()
              : (leaf.attribute("space").equals("preserve")
                      ? leaf.text()
                      : leaf.text().replaceAll("^\\s*\\n\\s*|\\n\\s*+$", ""))
                  .replace('\n', ' ')
                  .replace('\r', ' ');
      case "sym", "symEx" ->
          leaf.attribute("char").matches("\\p{XDigit}{1,5}")
                  && Integer.parseInt(leaf.attribute("char"), 16) >= ' '
              ? Character.toString(Integer.parseInt(leaf.attribute("char"), 16))
              : "";
      case "ruby" -> Wrappers.textOf(leaf.child("rubyBase")).replaceAll("[\\n\\r]", " ");
      case "AlternateContent" ->
          leaf.find("drawing").or(leaf.find("pict")).exists()
              ? ""
              : Stream.of("Choice", "Fallback")
                  .map(
                      branch ->
                          leaf.child(branch).children().stream()
                              .map(RunReader::textOf)
                              .collect(Collectors.joining()))
                  .filter(it -> !it.isEmpty())
                  .findFirst()
                  .orElse("");
      default -> CHARACTERS.getOrDefault(leaf.name(), "");
    };
  }

  private String targetOf(Xml hyperlink) {
    String anchor = hyperlink.attribute("anchor");
    return story.links.get(hyperlink.reference("id")).map(Relationships.Link::target).orElse("")
        + (anchor.isEmpty() ? "" : "#" + anchor);
  }
}
