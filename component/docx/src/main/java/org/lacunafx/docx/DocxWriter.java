package org.lacunafx.docx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Markup;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Archive;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Parcels;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.docx.opc.XmlReader;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Urls;
import org.lacunafx.format.word.JoiningParagraphs;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/**
 * Writes a document into the package that it came from, or else into a blank one. A part whose XML
 * comes out as it was keeps its bytes.
 */
final class DocxWriter {
  private static final List<String> AFTER_EVEN_HEADERS =
      Patch.names(
          "bookFoldRevPrinting bookFoldPrinting bookFoldPrintingSheets drawingGridHorizontalSpacing drawingGridVerticalSpacing displayHorizontalDrawingGridEvery displayVerticalDrawingGridEvery doNotUseMarginsForDrawingGridOrigin drawingGridHorizontalOrigin drawingGridVerticalOrigin doNotShadeFormData noPunctuationKerning characterSpacingControl printTwoOnOne strictFirstAndLastChars noLineBreaksAfter noLineBreaksBefore savePreviewPicture doNotValidateAgainstSchema saveInvalidXml ignoreMixedContent alwaysShowPlaceholderText doNotDemarcateInvalidXml saveXmlDataOnly useXSLTWhenSaving saveThroughXslt showXMLTags alwaysMergeEmptyNamespace updateFields hdrShapeDefaults footnotePr endnotePr compat docVars rsids mathPr attachedSchema themeFontLang clrSchemeMapping shapeDefaults decimalSymbol listSeparator");

  private static final List<String> BEFORE_TRACKING =
      Patch.names(
          "writeProtection view zoom removePersonalInformation removeDateAndTime doNotDisplayPageBoundaries displayBackgroundShape printPostScriptOverText printFractionalCharacterWidth printFormsData embedTrueTypeFonts embedSystemFonts saveSubsetFonts saveFormsData mirrorMargins alignBordersAndEdges bordersDoNotSurroundHeader bordersDoNotSurroundFooter gutterAtTop hideSpellingErrors hideGrammaticalErrors activeWritingStyle proofState formsDesign attachedTemplate linkStyles stylePaneFormatFilter stylePaneSortMethod documentType mailMerge revisionView");

  private record RunKey(
      Xml base, TextStyle style, RunFormat.Context context, RunFormat.Use use, boolean fresh) {}

  final DocxFile file;
  final Conversion conversion;
  final Integrity integrity;
  final NumberingWriter numbering;
  final StylesWriter styles;
  final NotesWriter notes;
  final ParagraphFormat paragraphs;
  final JoiningParagraphs joins;
  final Markup markup;
  final ChangeWriter changes;
  final CommentWriter comments = new CommentWriter(this);

  /** Whether the changes in kept source are accepted, or null while they are pending. */
  final @Nullable Boolean unlistedAccepted;

  /** The bytes that kept drawings may need, by their digests. */
  final Map<String, PictureData> pictures = new HashMap<>();

  private final Snapshot<ParagraphStyle, TextStyle> document;
  private final RichDocument original;
  private final Map<String, SourceMap> spellings;
  private final RunFormat runs;
  private final Map<String, PartWriter> parts = new LinkedHashMap<>();
  private final Map<String, String> margins = new HashMap<>();
  private final Map<String, Kept> parsed = new HashMap<>();
  private final Map<RunKey, Xml> runProperties = new HashMap<>();
  private final Map<PictureData, String> pictureParts = new HashMap<>();
  private final Set<PictureData> offered = new HashSet<>();

  DocxWriter(Snapshot<ParagraphStyle, TextStyle> document, Archive origin, Conversion conversion)
      throws IOException {
    this.document = document;
    this.conversion = conversion;
    file = new DocxFile(origin);
    Conversion reading = new Conversion();
    DocxReader reader = new DocxReader(file, reading, true);
    original = reader.read();
    reading.losses().stream().filter(Urls.SCRIPTS_REMOVED::equals).forEach(conversion::reportLoss);
    spellings = reader.spellings;
    integrity = new Integrity(file.roots().values());
    numbering = new NumberingWriter(file);
    styles = new StylesWriter(file, new NamedStyles(document.stories()), numbering);
    notes = new NotesWriter(this);
    joins = new JoiningParagraphs(document.stories());
    markup = joins.markup;
    changes = new ChangeWriter(file, integrity);
    unlistedAccepted =
        Map.of("accepted", true, "rejected", false)
            .get(document.properties().getOrDefault(Markup.UNLISTED, ""));
    paragraphs = new ParagraphFormat(file, this::styleId);
    runs = new RunFormat(file.styles, name -> styles.idOf("character", name));
  }

