package org.lacunafx.docx;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Setting;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.docx.opc.XmlPrinter;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Urls;

/** Turns source from one part into the values of attributes, with all that it refers to. */
final class Keeper {
  private final DocxFile file;
  private final String part;
  private final Relationships links;
  private final Conversion conversion;
  private final Map<Xml, String> properties = new HashMap<>();

  Keeper(DocxFile file, String part, Conversion conversion) {
    this.file = file;
    this.part = part;
    this.links = file.archive.relationshipsOf(part);
    this.conversion = conversion;
  }

  /** Keeps an element, unless it is empty. */
  @Nullable String keep(Xml element) {
    return element.children().isEmpty() && element.attributes().isEmpty()
        ? null
        : properties.computeIfAbsent(element, it -> keep(Kept.of(it)));
  }

  /** A row's own insertion or deletion is listed, as that of its text. */
  @Nullable String keepRow(Xml row) {
    boolean unlisted = file.hasUnlistedChanges || row.find("trPrChange").exists();
    String value = keep(row);
    file.hasUnlistedChanges = unlisted;
    return value;
  }

  String keep(Kept source) {
    return keep(source, Set.of());
  }

  /** Keeps source, without the bytes of the parts that the document holds as pictures. */
  String keep(Kept source, Set<String> pictures) {
    Map<String, Xml> annexes = new LinkedHashMap<>();
    Kept safe = source.map(element -> withAnnexes(element, pictures, annexes));
    return XmlPrinter.print(
        Namespaces.declare(safe.print().plus(List.copyOf(annexes.values())), file.namespaces));
  }

  private Xml withAnnexes(Xml element, Set<String> pictures, Map<String, Xml> annexes) {
    file.hasUnlistedChanges |= UnlistedChanges.isOne(element);
    Xml safe = element;
    for (Map.Entry<QName, String> attribute : element.attributes().entrySet()) {
      Relationships.Link link =
          Namespaces.isReference(attribute.getKey())
              ? links.get(attribute.getValue()).orElse(null)
              : null;
      if (link != null
          && (link.part().equals(file.main)
              || (!link.target().isBlank() && Urls.safe(link.target(), conversion) == null))) {
        safe = safe.with(attribute.getKey(), "");
      } else if (link != null) {
        annexes.computeIfAbsent(
            link.id(), id -> file.parcels.pack(link, !pictures.contains(link.part())));
      }
    }
    ListDefinitions.Instance list =
        element.is("numId") ? file.lists.byId.get(element.value()) : null;
    if (list != null) {
      annexes.computeIfAbsent(
          "list " + element.value(),
          key ->
              Xml.plain("list")
                  .with("id", element.value())
                  .withText(requireNonNull(Setting.NUMBERING.print(list.numbering()))));
    }
    NoteKind.referredToBy(element)
        .filter(
            kind ->
                kind == NoteKind.COMMENT ? !part.equals(file.partOf(kind)) : part.equals(file.main))
        .ifPresent(
            kind -> {
              String id = element.attribute("id");
              annexes.computeIfAbsent(
                  kind + " " + id,
                  key ->
                      Xml.plain(kind.element)
                          .with("id", id)
                          .withText(
                              new Keeper(file, file.partOf(kind), conversion)
                                  .keep(Kept.of(file.note(kind, id)))));
            });
    return safe;
  }
}
