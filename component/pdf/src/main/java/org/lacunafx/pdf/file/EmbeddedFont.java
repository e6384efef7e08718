package org.lacunafx.pdf.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.lacunafx.pdf.font.Bitmap;
import org.lacunafx.pdf.font.Cluster;
import org.lacunafx.pdf.font.Typeface;

/** A subset of a typeface, in which the n-th cluster is code n, CID n and glyph n. */
public final class EmbeddedFont {
  /** Leaves room, among a font's 65,535 glyphs, for the components of composite ones. */
  private static final int MOST_CLUSTERS = 20_000;

  private static final int MOST_BITMAPS = 255;
  private static final int MAPPINGS_IN_BLOCK = 100;
  private static final double EM = 1000;
  private static final int USUAL_M = 600;
  private static final int SYMBOLIC = 4;
  private static final int ITALIC = 64;

  private final Typeface typeface;
  private final int object;
  private final List<Cluster> clusters = new ArrayList<>();

  EmbeddedFont(Typeface typeface, int object) {
    this.typeface = typeface;
    this.object = object;
  }

  public Typeface typeface() {
    return typeface;
  }

  /** Returns its object's number, which is also in its name as a resource. */
  public int object() {
    return object;
  }

  boolean isFull() {
    return clusters.size() == (hasByteCodes() ? MOST_BITMAPS : MOST_CLUSTERS);
  }

  /** Bitmaps need a Type 3 font, whose codes have one byte and not two. */
  boolean hasByteCodes() {
    return typeface.kind() == Typeface.Kind.BITMAPS;
  }

  /** Returns the code of a new cluster. */
  int add(Cluster cluster) {
    clusters.add(cluster);
    return clusters.size();
  }

  void write(PdfFile file, EmbeddedPictures pictures) throws IOException {
    Syntax font = hasByteCodes() ? withBitmaps(file, pictures) : withOutlines(file);
    font.add("/ToUnicode ").reference(file.addStream(new Syntax(), meanings().toBytes()));
    file.put(object, font.add(">>"));
  }

  private Syntax withBitmaps(PdfFile file, EmbeddedPictures pictures) throws IOException {
    List<List<Bitmap>> bitmaps = typeface.bitmaps(clusters);
    // Readers judge such a font's size by the width of its "m", so code 0 is a blank one.
    Syntax blank = new Syntax().integer(USUAL_M).add("0 d0\n");
    Syntax procedures = new Syntax("/m ").reference(file.addStream(new Syntax(), blank.toBytes()));
    Syntax names = new Syntax();
    Set<Integer> used = new TreeSet<>();
    for (int at = 0; at < clusters.size(); at++) {
      Syntax drawing = new Syntax().number(clusters.get(at).width() * EM).add("0 d0\n");
      for (Bitmap bitmap : bitmaps.get(at)) {
        int picture = pictures.objectOf(bitmap.picture());
        used.add(picture);
        drawing.add("q ").numbers(bitmap.width() * EM, 0, 0, bitmap.height() * EM);
        drawing.numbers(bitmap.left() * EM, bitmap.bottom() * EM);
        drawing.add("cm/I").integer(picture).add("Do Q\n");
      }
      names.add("/g").integer(at + 1);
      procedures.add("/g").integer(at + 1);
      procedures.reference(file.addStream(new Syntax(), drawing.toBytes()));
    }
    Syntax font = new Syntax("<</Type/Font/Subtype/Type3/Name/").add(name());
    font.add("/FontMatrix[0.001 0 0 0.001 0 0]/FontBBox[0 0 0 0]/CharProcs<<").add(procedures);
    font.add(">>/Encoding<</Differences[0/m").add(names).add("]>>/FirstChar 0/LastChar ");
    font.integer(clusters.size()).add("/Widths[").integer(USUAL_M).add(widths()).put(']');
    return font.add("/Resources<</XObject").add(Content.named("/I", used)).add(">>");
  }

