/**
 * Packages of XML parts, as ECMA-376 part 2 describes them. It knows nothing of Word's documents
 * and is not API. Read {@code Archive} and {@code Xml} first. Any thread may call it.
 */
@NullMarked
package org.lacunafx.docx.opc;

import org.jspecify.annotations.NullMarked;