  /** Puts properties first in their element. Empty ones are left out, unless it had them so. */
  static Xml withProperties(Xml element, Xml properties) {
    boolean needless =
        properties.children().isEmpty() && !element.child(properties.name()).equals(properties);
    return needless
        ? element.without(properties.name())
        : element.set(properties, List.of("tblPrEx", properties.name()));
  }

  void write() throws IOException {
    DocxLosses.report(document, conversion);
    Set<String> reachable = file.archive.reachable();
    styles.defineAll();
    PartWriter body =
        parts.computeIfAbsent(file.main, name -> new PartWriter(this, name, Xml.NONE));
    List<Xml> blocks =
        new StoryWriter(this, body, markup.unfold(document, conversion::reportLoss), file.main)
            .write();
    Xml old = body.root.child("body");
    Xml last =
        section(
            old.child("sectPr").or(SectionFormat.blank()), Sections.last(document.properties()));
    body.root =
        body.root.set(
            old.withChildren(blocks)
                .plus(
                    old.child("sectPr").exists() || !last.equals(SectionFormat.blank())
                        ? last
                        : Xml.NONE),
            List.of());
    notes.finish(body);
    parts.values().forEach(part -> part.root = changes.wrap(part.root));
    integrity.mend(parts.values());
    comments.finish();
    numbering.changed().ifPresent(root -> part("numbering", root).root = root);
    if (!file.styles.all().isEmpty()) {
      part("styles", Xml.NONE).root = file.styles.root(Xml.w("styles"));
    }
    writeFlag(Setting.TRACK_CHANGES, "trackRevisions", BEFORE_TRACKING::contains);
    writeFlag(
        Setting.EVEN_HEADERS, "evenAndOddHeaders", name -> !AFTER_EVEN_HEADERS.contains(name));
    writeTitle();
    parts.values().forEach(PartWriter::finish);
    if (file.archive.isChanged()) {
      file.archive.settle(reachable, file.strict);
    }
  }

  /** Returns the main part's part of a kind, which is added if there is none. */
  PartWriter part(String kind, Xml ifNew) {
    String name =
        file.partOf(kind).isEmpty()
            ? BlankPackage.add(file.archive, file.main, kind)
            : file.partOf(kind);
    return parts.computeIfAbsent(name, unseen -> new PartWriter(this, name, ifNew));
  }

  void put(String part, Xml root) {
    file.archive.put(
        part,
        Namespaces.declare(file.strict ? Strict.of(root) : root, file.namespaces),
        file.strict);
  }

  /** Each spelling serves once, since a copy of a note must not repeat its ids. */
  SourceMap spellingOf(String key) {
    return Objects.requireNonNullElseGet(spellings.remove(key), SourceMap::new);
  }

  Kept parse(@Nullable String value) {
    return value == null
        ? Kept.NOTHING
        : parsed.computeIfAbsent(
            value,
            unseen -> {
              Xml root = XmlReader.parse(value);
              if (!root.is("kept")) {
                conversion.reportLoss(
                    "Some of Word's own data in the document is damaged, and is left out.");
              }
              Namespaces.declaredBy(root).forEach(file.namespaces::putIfAbsent);
              Kept kept = Kept.read(root);
              Boolean accept = unlistedAccepted;
              return accept == null
                  ? kept
                  : kept.map(it -> UnlistedChanges.decide(it, accept, conversion));
            });
  }

