/**
 * HTML. Read {@code HtmlFormat} first. It depends on the model and jsoup; any thread may call it.
 */
@NullMarked
package org.lacunafx.format.html;

import org.jspecify.annotations.NullMarked;
