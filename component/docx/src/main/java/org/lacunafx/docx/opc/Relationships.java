package org.lacunafx.docx.opc;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where one part points. */
public final class Relationships {
  /**
   * One relationship.
   *
   * @param part the full name of the part that it leads to, or empty if the package has none
   */
  public record Link(String id, String type, String target, boolean external, String part) {
    public String kind() {
      return type.substring(type.lastIndexOf('/') + 1);
    }
  }

  private static final Xml EMPTY =
      XmlReader.parse(
          "<Relationships xmlns='" + Namespaces.SCHEMAS + "package/2006/relationships'/>");

  private final Archive archive;
  private final String owner;
  private final Xml root;
  private final Map<String, Xml> entries = new LinkedHashMap<>();
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final Map<List<String>, String> ids = new HashMap<>();
  private int latestId;
  private boolean changed;

  Relationships(Archive archive, String owner, Xml root) {
    this.archive = archive;
    this.owner = owner;
    this.root = root.or(EMPTY);
    root.children().forEach(this::enter);
  }

  static String nameOf(String part) {
    return folderOf(part) + "_rels/" + part.substring(folderOf(part).length()) + ".rels";
  }

  public Collection<Link> all() {
    return links.values();
  }

  public Optional<Link> get(String id) {
    return Optional.ofNullable(links.get(id));
  }

  /** Returns the name of the first part of a kind. */
  public Optional<String> part(String kind) {
    return all().stream()
        .filter(it -> it.kind().equals(kind) && !it.part.isEmpty())
        .map(Link::part)
        .findFirst();
  }

  /** Returns the id of the first relationship to a URL or part, or else the empty string. */
  public String idOf(String type, String target) {
    return ids.getOrDefault(List.of(type, target), "");
  }

  /** Returns the id of a relationship to a URL, which is added if there is none. */
  public String toUrl(String type, String url) {
    String known = idOf(type, url);
    return !known.isEmpty() ? known : add(newId(), type, url, true);
  }

  /** Returns the id of a relationship to a part, which is added if there is none. */
  public String toPart(String type, String part) {
    String known = idOf(type, part);
    return !known.isEmpty() ? known : add(newId(), type, targetOf(part), false);
  }

  /** Returns how this part's relationships spell another part. */
  public String targetOf(String part) {
    return part.startsWith(folderOf(owner)) ? part.substring(folderOf(owner).length()) : "/" + part;
  }

  public String add(String id, String type, String target, boolean external) {
    enter(
        EMPTY
            .named("Relationship")
            .with(Namespaces.declaration(""), null)
            .with("Id", id)
            .with("Type", type)
            .with("Target", target)
            .with("TargetMode", external ? "External" : null));
    changed = true;
    return id;
  }

  public void removeIf(Predicate<Link> test) {
    changed |= links.values().removeIf(test);
    entries.keySet().retainAll(links.keySet());
    ids.values().retainAll(links.keySet());
  }

  String name() {
    return nameOf(owner);
  }

  Optional<Xml> changed() {
    return changed
        ? Optional.of(root.withChildren(List.copyOf(entries.values())))
        : Optional.empty();
  }

  private String newId() {
    do {
      latestId++;
    } while (links.containsKey("rId" + latestId));
    return "rId" + latestId;
  }

  private void enter(Xml entry) {
    String target = entry.attribute("Target");
    boolean external = entry.attribute("TargetMode").equals("External");
    String part =
        external
            ? ""
            : Stream.of(target, target.replace("%20", " "))
                .map(this::resolve)
                .filter(it -> archive.bytes(it).isPresent())
                .findFirst()
                .orElse("");
    Link link =
        new Link(
            entry.attribute("Id"),
            Namespaces.transitional(entry.attribute("Type")),
            target,
            external,
            part);
    entries.put(link.id, entry);
    links.put(link.id, link);
    ids.putIfAbsent(List.of(link.type, part.isEmpty() ? target : part), link.id);
  }

  private String resolve(String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step :
        (target.startsWith("/") ? target : folderOf(owner) + target).split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.add(step);
      }
    }
    return String.join("/", path);
  }

  private static String folderOf(String part) {
    return part.substring(0, part.lastIndexOf('/') + 1);
  }
}
