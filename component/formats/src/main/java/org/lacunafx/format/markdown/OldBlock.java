package org.lacunafx.format.markdown;

/**
 * A block of the file as it was read.
 *
 * @param leaf our print of it
 * @param nested whether it is part of a definition that lies in a container
 */
record OldBlock(Leaf leaf, SourceLines.Extent extent, boolean nested) {}
