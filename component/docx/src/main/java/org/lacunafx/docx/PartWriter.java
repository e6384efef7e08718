package org.lacunafx.docx;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Setting;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.Urls;

/** One part that is being written. It takes in kept source, and gives that what it refers to. */
final class PartWriter {
  final String name;
  final Relationships links;
  Xml root;

  private final DocxWriter writer;
  private final Xml oldRoot;
  private final Map<String, Integer> oldReferences;
  private final Map<String, Integer> uses = new HashMap<>();

  PartWriter(DocxWriter writer, String name, Xml ifNew) {
    this.writer = writer;
    this.name = name;
    links = writer.file.archive.relationshipsOf(name);
    oldRoot = writer.file.root(name);
    oldReferences = referencesIn(oldRoot);
    root = oldRoot.or(ifNew);
  }

  /** Returns what an attribute holds, with ids that are good here, or else nothing. */
  Kept adopt(@Nullable String value) {
    Kept kept = writer.parse(value);
    if (kept.annexes().isEmpty()) {
      return kept;
    }
    Map<String, String> ids = new HashMap<>();
    for (Xml annex : kept.annexes()) {
      String id = annex.attribute("id");
      Optional<String> adopted =
          switch (annex.name()) {
            case "parcel" -> unpack(annex);
            case "list" ->
                Setting.NUMBERING
                    .in(Map.of(Setting.NUMBERING.name(), annex.text()))
                    .map(writer.numbering::idOf);
            default -> writer.notes.adopt(annex, this);
          };
      if (adopted.isEmpty()) {
        writer.conversion.reportLoss(
            "Something that was pasted is left out: its data is too large to travel, or it cannot stand there.");
        return Kept.NOTHING;
      }
      ids.put(annex.name() + id, adopted.get());
    }
    return kept.map(element -> renamed(element, ids));
  }

  /**
   * Puts the part into the package if it has changed, less the relationships that it has given up.
   */
  void finish() {
    if (root.equals(oldRoot)) {
      return;
    }
    Set<String> live = referencesIn(root).keySet();
    links.removeIf(it -> !live.contains(it.id()) && oldReferences.containsKey(it.id()));
    // A diagram's picture of itself hangs from this part, but only the diagram's data names it.
    String diagrams =
        links.all().stream()
            .filter(it -> it.kind().equals("diagramData"))
            .flatMap(it -> writer.file.archive.bytes(it.part()).stream())
            .map(it -> new String(it, StandardCharsets.UTF_8))
            .collect(Collectors.joining());
    links.removeIf(
        it -> it.kind().equals("diagramDrawing") && !diagrams.contains('"' + it.id() + '"'));
    writer.put(name, root);
  }

  private Optional<String> unpack(Xml parcel) {
    String id = parcel.attribute("id");
    boolean again =
        uses.merge(id + parcel.attribute("digest"), 1, Integer::sum)
            > oldReferences.getOrDefault(id, 1);
    return Urls.runsScript(parcel.attribute("target"))
        ? Optional.of("")
        : writer.file.parcels.unpack(parcel, links, again, writer.pictures);
  }

  private static Xml renamed(Xml element, Map<String, String> ids) {
    Xml result = element;
    for (Map.Entry<QName, String> it : element.attributes().entrySet()) {
      result =
          Namespaces.isReference(it.getKey())
              ? result.with(it.getKey(), ids.getOrDefault("parcel" + it.getValue(), it.getValue()))
              : result;
    }
    if (element.is("numId")) {
      return result.with("val", ids.getOrDefault("list" + element.value(), element.value()));
    }
    String note =
        ids.get(
            element.name().replaceFirst("(Reference|RangeStart|RangeEnd)$", "")
                + element.attribute("id"));
    return note == null ? result : result.with("id", note);
  }

  private static Map<String, Integer> referencesIn(Xml root) {
    Map<String, Integer> counts = new HashMap<>();
    root.walk(
        element ->
            element
                .attributes()
                .forEach(
                    (name, id) -> {
                      if (Namespaces.isReference(name)) {
                        counts.merge(id, 1, Integer::sum);
                      }
                    }));
    return counts;
  }
}
