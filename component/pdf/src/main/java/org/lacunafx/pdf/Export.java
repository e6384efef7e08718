package org.lacunafx.pdf;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Limits;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.StandIns;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.layout.paint.PagePainter;
import org.lacunafx.pdf.file.Bookmarks;
import org.lacunafx.pdf.file.Content;
import org.lacunafx.pdf.file.EmbeddedFonts;
import org.lacunafx.pdf.file.EmbeddedPictures;
import org.lacunafx.pdf.file.PageTree;
import org.lacunafx.pdf.file.PdfFile;
import org.lacunafx.pdf.file.StructureTree;
import org.lacunafx.pdf.file.Syntax;
import org.lacunafx.pdf.font.FontCatalog;
import org.lacunafx.pdf.font.FontSet;
import org.lacunafx.text.Snapshot;

/** Writes one document: each page as soon as it is set, and then what the pages share. */
final class Export {
  private final Snapshot<ParagraphStyle, TextStyle> document;
  private final FontCatalog catalog;
  private final PdfFile file;
  private final Conversion conversion;

  private final Set<Object> styles;
  private final FontSet fontSet;
  private final EmbeddedFonts embeddedFonts;
  private final PdfFonts fonts;
  private final EmbeddedPictures pictures;
  private final PageTree pageTree;
  private final StructureTree structure;
  private final Links links;
  private final Headings headings = new Headings();

  Export(
      Snapshot<ParagraphStyle, TextStyle> document,
      FontCatalog catalog,
      PdfFile file,
      Conversion conversion) {
    this.document = document;
    this.catalog = catalog;
    this.file = file;
    this.conversion = conversion;
    styles = Feature.stylesOf(document);
    fontSet = new FontSet(catalog);
    embeddedFonts = new EmbeddedFonts(file);
    fonts = new PdfFonts(catalog, fontSet, embeddedFonts);
    pictures = new EmbeddedPictures(file);
    pageTree = new PageTree(file);
    structure = new StructureTree(file);
    links = new Links(file, structure);
  }

  void write() throws IOException {
    Losses losses = new Losses(conversion);
    losses.ofDocument(document, styles);
    writePages();
    embeddedFonts.write(pictures);
    links.write(conversion);
    file.finish(file.add(root()), file.add(information()));

    losses.ofFonts(styles, catalog, this::familyFor);
    losses.ofGlyphs(embeddedFonts.missing());
    if (fontSet.shapingFailed()) {
      conversion.reportLoss(
          "Letters that should join, as in Arabic, stand apart, since Java could not load their font.");
    }
    if (pictures.metDamage()) {
      conversion.reportLoss("A picture that is damaged shows as a grey box in PDF.");
    }
  }

  private void writePages() throws IOException {
    Set<String> innerLinks = new HashSet<>();
    boolean countsPages = false;
    for (Object style : styles) {
      if (style instanceof TextStyle text) {
        text.link().map(String::strip).filter(it -> it.startsWith("#")).ifPresent(innerLinks::add);
        countsPages |=
            text.get(Setting.PAGE_FIELD).orElse(Setting.PageField.PAGE) != Setting.PageField.PAGE;
      }
    }
    Typesetter typesetter = Typesetter.forPaper(RichDocument.of(document), fonts);
    Pagination pages = new Pagination(typesetter);
    while (countsPages && !pages.isComplete()) {
      Limits.checkInterrupt();
      pages.advance();
    }
    Tagger tagger = new Tagger(typesetter, innerLinks, structure, links, headings, conversion);
    for (int index = 0; ; index++) {
      Limits.checkInterrupt();
      pages.advance();
      Page page = pages.get(index);
      writePage(pages, page, tagger);
      if (page.isLast()) {
        return;
      }
    }
  }

  private void writePage(Pagination pages, Page page, Tagger tagger) throws IOException {
    int object = file.reserve();
    double height = page.section().height();
    tagger.startPage(object, height);
    PdfCanvas canvas = new PdfCanvas(height, tagger, pictures);
    PagePainter.paint(pages, page, canvas);
    List<Content> layers = canvas.layers();
    Syntax entries = new Syntax("/MediaBox[0 0 ").numbers(page.section().width(), height);
    entries.add("]/Resources").add(Content.resources(layers));
    entries.add("/Contents ").reference(file.addStream(new Syntax(), Content.join(layers)));
    entries.add("/Tabs/S/StructParents ").integer(structure.endPage());
    pageTree.add(object, entries.add(links.endPage()));
  }

  private Syntax root() throws IOException {
    Syntax root = new Syntax("<</Type/Catalog/Pages ").reference(pageTree.write());
    root.add("/MarkInfo<</Marked true>>/StructTreeRoot ").reference(structure.write());
    Bookmarks outline = headings.outline(document);
    if (!outline.isEmpty()) {
      root.add("/Outlines ").reference(outline.write(file));
    }
    Language.of(document).ifPresent(it -> root.add("/Lang").text(it));
    if (document.properties().containsKey(RichDocument.TITLE)) {
      root.add("/ViewerPreferences<</DisplayDocTitle true>>");
    }
    return root.add(">>");
  }

  private Syntax information() {
    Syntax information = new Syntax("<</Producer(Lacuna)");
    String title = document.properties().get(RichDocument.TITLE);
    return (title == null ? information : information.add("/Title").text(title)).add(">>");
  }

  private String familyFor(String family) {
    PdfFace face = (PdfFace) fonts.face(StandIns.installed(family, fonts), false, false, 1);
    return face.pen.chain.primary().family();
  }
}
