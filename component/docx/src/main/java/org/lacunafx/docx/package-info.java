/**
 * DOCX, on the JDK's ZIP and XML readers. It has no API: {@code DocumentFormats} finds it. Read
 * {@code DocxFormat} first. It depends on the formats, and any thread may call it.
 */
@NullMarked
package org.lacunafx.docx;

import org.jspecify.annotations.NullMarked;
