package org.lacunafx.format.markdown;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.format.MarkdownSyntax;

/** Finds the syntaxes that take whole lines. It looks ahead, so one that never ends is no block. */
record BlockSyntaxes(List<MarkdownSyntax> syntaxes, String source) implements BlockParserFactory {
  /** The lines that a syntax matched. */
  static final class Found extends CustomBlock {
    private final MarkdownSyntax syntax;
    private final StringJoiner lines = new StringJoiner("\n");

    private Found(MarkdownSyntax syntax) {
      this.syntax = syntax;
    }

    Embed embed() {
      return syntax.read(lines.toString().stripTrailing());
    }
  }

  private static final class Lines extends AbstractBlockParser {
    private final Found block;
    private final int end;

    Lines(Found block, int end) {
      this.block = block;
      this.end = end;
    }

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      return state.getLine().getSourceSpan().getInputIndex() < end
          ? BlockContinue.atIndex(state.getIndex())
          : BlockContinue.none();
    }

    @Override
    public void addLine(SourceLine line) {
      block.lines.add(line.getContent());
    }
  }

  private static final Pattern LINE_END = Pattern.compile("[ \\t]*+(?:[\\r\\n]|\\z)");

  @Override
  public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    int start = state.getLine().getSourceSpan().getInputIndex() + state.getNextNonSpaceIndex();
    for (MarkdownSyntax syntax : syntaxes) {
      Matcher match =
          syntax.pattern().matcher(source).useAnchoringBounds(false).useTransparentBounds(true);
      if (state.getIndent() < 4
          && match.region(start, source.length()).lookingAt()
          && match.end() > start
          && LINE_END.matcher(source).region(match.end(), source.length()).lookingAt()) {
        return BlockStart.of(new Lines(new Found(syntax), match.end()))
            .atIndex(state.getNextNonSpaceIndex());
      }
    }
    return BlockStart.none();
  }
}
