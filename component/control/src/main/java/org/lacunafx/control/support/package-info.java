/**
 * Small things that every part of the control uses: strings, buttons, the platform. It depends on
 * none of them.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.support;

import org.jspecify.annotations.NullMarked;
