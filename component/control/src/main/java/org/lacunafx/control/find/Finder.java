package org.lacunafx.control.find;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.text.Change;
import org.lacunafx.text.Replacements;
import org.lacunafx.text.Search;
import org.lacunafx.text.SearchException;
import org.lacunafx.text.Selection;

/** Finds, counts, marks and replaces the matches of whatever the find bar asks for. */
final class Finder {
  /** The bar, as far as this needs it. */
  interface Bar {
    /** Returns what to look for, if anything valid. */
    Optional<Search> search();

    boolean isOpen();

    void say(String message, boolean error);
  }

  /** Past this length, matches are counted again after a pause, not after each key. */
  private static final int LONG_TEXT = 200_000;

  private static final Duration SECOND_LOOK = Duration.ofSeconds(5);

  private final EditorState state;
  private final Display display;
  private final Bar bar;
  private final BackgroundSearch searches;
  private final PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(250));
  private Hits hits = new Hits(List.of());
  private boolean replacing;

  Finder(EditorState state, Display display, Bar bar) {
    this.state = state;
    this.display = display;
    this.bar = bar;
    searches = new BackgroundSearch(state, this::failed);
    pause.setOnFinished(finished -> recount());
  }

  /** Selects the first match from the start of the selection on, as the query is typed. */
  void findHere() {
    find(matches -> selectFrom(matches, selection().from()));
  }

  void step(boolean forward) {
    find(
        matches -> {
          if (forward) {
            selectFrom(matches, selection().to());
          } else {
            select(matches, matches.firstFrom(selection().from()) - 1);
          }
        });
  }

  void stop() {
    searches.cancel();
    pause.stop();
    hideHits();
  }

  void follow(Change<?, ?> change) {
    searches.follow(change);
    hits.follow(change);
  }

  void refresh() {
    if (!bar.isOpen() || replacing) {
      return;
    }
    if (state.main().document().length() < LONG_TEXT) {
      recount();
    } else {
      pause.play(); // Not from the start, or a text that keeps changing would put it off for ever.
    }
  }

  void recount() {
    if (!searches.isRunning() && bar.isOpen()) { // One under way asks again by itself.
      find(matches -> {});
    }
  }

  void replace(String with) {
    substitute(
        with,
        all -> {
          Replacements one = all.only(selection());
          state.run(
              (document, at) -> {
                int tail = document.length() - at.to();
                return document.substitute(one) > 0 ? Selection.at(document.length() - tail) : at;
              });
          step(true);
        });
  }

  void replaceAll(String with) {
    substitute(
        with,
        all -> {
          int[] count = {0};
          state.edit(
              session ->
                  session.run(
                      (document, at) -> {
                        count[0] = document.substitute(all);
                        return session.selection();
                      }));
          state.revealCaret();
          find(matches -> bar.say(Messages.format("find.replaced", count[0]), false));
        });
  }

  private void substitute(String with, Consumer<Replacements> apply) {
    search()
        .ifPresent(
            it ->
                searches.start(
                    it,
                    (search, text) -> search.replacements(text, with),
                    (all, missed) -> {
                      // The offsets are the main text's, and must be used only once.
                      state.leaveStory();
                      state.keepPrimary();
                      replacing = true;
                      try {
                        // The pattern has just shown that it finishes, so a second look need not be
                        // in the background.
                        apply.accept(
                            missed.isEmpty()
                                ? all
                                : it.withTimeLimit(SECOND_LOOK)
                                    .replacements(state.main().document().text(), with));
                      } catch (SearchException failure) {
                        failed(failure);
                      } finally {
                        replacing = false;
                      }
                    }));
  }

  private void find(Consumer<Hits> then) {
    search()
        .ifPresent(
            it ->
                searches.start(
                    it,
                    (search, text) -> new Hits(search.all(text)),
                    (matches, missed) -> {
                      missed.forEach(matches::follow);
                      showHits(matches);
                      bar.say(Messages.format("find.count", matches.size()), matches.isEmpty());
                      then.accept(matches);
                      if (!missed.isEmpty()) {
                        pause.play();
                      }
                    }));
  }

  private Optional<Search> search() {
    searches.cancel();
    Optional<Search> search = bar.search();
    if (search.isEmpty()) {
      hideHits();
    }
    return search;
  }

  private void selectFrom(Hits matches, int offset) {
    select(matches, matches.firstFrom(offset));
  }

  private void select(List<Selection> matches, int index) {
    if (!matches.isEmpty()) {
      int wrapped = Math.floorMod(index, matches.size());
      state.goTo(it -> it.select(matches.get(wrapped)));
      bar.say(Messages.format("find.position", wrapped + 1, matches.size()), false);
    }
  }

  private void failed(RuntimeException failure) {
    hideHits();
    bar.say(
        failure instanceof SearchException
            ? Messages.get("find.gaveUp")
            : Messages.format("find.badReplacement", Objects.toString(failure.getMessage())),
        true);
  }

  private void hideHits() {
    showHits(new Hits(List.of()));
  }

  private void showHits(Hits found) {
    hits = found;
    display.showHits(found);
  }

  private Selection selection() {
    return state.main().selection();
  }
}
