package org.lacunafx.docx;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.lacunafx.docx.opc.Archive;
import org.lacunafx.docx.opc.Namespaces;
import org.lacunafx.docx.opc.Parcels;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;

/** An open package: where its parts are, and what all its stories share. */
final class DocxFile {
  final Archive archive;
  final Parcels parcels;
  final String main;
  final Relationships links;
  final FileStyles styles;
  final ListDefinitions lists;

  /** What the prefixes mean that its parts declare. */
  final Map<String, String> namespaces = new HashMap<>();

  boolean strict;

  /** Whether source that has been kept has tracked changes in it. */
  boolean hasUnlistedChanges;

  private final Map<String, Xml> roots = new HashMap<>();
  private final Map<String, Xml> notes = new HashMap<>();

  DocxFile(Archive archive) throws IOException {
    this.archive = archive;
    parcels = new Parcels(archive);
    main = archive.relationshipsOf("").part("officeDocument").orElse("word/document.xml");
    links = archive.relationshipsOf(main);
    for (Relationships.Link link : links.all()) {
      if (link.kind()
              .matches("styles|numbering|settings|header|footer|(footnote|endnote)s|comments.*")
          && !roots.containsKey(link.part())) {
        declare(link.part(), archive.xml(link.part()));
      }
    }
    styles = new FileStyles(root(partOf("styles")), archive.xml(partOf("theme")));
    lists = new ListDefinitions(root(partOf("numbering")));
    for (NoteKind kind : NoteKind.values()) {
      root(partOf(kind))
          .children(kind.element)
          .forEach(it -> notes.put(kind + it.attribute("id"), it));
    }
  }

  /** Returns the name of the main part's part of a kind, which is empty if there is none. */
  String partOf(String kind) {
    return links.part(kind).orElse("");
  }

  String partOf(NoteKind kind) {
    return partOf(kind.root);
  }

  Xml root(String part) {
    return roots.getOrDefault(part, Xml.NONE);
  }

  Map<String, Xml> roots() {
    return roots;
  }

  void declare(String part, Xml root) {
    roots.put(part, root);
    Namespaces.declaredBy(root).forEach(namespaces::putIfAbsent);
  }

  Xml note(NoteKind kind, String id) {
    return notes.getOrDefault(kind + id, Xml.NONE);
  }

  String corePart() {
    return archive.relationshipsOf("").part("core-properties").orElse("");
  }
}