  private Syntax withOutlines(PdfFile file) throws IOException {
    String name = name();
    boolean cff = typeface.kind() == Typeface.Kind.CFF;
    int program = file.reserve();
    file.later(
        () -> {
          byte[] subset = typeface.subset(clusters, name);
          byte[] deflated = PdfFile.deflate(subset);
          Syntax entries =
              cff
                  ? new Syntax("/Subtype/CIDFontType0C")
                  : new Syntax("/Length1 ").integer(subset.length);
          return () -> file.putEncoded(program, entries.add("/Filter/FlateDecode"), deflated);
        });
    Syntax glyphs = new Syntax("<</Type/Font/BaseFont/").add(name);
    glyphs.add(cff ? "/Subtype/CIDFontType0" : "/Subtype/CIDFontType2/CIDToGIDMap/Identity");
    glyphs.add("/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>");
    glyphs.add("/FontDescriptor ").reference(file.add(descriptor(name, program))).add("/W[1[");
    Syntax font = new Syntax("<</Type/Font/Subtype/Type0/Encoding/Identity-H/BaseFont/").add(name);
    font.add("/DescendantFonts[").reference(file.add(glyphs.add(widths()).add("]]>>")));
    return font.put(']');
  }

  private Syntax widths() {
    Syntax widths = new Syntax();
    for (Cluster cluster : clusters) {
      widths.number(cluster.width() * EM);
    }
    return widths;
  }

  /** Six letters tell a subset from those of other files, which a reader may have open too. */
  private String name() {
    StringBuilder name = new StringBuilder();
    long hash = Integer.toUnsignedLong(31 * clusters.hashCode() + object);
    for (int letter = 0; letter < 6; letter++, hash /= 26) {
      name.append((char) ('A' + hash % 26));
    }
    name.append('+');
    for (char c : typeface.postScriptName().toCharArray()) {
      if (c < 128 && (Character.isLetterOrDigit(c) || c == '-')) {
        name.append(c);
      }
    }
    return name.toString();
  }

  private Syntax descriptor(String name, int program) {
    double scale = EM / typeface.unitsPerEm();
    Syntax descriptor = new Syntax("<</Type/FontDescriptor/FontName/").add(name).add("/FontBBox[");
    for (int side : typeface.bounds()) {
      descriptor.number(side * scale);
    }
    descriptor.add("]/Flags ").integer(SYMBOLIC | (typeface.isItalic() ? ITALIC : 0));
    descriptor.add("/ItalicAngle ").integer(typeface.isItalic() ? -12 : 0);
    descriptor.add("/StemV ").integer(typeface.isBold() ? 140 : 80);
    descriptor.add("/Ascent ").number(typeface.ascent() * scale);
    descriptor.add("/CapHeight ").number(typeface.ascent() * scale);
    descriptor.add("/Descent ").number(-typeface.descent() * scale);
    descriptor.add(typeface.kind() == Typeface.Kind.CFF ? "/FontFile3 " : "/FontFile2 ");
    return descriptor.reference(program).add(">>");
  }

  private Syntax meanings() {
    Syntax map =
        new Syntax(
            """
            /CIDInit/ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
            /CMapName/Adobe-Identity-UCS def/CMapType 2 def
            """);
    int digits = hasByteCodes() ? 2 : 4;
    map.add("1 begincodespacerange <").hex(0, digits).add("> <").hex(0xFFFF, digits);
    map.add("> endcodespacerange\n");
    for (int from = 0; from < clusters.size(); from += MAPPINGS_IN_BLOCK) {
      int to = Math.min(clusters.size(), from + MAPPINGS_IN_BLOCK);
      map.integer(to - from).add("beginbfchar\n");
      for (int at = from; at < to; at++) {
        map.put('<').hex(at + 1, digits).add("> <");
        for (char unit : clusters.get(at).text().toCharArray()) {
          map.hex(unit, 4);
        }
        map.add(">\n");
      }
      map.add("endbfchar\n");
    }
    return map.add("endcmap CMapName currentdict/CMap defineresource pop end end\n");
  }
}
