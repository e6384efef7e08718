package org.lacunafx.format.markdown;

import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;
import org.lacunafx.format.MarkdownSyntax;

/** Finds a syntax that marks text as emphasis does. */
record SpanSyntax(MarkdownSyntax syntax) implements DelimiterProcessor {
  @Override
  public char getOpeningCharacter() {
    return syntax.starts().charAt(0);
  }

  @Override
  public char getClosingCharacter() {
    return getOpeningCharacter();
  }

  @Override
  public int getMinLength() {
    return syntax.starts().length();
  }

  @Override
  public int process(DelimiterRun opening, DelimiterRun closing) {
    if (opening.length() < getMinLength() || closing.length() < getMinLength()) {
      return 0;
    }
    Styled.wrap(
        opening.getOpener(), closing.getCloser(), it -> it.withAttribute(syntax.name(), ""));
    return getMinLength();
  }
}
