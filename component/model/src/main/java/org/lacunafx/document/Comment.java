package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A comment with its replies. It is an attribute of its text, so it goes wherever that does.
 *
 * @param id tells it from the document's others
 * @param from where it starts, until the next edit. One in a note is at the note's mark, and one in
 *     a header at 0.
 * @param entries the comment itself, and then the replies
 */
public record Comment(String id, int from, int to, boolean resolved, List<Entry> entries) {
  private static final String PREFIX = "lacuna:comment/";
  private static final Pattern ID = Pattern.compile("[\\w-]+");

  /**
   * What one person wrote.
   *
   * @param time null if its file does not say
   * @param source what a format needs to write it as it was read, or else empty
   */
  public record Entry(String author, @Nullable Instant time, String text, String source) {
    /** Checks for nulls. */
    public Entry {
      requireNonNull(author);
      requireNonNull(text);
      requireNonNull(source);
    }

    /** Returns this with other words. Its source goes, since that has the old ones. */
    public Entry withText(String other) {
      return other.equals(text) ? this : new Entry(author, time, other, "");
    }
  }

  /** Checks that it has an entry, and an id of letters, digits and hyphens. */
  public Comment {
    entries = List.copyOf(entries);
    if (entries.isEmpty() || !ID.matcher(id).matches()) {
      throw new IllegalArgumentException(
          "A comment needs an entry, and an id such as 7, but had \"" + id + "\"");
    }
  }

  /** Returns whether an attribute is a comment. */
  public static boolean isComment(String attribute) {
    return attribute.startsWith(PREFIX);
  }

  /** Reads an attribute as a comment from 0 to 0, if it is one. */
  public static Optional<Comment> of(String attribute, String value) {
    if (!isComment(attribute)) {
      return Optional.empty();
    }
    try {
      Packed fields = new Packed(value);
      return Optional.of(
          new Comment(
              idOf(attribute),
              0,
              0,
              fields.flag(),
              fields.rest(
                  it -> new Entry(it.text(), Revision.timeOf(it.text()), it.text(), it.text()))));
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the attribute that is this comment, for a range of text or else for a point. */
  public Map.Entry<String, String> attribute(boolean range) {
    return Map.entry(
        attributeName(range),
        Packed.of(
            Stream.concat(
                    Stream.of(resolved),
                    entries.stream()
                        .<@Nullable Object>flatMap(
                            it -> Stream.of(it.author, it.time, it.text, it.source)))
                .toArray()));
  }

  String attributeName(boolean range) {
    return (range ? Attributes.Role.RANGE : Attributes.Role.POINT).name(PREFIX + id);
  }

  /** Returns who began it. */
  public String author() {
    return entries.get(0).author;
  }

  /** Returns what they wrote. */
  public String text() {
    return entries.get(0).text;
  }

  /** Returns this as resolved, or as open. */
  public Comment withResolved(boolean on) {
    return new Comment(id, from, to, on, entries);
  }

  /** Returns this with other words in one entry. */
  public Comment withText(int entry, String text) {
    List<Entry> all = new ArrayList<>(entries);
    all.set(entry, all.get(entry).withText(text));
    return new Comment(id, from, to, resolved, all);
  }

  /** Returns this without a reply, of which the first is entry 1. */
  public Comment withoutReply(int entry) {
    List<Entry> all = new ArrayList<>(entries);
    all.subList(1, all.size()).remove(entry - 1);
    return new Comment(id, from, to, resolved, all);
  }

  Comment plus(Entry reply) {
    return new Comment(
        id, from, to, resolved, Stream.concat(entries.stream(), Stream.of(reply)).toList());
  }

  static String idOf(String attribute) {
    int ending = attribute.indexOf('#');
    return attribute.substring(PREFIX.length(), ending < 0 ? attribute.length() : ending);
  }
}
