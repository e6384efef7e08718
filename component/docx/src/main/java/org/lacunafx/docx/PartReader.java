package org.lacunafx.docx;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;

/**
 * Reads the properties in one part as styles, with what the model cannot hold of them. They repeat,
 * so each is worked out once for all the part's stories.
 */
final class PartReader {
  /** What a paragraph's properties give it and its runs. */
  record Look(ParagraphStyle style, String list, RunFormat.Context context) {}

  final String name;
  final Keeper keeper;
  final Relationships links;

  private final DocxReader reader;
  private final Map<List<Object>, Look> paragraphs = new HashMap<>();
  private final Map<List<Object>, TextStyle> runs = new HashMap<>();
  private final IdentityHashMap<RunFormat.Context, Map<Xml, TextStyle>> plainRuns =
      new IdentityHashMap<>();
  private final Map<List<Object>, Container> cells = new HashMap<>();

  PartReader(DocxReader reader, String name) {
    this.reader = reader;
    this.name = name;
    keeper = new Keeper(reader.file, name, reader.conversion);
    links = reader.file.archive.relationshipsOf(name);
  }

  Look paragraph(Xml properties, FileStyles.Place place) {
    return paragraphs.computeIfAbsent(
        List.of(properties, place),
        key -> {
          Xml own = properties.without("rPr", "pPrChange");
          Xml section = own.child("sectPr");
          ParagraphFormat.Value value = reader.paragraphs.read(own, place);
          return new Look(
              value
                  .style()
                  .withAttribute(Kept.PARAGRAPH, keeper.keep(reader.paragraphs.rest(own, place)))
                  .withAttribute(Kept.SECTION, keeper.keep(SectionFormat.rest(section)))
                  .with(Setting.SECTION, section.exists() ? reader.section(section) : null),
              value.list(),
              reader.paragraphs.contextOf(own, place));
        });
  }

  TextStyle run(Xml properties, RunFormat.Context context, RunFormat.Use use) {
    return use.isPlain()
        ? plainRuns
            .computeIfAbsent(context, unseen -> new HashMap<>())
            .computeIfAbsent(properties, it -> resolve(it, context, use))
        : resolve(properties, context, use);
  }

  /** Takes a cell without its content. */
  Container cell(Xml shell, TableFormat table, FileStyles.Place place) {
    return cells.computeIfAbsent(
        List.of(shell, table.properties(), place),
        key ->
            table
                .cell(shell.child("tcPr"), place)
                .withAttribute(TableReader.CELL, keeper.keep(Kept.of(shell))));
  }

  private TextStyle resolve(Xml properties, RunFormat.Context context, RunFormat.Use use) {
    return runs.computeIfAbsent(
        List.of(properties, context, use),
        key -> {
          TextStyle style = reader.runs.read(properties, context, use);
          return style.withAttribute(
              Kept.RUN, keeper.keep(reader.runs.rest(properties, style, context, use)));
        });
  }
}
