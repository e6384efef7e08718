package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.EmbedFinder;
import org.lacunafx.format.support.Outline;
import org.lacunafx.text.Fragment;

/** What every print in one save agrees on, and what it has learnt by asking the parser. */
final class Spelling {
  /** What an embed's source can be without harm to what is around it. */
  record Fit(boolean inline, boolean opensBlock, boolean block, boolean onlyFirst) {}

  private static final Pattern BRACKETED = Pattern.compile("\\[((?:\\\\.|[^\\[\\]\\\\]){1,999}+)]");

  final Dialect dialect;
  final Habits habits;
  final String starts;
  final Set<Embed> embedsInFile;

  /** The pictures whose bytes are in the file already, and stay there. */
  final Set<PictureData> picturesInFile = new HashSet<>();

  /** The prints of paragraphs, since the old text and the new mostly have the same ones. */
  final Map<List<?>, String> printed = new HashMap<>();

  private final Map<String, String> labelsByTarget = new HashMap<>();
  private final Map<String, String> definitionsByLabel = new HashMap<>();
  private final Map<String, Fit> fits = new HashMap<>();

  Spelling(MarkdownOrigin file) {
    dialect = file.dialect();
    habits = file.habits();
    starts = dialect.starts();
    embedsInFile = EmbedFinder.in(file.content());
    for (Embed embed : embedsInFile) {
      if (embed instanceof Picture picture && picture.location().isEmpty()) {
        picture.data().ifPresent(picturesInFile::add);
      }
    }
    for (MarkdownOrigin.Definition definition : file.definitions()) {
      String label = definition.label().replaceAll("\\s+", " ");
      String target = definition.target();
      definitionsByLabel.put(
          Dialect.normalized(label),
          "[" + label + "]: " + (target == null || target.isEmpty() ? "<>" : target));
      if (target != null) {
        labelsByTarget.putIfAbsent(target, label);
      }
    }
  }

  /** Returns the label of the file's definition of a link, if it has one. */
  Optional<String> labelOf(String target) {
    return Optional.ofNullable(labelsByTarget.get(target));
  }

  boolean definesNote(String label) {
    return definitionsByLabel.containsKey(Dialect.normalized("^" + label));
  }

  /** Returns what a few blocks would mean in the file. */
  Fragment<ParagraphStyle, TextStyle> meaning(String blocks) throws IOException {
    Set<String> needed = new LinkedHashSet<>();
    for (Matcher bracketed = BRACKETED.matcher(blocks); bracketed.find(); ) {
      String label = Dialect.normalized(bracketed.group(1));
      needed.add(
          label.matches("\\^\\S+")
              ? "[" + label + "]: note"
              : definitionsByLabel.getOrDefault(label, ""));
    }
    needed.remove("");
    if (needed.isEmpty()) {
      return MarkdownReader.read(blocks, dialect, new Conversion()).content();
    }
    // Definitions that turn out unused become paragraphs, which a rule parts from what is wanted.
    Fragment<ParagraphStyle, TextStyle> all =
        MarkdownReader.read(
                String.join("\n\n", needed) + "\n\n___\n\n" + blocks, dialect, new Conversion())
            .content();
    int rule = 0;
    while (!Outline.isRule(all, rule)) {
      rule++;
    }
    return all.slice(Math.min(all.length(), all.paragraphEnd(rule) + 1), all.length());
  }

  /** Returns whether a block that follows another at once stays a block of its own. */
  boolean canTouch(String above, String below) {
    List<Node> touching = blocksOf(above + "\n" + below);
    List<Node> apart = blocksOf(above + "\n\n" + below);
    return touching.size() == apart.size()
        && touching.get(0).getSourceSpans().size() == apart.get(0).getSourceSpans().size()
        && touching
            .get(touching.size() - 1)
            .getClass()
            .equals(apart.get(apart.size() - 1).getClass());
  }

  Fit fitOf(String source) {
    return fits.computeIfAbsent(
        source,
        unseen -> {
          List<Node> inside = blocksOf("a " + source + " z");
          List<Node> alone = blocksOf(source + "\n\nz");
          boolean needsLines =
              !(alone.get(0) instanceof Paragraph || alone.get(0) instanceof HtmlBlock)
                  && Dialect.childrenOf(inside.get(0)).stream()
                      .noneMatch(
                          it ->
                              it instanceof InlineSyntaxes.Found found
                                  && found.source.equals(source));
          return new Fit(
              inside.size() == 1 && inside.get(0) instanceof Paragraph && !needsLines,
              !(blocksOf(source + " z").get(0) instanceof Paragraph),
              alone.get(alone.size() - 1) instanceof Paragraph last
                  && last.getSourceSpans().size() == 1,
              alone.get(0) instanceof BlockSyntaxes.Found
                  && !(blocksOf("\n" + source).get(0) instanceof BlockSyntaxes.Found));
        });
  }

  private List<Node> blocksOf(String markdown) {
    return Dialect.childrenOf(dialect.parse(markdown).root());
  }
}
