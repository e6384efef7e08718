package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/** What a save makes of a file after an edit. */
class MarkdownSaveTest {
  private static final String BOM = "\uFEFF";

  private final Conversion conversion = new Conversion();

  private String saved(String file, Consumer<RichDocument> edit) throws IOException {
    RichDocument document = DocumentFormats.MARKDOWN.parse(file, conversion);
    edit.accept(document);
    return DocumentFormats.MARKDOWN.print(document.snapshot(), conversion);
  }

  private void check(String file, Consumer<RichDocument> edit, String expected) throws IOException {
    assertEquals(expected, saved(file, edit));
    assertEquals(List.of(), conversion.losses());
  }

  /** Replaces the first place where the document has some text. */
  private static Consumer<RichDocument> type(String old, String text) {
    return it -> it.replace(it.text().indexOf(old), it.text().indexOf(old) + old.length(), text);
  }

  private static Consumer<RichDocument> style(String words, UnaryOperator<TextStyle> change) {
    return it ->
        it.restyle(it.text().indexOf(words), it.text().indexOf(words) + words.length(), change);
  }

  private static Consumer<RichDocument> append(String markdown) throws IOException {
    var more =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN)
            .newParagraph(ParagraphStyle.BODY);
    var added = more.append(DocumentFormats.MARKDOWN.parse(markdown).snapshot()).build();
    return it ->
        it.splice(
            it.length(),
            it.length(),
            added.withParagraphStyle(0, it.paragraphStyle(it.paragraphCount() - 1)));
  }

  private static Consumer<RichDocument> deleteParagraph(int index) {
    return it ->
        it.splice(
            it.paragraphStart(index),
            it.paragraphStart(index + 1),
            Fragment.of("", it.paragraphStyle(index + 1), TextStyle.PLAIN));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\ntitle: a_b\n---\n\nA sample.\n",
        "+++\na = 1\n+++\nA sample.",
        BOM + "---\r\na: 1\r\n---\r\n\r\n\r\nA sample\r\nline.\r\n\r\n",
        "mixed\r\nsample\nendings\r\rhere\r\n",
        "A sample[^a] $\\{x\\} * y_1$, [[a|b]] ![[c.png]] {{ a_b }} {% x %} <!-- c --> <kbd>K</kbd>.\n\n[^a]: Note\n",
        "A sample [post]({{ site.url }}/a_b) {{< ref \"a_b\" >}} %%a_b%% ==x== #tag ^id\n{: .note}\n",
        "$$\n- x\n=\n$$\nA sample\n$$ y $$\n",
        "> [!WARNING]  \n> A sample.\n\n> [!tip]- Title\n> Text\n",
        "-\ta\n\t-\tsample\n\n\t\tmore\n",
        "-\n  sample\n- [a]: b\n\n  [a]\n",
        "- a[^n]\n\n  [^n]: In an item\n- sample [b]\n\n  [b]: c\n",
        "a | sample\n:-|-\nb\n",
        "```\nnever sample closed",
        "```\nnever sample closed\n\n",
        "caf&eacute; \\* sample&nbsp;[unused]\n\n[//]: # (comment)\n[^unused]: Text\n",
        "<b>sample</b> <br/>\n<img src=a.png>\n[](a) [b]()"
      })
  void aSaveChangesOnlyTheWordThatWasEdited(String text, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.md"), text);
    RichDocument document = DocumentFormats.read(file, conversion);
    DocumentFormats.write(document, file, conversion);
    assertEquals(text, Files.readString(file));
    type("mp", "mqp").accept(document);
    DocumentFormats.write(document, file, conversion);
    assertEquals(text.replace("sample", "samqple"), Files.readString(file));
    document.history().undo();
    DocumentFormats.write(document, file, conversion);
    assertEquals(text, Files.readString(file));
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void anEditInsideABlockKeepsTheSpellingAroundIt() throws IOException {
    check(
        "_a_ b\nc __d__ [e][f]\n\n[f]: g\n",
        style("c", it -> it.withBold(true)),
        "_a_ b\n__c__ __d__ [e][f]\n\n[f]: g\n");
    check("_one_ two\nthree _four_\n", type(" two", ""), "_one_\nthree _four_\n");
    check(
        "_a_ b\nc _d_\n",
        type(" b", "x b").andThen(style("x", it -> TextStyle.PLAIN)),
        "*a*x b\nc _d_\n");
    check("_a_ b(c)d\n", style("(c)", it -> it.withBold(true)), "_a_ b<strong>(c)</strong>d\n");
    check("See [two].\n\n[two]: b\n", type("w", "wo"), "See [twoo][two].\n\n[two]: b\n");
    check(
        "* Clone [a/b-c][]\n  and go.\n\n[a/b-c]: d\n",
        type("/b", "/bx"),
        "* Clone [a/bx-c][a/b-c]\n  and go.\n\n[a/b-c]: d\n");
    check("[a][] b\n\n[a]: c\n", type(" b", "! b"), "[a][]! b\n\n[a]: c\n");
    check("a\nb c\nd\n", type("b", "- b"), "a - b c\nd\n");
    check("    a\n    b\n", type("a", "a\n\nx"), "    a\n\n    x\n    b\n");
    check("Title\n=====\n", it -> it.restyleParagraphs(0, 1, s -> s.withHeading(3)), "### Title\n");
    check(
        "* [ ] a\n* [X] b\n",
        it -> it.restyleParagraphs(0, 1, s -> s.withListItem(s.listItem().get().withChecked(true))),
        "* [x] a\n* [X] b\n");
  }

  @Test
  void paragraphsThatAreSplitOrJoinedKeepTheirLines() throws IOException {
    check(
        "one two\nthree four\nfive six\n",
        type(" four", "\nfour"),
        "one two\nthree\n\nfour\nfive six\n");
    check("one\ntwo\n\nthree\nfour\n", type("\n", " "), "one\ntwo three\nfour\n");
  }

  @Test
  void newBlocksFollowTheFilesHabits() throws IOException {
    check(
        "T\n===\n\n+   _a_ __b__\n\n~~~\nc\n~~~\n\n* * *\n\n1) d\n1) e\n\nf",
        append("# New\n\n- *x* **y**\n\n```\nz\n```\n\n---\n\n1. p\n2. q"),
        "T\n===\n\n+   _a_ __b__\n\n~~~\nc\n~~~\n\n* * *\n\n1) d\n1) e\n\nf\n\nNew\n===\n\n+   _x_ __y__\n\n~~~\nz\n~~~\n\n* * *\n\n1) p\n1) q");
    String line = "seven eight nine ten eleven twelve thirteen\n";
    check(
        line + line + "end\n",
        append((line + line).replace('\n', ' ')),
        line + line + "end\n\n" + line + line);
    check(
        "a\r\n\r\n[b]\r\n\r\n[b]: c\r\n",
        append("[d](c)"),
        "a\r\n\r\n[b]\r\n\r\n[d][b]\r\n\r\n[b]: c\r\n");
  }

  @Test
  void aNewItemOrRowFollowsItsNeighbours() throws IOException {
    check("* a\n\t* b\n* c\n", type("b", "b\nx"), "* a\n\t* b\n\t* x\n* c\n");
    check("1. a\n2. b\n", type("a", "a\nx"), "1. a\n2. x\n3. b\n");
    check("1. a\n1. b\n", type("a", "a\nx"), "1. a\n1. x\n1. b\n");
    check("9. a\n10. b\n    c\n", deleteParagraph(0).andThen(type("b", "x")), "9. x\n   c\n");
    check("1. [ ] a\n2. [x] b\n", type("a", "a\nc"), "1. [ ] a\n2. [ ] c\n3. [x] b\n");
    check(">a\n>\n>b\n", type("a", "a\nx"), ">a\n>\n>x\n>\n>b\n");
    check(
        "| one   | two |\n|-------|-----|\n| a     | b   |\n",
        it -> {
          var row = it.slice(it.paragraphEnd(1), it.length());
          it.splice(it.length(), it.length(), row.withParagraphStyle(0, it.paragraphStyle(3)));
          it.replace(it.length() - 3, it.length() - 2, "xy");
        },
        "| one   | two |\n|-------|-----|\n| a     | b   |\n| xy    | b   |\n");
  }

  @Test
  void aBlockThatIsMovedOrNestedKeepsItsSpelling() throws IOException {
    check(
        "_one_\ntwo &copy;\n\nT\n--\n\nend\n",
        it -> {
          var first = it.slice(0, it.paragraphStart(1));
          it.splice(
              it.paragraphStart(2),
              it.paragraphStart(2),
              first.withParagraphStyle(1, ParagraphStyle.BODY));
          deleteParagraph(0).accept(it);
        },
        "T\n--\n\n_one_\ntwo &copy;\n\nend\n");
    check(
        "one\ntwo &copy;\n",
        it -> it.restyleParagraphs(0, 1, s -> s.withQuote(true)),
        "> one\n> two &copy;\n");
    check(
        "* a\n* b\n  c\n",
        it -> it.restyleParagraphs(1, 2, s -> s.withListItem(s.listItem().get().withDepth(1))),
        "* a\n  * b\n    c\n");
    check("```\nopen", append("b"), "```\nopen\n```\n\nb");
  }

  @Test
  void whatIsDeletedLeavesNothingBehind() throws IOException {
    String file =
        "[a] secret[^s]\n\n[b] stays[^t]\n\n[a]: secret.html\n[b]: b.html\n\n[^s]: A [secret][c]\n[^t]: Two\n\n[c]: secret.txt\n";
    check(file, deleteParagraph(0), "[b] stays[^t]\n\n[b]: b.html\n\n[^t]: Two\n");
    RichDocument document = DocumentFormats.MARKDOWN.parse(file);
    deleteParagraph(0).accept(document);
    assertFalse(DocumentFormats.LACUNA.print(document).contains("secret"));
    check(file, it -> it.replace(0, it.length(), ""), "");
  }

  @Test
  void footnotesAreEditedInPlaceAndNewOnesGetFreeLabels() throws IOException {
    var note = new Footnote("1", Fragment.of("New\nnote", ParagraphStyle.BODY, TextStyle.PLAIN));
    check(
        "a[^1]\n\n[^1]: Old\n\nb\n",
        it -> it.replace(it.length(), it.length(), note),
        "a[^1]\n\n[^1]: Old\n\nb[^2]\n\n[^2]: New\n\n    note\n");
    check(
        "a[^1]\n\n[^1]: Old\n",
        it -> it.replace(0, 0, note),
        "[^2]a[^1]\n\n[^1]: Old\n\n[^2]: New\n\n    note\n");
    check(
        "a[^x]\n\n[^x]:  One _two_\n    three\n\nb\n",
        it -> {
          var old = (Footnote) it.embedAt(1).orElseThrow();
          RichDocument text = RichDocument.of(old.content());
          type("One", "Only").accept(text);
          it.replace(1, 2, old.withContent(text.snapshot()));
        },
        "a[^x]\n\n[^x]:  Only _two_\n    three\n\nb\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$x$",
        "$$",
        "[[a]]",
        "{{ a }}",
        "{% a %}",
        "[^1]",
        "[ref]",
        "[!NOTE]",
        "%%a%%",
        "<!-- a -->",
        "[b]: c"
      })
  void typedTextStaysText(String typed) throws IOException {
    for (String old : List.of("a", "b")) {
      String saved = saved("> a\n\nb $y$ [ref] c[^1]\n\n[ref]: d\n[^1]: e\n", type(old, typed));
      assertTrue(DocumentFormats.MARKDOWN.parse(saved).text().contains(typed), saved);
    }
    assertEquals(List.of(), conversion.losses());
  }

  private static Consumer<RichDocument> editSource(int at, String source) {
    return it ->
        it.replace(at, at + 1, ((OpaqueEmbed) it.embedAt(at).orElseThrow()).withSource(source));
  }

  @Test
  void editedSourceIsWrittenAsItIsUnlessItWouldSwallowText() throws IOException {
    check("a _b_ $x$\n", editSource(4, "$y_1 * 2$"), "a _b_ $y_1 * 2$\n");
    check("---\na: 1\n---\nb\n", editSource(0, "---\na: 2\n---"), "---\na: 2\n---\nb\n");
    assertEquals(
        "```\n<!-- open\n```\n\nb\n", saved("<!-- a -->\n\nb\n", editSource(0, "<!-- open")));
    assertEquals(
        List.of("Kept source that would have changed the text around it was written as code."),
        conversion.losses());
    for (String source :
        List.of(
            "", "`", "\\", "```\n", "a\n\nb", "\r", "- x", "](", "<a href=\"", "\0", "|", " ")) {
      for (String file :
          List.of(
              "$x$ `one` two\n\nthree\n",
              "$$x$$\n\none two\n\nthree\n",
              "| $x$ one | two three |\n|-|-|\n")) {
        String saved = saved(file, editSource(0, source));
        assertTrue(
            DocumentFormats.MARKDOWN.parse(saved).text().matches("(?s).*one\\stwo\\sthree"), saved);
      }
    }
  }

  @Test
  void textTypedBesideABlockOfSourceGetsAParagraph() throws IOException {
    for (String block : List.of("+++\na = 1\n+++", "[a]: b", "<!-- a -->")) {
      assertEquals(block + "\n\nx\n", saved(block + "\n", it -> it.replace(1, 1, "x")));
    }
    assertEquals(
        List.of("A block of kept source gets a paragraph of its own, with no style, in Markdown."),
        conversion.losses());
  }

  @Test
  void frontMatterStaysAtTheTop() throws IOException {
    assertEquals(
        "---\na: 1\n---\n\nnew\n\nb\n",
        saved("---\na: 1\n---\n\nb\n", it -> it.replace(0, 0, "new\n")));
    assertEquals(
        List.of("Front matter was moved back to the top of the file."), conversion.losses());
  }

  @Test
  void scriptsAreRemovedAndReportedUnlessTheyAreAskedFor() throws IOException {
    String file =
        "<script>\nx()\n</script>\n\n> <p\n> onclick='x()' id=a>b</p>\n\nc [d](javascript:x()) [e] $<img src=f onerror=x()>$ <a href='java&#9;script:x()'>g</a>\n\n[e]: vbscript:x\n\n`<script>`\n";
    assertEquals(
        "\n\n> <p id=a>b</p>\n\nc d e $<img src=f>$ <a>g</a>\n\n\n\n`<script>`\n",
        saved(file, it -> {}));
    assertTrue(
        conversion
            .losses()
            .contains("Scripts, event handlers and links that would run a script were removed."));
    assertFalse(saved(file, type("c", "z")).contains("x()"));
    assertEquals(
        List.of(),
        Jsoup.parse(DocumentFormats.HTML.print(DocumentFormats.MARKDOWN.parse(file)))
            .select("script, [onclick], [onerror], a[href]"));
    conversion.setKeepsScripts(true);
    assertEquals(file.replace("c [d]", "z [d]"), saved(file, type("c", "z")));
  }

  @Test
  void aLoadedPictureKeepsItsPathAndAPastedOneGoesWhereTheApplicationSays() throws IOException {
    conversion
        .setPictureLoader(url -> Optional.of(Samples.DOT.bytes()))
        .setPictureStore(data -> Optional.of("pasted one.png"));
    RichDocument document =
        DocumentFormats.MARKDOWN.parse("![a](pictures/a.png 'T') b", conversion);
    assertEquals(Optional.of(Samples.DOT), ((Picture) document.embedAt(0).orElseThrow()).data());
    document.replace(3, 3, Picture.of(Samples.DOT));
    assertEquals(
        "![a](pictures/a.png 'T') b![](<pasted one.png>)",
        DocumentFormats.MARKDOWN.print(document.snapshot(), conversion));
    assertEquals(
        "![a](pictures/a.png \"T\") b![](data:image/png;base64," + Samples.DOT_BASE64 + ")\n",
        DocumentFormats.MARKDOWN.print(
            DocumentFormats.LACUNA.parse(DocumentFormats.LACUNA.print(document))));
    String inFile = "![](data:image/png;base64," + Samples.DOT_BASE64 + ") ";
    check(inFile + "z", type("z", "y"), inFile + "y");
  }

  @Test
  void anApplicationAddsSyntaxesOfItsOwn() throws IOException {
    conversion
        .addMarkdownSyntax(MarkdownSyntax.span("==", "app:mark"))
        .addMarkdownSyntax(MarkdownSyntax.block("chart", Pattern.compile("(?s):::chart\\R.*?:::")))
        .addMarkdownSyntax(
            MarkdownSyntax.inline("mention", "@", Pattern.compile("\\B@\\w+"))
                .as(
                    source -> new InlineNode("mention", source.substring(1), source),
                    embed ->
                        embed instanceof InlineNode it
                            ? Optional.of("@" + it.data())
                            : Optional.empty()));
    RichDocument document =
        DocumentFormats.MARKDOWN.parse("@ann ==b== c\n\n:::chart\n\n- 1\n:::\n", conversion);
    assertEquals(
        "[InlineNode[mention, ann, @ann]: \uFFFC] [app:mark=: b] c\n[OpaqueEmbed[markdown, chart, :::chart\n\n- 1\n:::]: \uFFFC]",
        Samples.show(document));
    document.replace(4, 5, "@c ==d== ");
    document.replace(13, 13, new InlineNode("mention", "bo", "@bo"));
    assertEquals(
        "@ann ==b== \\@c \\=\\=d\\=\\= @bo\n\n:::chart\n\n- 1\n:::\n",
        DocumentFormats.MARKDOWN.print(document));
  }

  @Test
  void aLongParagraphAndAFileEditedThroughoutKeepTheirSpelling() throws IOException {
    String wrapped = "a &copy; b\n".repeat(2000);
    check(wrapped + "end\n", type("end", "close"), wrapped + "close\n");
    String list =
        IntStream.range(0, 700)
            .mapToObj(at -> "*  item" + at + " of\n   old &copy;\n")
            .collect(Collectors.joining());
    check(
        list,
        it ->
            IntStream.range(0, 700)
                .forEach(at -> it.replace(it.paragraphEnd(at) - 5, it.paragraphEnd(at) - 2, "new")),
        list.replace("old", "new"));
  }

  @Test
  void whatMarkdownCannotSayIsReportedAndKeepsItsWords() throws IOException {
    var note = new Footnote("n", Fragment.of("Note", ParagraphStyle.BODY, TextStyle.PLAIN));
    assertEquals(
        "~~~\nab\n~~~\n\n[^n]\n\n[^n]: Note\n",
        saved("~~~\nab\n~~~\n", it -> it.replace(1, 1, note)));
    assertEquals(
        "a   | b\n----|--\nc<br>x   | d\n",
        saved("a   | b\n----|--\nc   | d\n", type("c", "c\nx")));
    assertEquals("* b\n", saved("* a\n\n* b\n", deleteParagraph(0)));
    assertEquals("**a** b\n", saved("a b\n", style("a ", it -> it.withBold(true))));
    assertEquals("a\n", saved("a\n", it -> it.setProperty(RichDocument.TITLE, "T")));
    assertEquals(
        List.of(
            "The marks of",
            "The paragraphs of",
            "A list's spacing",
            "Spaces at the",
            "The document's title"),
        conversion.losses().stream()
            .map(it -> it.replaceAll("^(\\S+ \\S+ \\S+).*", "$1"))
            .toList());
  }
}
