package org.lacunafx.docx.opc;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lacunafx.format.support.Limits;

/** The parts of a package, in memory. Nothing outside it is ever read. */
public final class Archive {
  private static final String TYPES = "[Content_Types].xml";
  private static final Xml NO_TYPES =
      XmlReader.parse("<Types xmlns='" + Namespaces.SCHEMAS + "package/2006/content-types'/>");

  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Content(String name, byte[] bytes) {}

  /** By their names in lower case. */
  private final Map<String, Content> parts = new LinkedHashMap<>();

  private final Map<String, Relationships> relationships = new LinkedHashMap<>();
  private final Map<String, Xml> oldRelationships = new HashMap<>();
  private final List<Xml> types = new ArrayList<>();
  private final Map<String, String> typeByName = new HashMap<>();
  private final Xml oldTypes;
  private boolean changed;

  public Archive(Map<String, byte[]> contents) throws IOException {
    contents.forEach((name, bytes) -> parts.put(key(name), new Content(name, bytes)));
    for (String name : parts.keySet()) {
      if (name.matches("(.*/)?_rels/[^/]*\\.rels")) {
        oldRelationships.put(name, xml(name));
      }
    }
    oldTypes = xml(TYPES).or(NO_TYPES);
    oldTypes.children().forEach(this::addType);
  }

  public static Archive unpack(byte[] zip) throws IOException {
    return new Archive(ZipDirectory.unpack(zip));
  }

  public Optional<byte[]> bytes(String part) {
    return Optional.ofNullable(parts.get(key(part))).map(Content::bytes);
  }

  public Xml xml(String part) throws IOException {
    Optional<byte[]> bytes = bytes(part);
    return bytes.isEmpty() ? Xml.NONE : XmlReader.of(part, bytes.get()).whole();
  }

  /** Returns a part's relationships, or for the empty name, the package's. */
  public Relationships relationshipsOf(String part) {
    return relationships.computeIfAbsent(
        key(part),
        it ->
            new Relationships(
                this, part, oldRelationships.getOrDefault(Relationships.nameOf(it), Xml.NONE)));
  }

  public String typeOf(String part) {
    return typeByName.getOrDefault(
        "/" + key(part),
        typeByName.getOrDefault(
            key(part).substring(part.lastIndexOf('.') + 1), "application/octet-stream"));
  }

  /** Adds a part under a name like the one given that no other has, and returns that. */
  public String add(String like, String type, byte[] bytes) {
    String safe = like.matches("(?:[\\w-]+/)+[\\w-]+\\.\\w+") ? like : "word/embeddings/part.bin";
    String name = safe;
    for (int number = 1; parts.containsKey(key(name)); number++) {
      name = safe.replaceFirst("\\d*\\.", number + ".");
    }
    put(name, bytes);
    if (!typeOf(name).equals(type)) {
      addType(
          NO_TYPES
              .named("Override")
              .with(Namespaces.declaration(""), null)
              .with("PartName", "/" + name)
              .with("ContentType", type));
    }
    return name;
  }

  public void put(String part, Xml root, boolean strict) {
    put(part, XmlPrinter.printPart(root, strict));
  }

  /** Returns the parts that can be reached from the package's relationships. */
  public Set<String> reachable() {
    Set<String> found = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(""));
    while (!waiting.isEmpty()) {
      relationshipsOf(waiting.remove()).all().stream()
          .map(Relationships.Link::part)
          .filter(it -> !it.isEmpty() && found.add(key(it)))
          .forEach(waiting::add);
    }
    return found;
  }

  /** Removes those of some parts that can no longer be reached, and writes down all changes. */
  public void settle(Set<String> wereReachable, boolean strict) {
    Set<String> gone = new HashSet<>(wereReachable);
    gone.removeAll(reachable());
    relationships
        .values()
        .forEach(it -> it.changed().ifPresent(root -> put(it.name(), root, strict)));
    gone.forEach(
        part -> {
          parts.remove(part);
          parts.remove(Relationships.nameOf(part));
        });
    types.removeIf(it -> gone.contains(key(it.attribute("PartName")).replaceFirst("^/", "")));
    if (!types.equals(oldTypes.children())) {
      put(TYPES, oldTypes.withChildren(types), false);
    }
  }

  public boolean isChanged() {
    return changed;
  }

  public byte[] pack() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (Content part : parts.values()) {
        Limits.checkInterrupt();
        zip.putNextEntry(new ZipEntry(part.name));
        zip.write(part.bytes);
      }
    }
    return packed.toByteArray();
  }

  private void put(String part, byte[] bytes) {
    parts.merge(key(part), new Content(part, bytes), (old, fresh) -> new Content(old.name, bytes));
    changed = true;
  }

  private void addType(Xml entry) {
    types.add(entry);
    typeByName.put(
        key(entry.attribute("PartName") + entry.attribute("Extension")),
        entry.attribute("ContentType"));
  }

  private static String key(String part) {
    return part.toLowerCase(Locale.ROOT);
  }
}
