/**
 * Markdown. Read {@code MarkdownFormat} first. It depends on the HTML reader and commonmark-java;
 * any thread may call it.
 */
@NullMarked
package org.lacunafx.format.markdown;

import org.jspecify.annotations.NullMarked;