  /** The last argument says that the run is new as a link, a mark or text in its direction. */
  Xml runProperties(
      Xml base, TextStyle style, RunFormat.Context context, RunFormat.Use use, boolean fresh) {
    TextStyle look =
        EarlySource.completed(style, Kept.RUN, () -> runs.read(base, context, use))
            .withEmbed(null)
            .withLink(null)
            .withoutAttributes(name -> !RunFormat.SETTINGS.contains(name));
    return runProperties.computeIfAbsent(
        new RunKey(base, look, context, use, fresh),
        unseen -> runs.patch(fresh ? runs.implied(base, look, use) : base, look, context, use));
  }

  /** Returns a paragraph's style with what only its early source says. */
  ParagraphStyle completed(ParagraphStyle style, Xml source, FileStyles.Place place) {
    // Kept source has no style's name, and a heading implies keeping with the next.
    return EarlySource.paragraph(
        style,
        () ->
            paragraphs
                .read(
                    style.heading() == 0
                        ? source
                        : source.set(Xml.val("pStyle", styleId(style)), ParagraphFormat.ORDER),
                    place)
                .style());
  }

  /**
   * A style that the file names and does not define stays so: a definition would change its text.
   */
  private String styleId(ParagraphStyle style) {
    Optional<String> name = style.get(Setting.STYLE);
    return name.filter(it -> file.styles.idOf(it).isEmpty())
        .filter(
            it ->
                IntStream.range(0, original.paragraphCount())
                    .anyMatch(at -> original.paragraphStyle(at).get(Setting.STYLE).equals(name)))
        .orElseGet(() -> styles.paragraphId(style));
  }

  Xml section(Xml source, Section wanted) {
    return SectionFormat.patch(source, wanted, file.links, this::margin);
  }

  String partOf(PictureData picture) {
    return pictureParts.computeIfAbsent(picture, file.parcels::partOf);
  }

  void offer(PictureData picture) {
    if (offered.add(picture)) {
      pictures.put(Parcels.digest(picture.bytes()), picture);
    }
  }

  /** Writes a header or footer once, and returns the id of its relationship. */
  private String margin(String kind, String key) {
    Fragment<ParagraphStyle, TextStyle> story = document.stories().get(key);
    return story == null
        ? ""
        : margins.computeIfAbsent(
            kind + key,
            unseen -> {
              Xml blank = Xml.w(kind.equals("header") ? "hdr" : "ftr");
              String name =
                  file.links.all().stream()
                      .filter(
                          it ->
                              it.kind().equals(kind)
                                  && Sections.storyKey(it.part()).equals(key)
                                  && file.root(it.part()).exists())
                      .map(Relationships.Link::part)
                      .findFirst()
                      .orElseGet(() -> BlankPackage.add(file.archive, file.main, kind));
              PartWriter part =
                  parts.computeIfAbsent(name, added -> new PartWriter(this, name, blank));
              part.root =
                  part.root.withChildren(
                      new StoryWriter(
                              this, part, markup.unfold(story, conversion::reportLoss), name)
                          .write());
              return file.links.toPart(Namespaces.RELATIONSHIPS + "/" + kind, name);
            });
  }

  private void writeFlag(Setting<Boolean> flag, String name, Predicate<String> comesEarlier) {
    boolean on = flag.in(document.properties()).orElse(false);
    if (on != flag.in(original.properties()).orElse(false)) {
      PartWriter part = part("settings", BlankPackage.SETTINGS);
      List<Xml> all = new ArrayList<>(part.root.without(name).children());
      all.add(
          (int) all.stream().map(Xml::name).takeWhile(comesEarlier).count(), Values.flag(name, on));
      part.root = part.root.withChildren(all);
    }
  }

  private void writeTitle() throws IOException {
    String title = document.properties().getOrDefault(RichDocument.TITLE, "");
    if (title.equals(original.properties().getOrDefault(RichDocument.TITLE, ""))) {
      return;
    }
    String name = file.corePart();
    Xml root = file.archive.xml(name).or(BlankPackage.CORE);
    if (name.isEmpty()) {
      name = file.archive.add("docProps/core.xml", BlankPackage.CORE_TYPE, new byte[0]);
      file.archive.relationshipsOf("").toPart(BlankPackage.CORE_RELATIONSHIP, name);
    }
    file.archive.put(
        name, root.set(BlankPackage.CORE.child("title").withText(title), List.of()), false);
  }
}
