package org.lacunafx.docx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.Conversion;

/**
 * A block, row or cell, with what wraps it and what lies loose beside it. It carries those as
 * attributes, so the text stays flat.
 *
 * @param around its wrappers, outermost first
 */
record Sibling(Xml element, List<Token> around, List<Token> before, List<Token> after) {
  private static final String AROUND = "control/around";
  private static final String BEFORE = "mark/before";
  private static final String AFTER = "mark/after";

  /** Finds siblings among elements as they come. It stays one behind, to see what follows each. */
  static final class Finder {
    private final Predicate<Xml> wanted;
    private final Consumer<Sibling> sink;
    private final List<Token> around = new ArrayList<>();
    private List<Token> loose = new ArrayList<>();
    private @Nullable Sibling latest;
    private int wrappers;

    Finder(Predicate<Xml> wanted, Consumer<Sibling> sink) {
      this.wanted = wanted;
      this.sink = sink;
    }

    void add(Xml element) {
      if (wanted.test(element)) {
        Optional.ofNullable(latest).ifPresent(sink);
        latest = new Sibling(element, List.copyOf(around), loose, new ArrayList<>());
        loose = new ArrayList<>();
      } else if (holdsOne(element)) {
        around.add(
            new Token(
                Token.Kind.OPEN,
                0,
                ++wrappers,
                Wrappers.hashOf(element),
                Wrappers.emptied(element)));
        Wrappers.contentOf(element).forEach(this::add);
        around.remove(around.size() - 1);
        settle();
      } else {
        loose.add(new Token(Token.Kind.ELEMENT, 0, 0, around.size(), element));
        if (loose.size() == 1
            && (element.name().endsWith("End") || element.is("tr"))
            && latest != null
            && latest.around.containsAll(around)) {
          settle();
        }
      }
    }

    /** Returns what lies loose, if there was no sibling to leave it with. */
    List<Token> finish() {
      settle();
      Optional.ofNullable(latest).ifPresent(sink);
      return loose;
    }

    private void settle() {
      if (latest != null) {
        latest.after.addAll(loose);
        loose.clear();
      }
    }

    private boolean holdsOne(Xml element) {
      return element.name().matches("sdt|customXml|ins|moveTo|AlternateContent")
          && Wrappers.contentOf(element).stream().anyMatch(it -> wanted.test(it) || holdsOne(it));
    }
  }

  static List<Sibling> in(Xml parent, Predicate<Xml> wanted) {
    List<Sibling> all = new ArrayList<>();
    Finder finder = new Finder(wanted, all::add);
    Wrappers.contentOf(parent).forEach(finder::add);
    finder.finish();
    return all;
  }

  static Sibling of(Xml element) {
    return new Sibling(element, List.of(), List.of(), List.of());
  }

  /** The role is that of a cell's attributes, or {@code END} for a paragraph's. */
  static Sibling of(
      Xml element, Map<String, String> attributes, Attributes.Role role, PartWriter part) {
    return new Sibling(
        element,
        part.adopt(attributes.get(name(AROUND, role))).start(),
        part.adopt(attributes.get(name(BEFORE, role))).start(),
        part.adopt(attributes.get(name(AFTER, role))).start());
  }

  /** Returns the elements of some siblings, inside the wrappers that they share. */
  static List<Xml> assemble(List<Sibling> siblings, Conversion conversion) {
    List<Token> open = new ArrayList<>();
    Deque<List<Xml>> contents = new ArrayDeque<>(List.of(new ArrayList<>()));
    BiConsumer<List<Token>, Xml> put =
        (around, element) -> {
          while (open.size() > around.size() || !open.equals(around.subList(0, open.size()))) {
            Xml wrapper = Wrappers.filled(open.remove(open.size() - 1), contents.pop(), conversion);
            contents.element().add(wrapper);
          }
          while (open.size() < around.size()) {
            open.add(around.get(open.size()));
            contents.push(new ArrayList<>());
          }
          contents.element().addAll(element.exists() ? List.of(element) : List.of());
        };
    for (Sibling it : siblings) {
      Consumer<Token> beside = token -> put.accept(it.around(token), token.xml());
      it.before.forEach(beside);
      put.accept(it.around, it.element);
      it.after.forEach(beside);
    }
    put.accept(List.of(), Xml.NONE);
    return contents.pop();
  }

  /** Returns as many of the wrappers as a neighbour lies in. */
  List<Token> around(Token neighbour) {
    return around.subList(0, Math.max(0, Math.min(neighbour.link(), around.size())));
  }

  Map<String, String> attributes(Attributes.Role role, Keeper keeper) {
    Map<String, String> all = new HashMap<>();
    if (around.isEmpty() && before.isEmpty() && after.isEmpty()) {
      return all;
    }
    Map.of(AROUND, around, BEFORE, before, AFTER, after)
        .forEach(
            (kind, tokens) -> {
              if (!tokens.isEmpty()) {
                all.put(name(kind, role), keeper.keep(Kept.of(tokens)));
              }
            });
    return all;
  }

  /** A paragraph that is split stays in its wrappers, and between its neighbours. */
  private static String name(String kind, Attributes.Role role) {
    boolean splits = role == Attributes.Role.END && !kind.equals(AFTER);
    return Kept.name(
        kind, !splits ? role : kind.equals(AROUND) ? Attributes.Role.DATA : Attributes.Role.OWN);
  }
}
