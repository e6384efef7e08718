package org.lacunafx.docx;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;

/** The parts of a package, in memory. Nothing outside it is ever read. */
final class Archive {
  /** Where a part points. An external target is a URL, and an internal one a part's full name. */
  record Relationship(String kind, String target, boolean external) {}

  private static final int MOST_PARTS = 100_000;
  private static final int LONGEST_TRAILER = 22 + 0xFFFF;

  private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Sizes in a ZIP's headers can lie, so everything is first unpacked to nowhere and counted. */
  static Archive unpack(byte[] zip) throws IOException {
    int tail = Math.min(zip.length, LONGEST_TRAILER);
    if (!new String(zip, zip.length - tail, tail, StandardCharsets.ISO_8859_1).contains("PK\5\6")) {
      throw new FormatException("damaged: the file is cut short");
    }
    Archive archive = new Archive();
    try (ZipInputStream counted = open(zip);
        ZipInputStream kept = open(zip)) {
      long total = 0;
      for (int count = 0; counted.getNextEntry() != null; count++) {
        total += counted.skip(Limits.MAX_FILE_BYTES + 1L - total);
        if (total > Limits.MAX_FILE_BYTES || count > MOST_PARTS) {
          throw new FormatException("larger, unpacked, than the limit of 256 MB or 100,000 parts");
        }
      }
      for (ZipEntry entry = kept.getNextEntry(); entry != null; entry = kept.getNextEntry()) {
        archive.parts.put(entry.getName().replace('\\', '/'), kept.readAllBytes());
      }
    } catch (ZipException | EOFException | IllegalArgumentException damaged) {
      throw new FormatException("damaged or encrypted: " + damaged.getMessage(), damaged);
    }
    return archive;
  }

  Optional<byte[]> bytes(String part) {
    return Optional.ofNullable(parts.get(part));
  }

  Xml xml(@Nullable String part) throws IOException {
    byte[] bytes = part == null ? null : parts.get(part);
    return part == null || bytes == null ? Xml.NONE : new XmlReader(part, bytes).whole();
  }

  /** Returns a part's relationships by id, or for the empty name, the package's. */
  Map<String, Relationship> relationshipsOf(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Relationship> all = new LinkedHashMap<>();
    for (Xml entry :
        xml(folder + "_rels/" + part.substring(folder.length()) + ".rels").children()) {
      String type = entry.attribute("Type");
      String target = entry.attribute("Target");
      boolean external = entry.attribute("TargetMode").equals("External");
      all.put(
          entry.attribute("Id"),
          new Relationship(
              type.substring(type.lastIndexOf('/') + 1),
              external ? target : resolve(folder, target),
              external));
    }
    return all;
  }

  static List<String> targets(Map<String, Relationship> relationships, String kind) {
    return relationships.values().stream()
        .filter(it -> it.kind.equals(kind) && !it.external)
        .map(Relationship::target)
        .distinct()
        .toList();
  }

  private static String resolve(String folder, String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.add(step);
      }
    }
    return String.join("/", path);
  }

  private static ZipInputStream open(byte[] zip) {
    return new ZipInputStream(new ByteArrayInputStream(zip), StandardCharsets.ISO_8859_1);
  }
}
