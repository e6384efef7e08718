/**
 * Markdown. It depends on the HTML package and commonmark-java; any thread may call it.
 *
 * <p>{@code MarkdownReader} makes a {@code MarkdownOrigin}: the content, and the lines that each
 * block came from. {@code MarkdownWriter} prints both that content and the document as {@code
 * Leaf}s, matches the two, and keeps the source of those that are equal. {@code Respelling} keeps
 * what it can of the others.
 */
@NullMarked
package org.lacunafx.format.markdown;

import org.jspecify.annotations.NullMarked;
