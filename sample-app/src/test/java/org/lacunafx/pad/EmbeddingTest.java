package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.Spelling;
import org.lacunafx.pad.examples.ChatExample;
import org.lacunafx.pad.examples.FormExample;
import org.lacunafx.spelling.DictionaryFiles;
import org.testfx.util.WaitForAsyncUtils;

class EmbeddingTest extends PadHarness {
  @TempDir Path dictionaries;

  private void until(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(
        20, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
  }

  @Test
  void theChatSendsAMention() throws TimeoutException {
    var chat =
        (BorderPane) WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(ChatExample::create));
    interact(() -> pad.root.setCenter(chat));
    interact(chat.getBottom()::requestFocus);
    write("hi @do");
    until(() -> lookup("@Docs").tryQuery().isPresent());
    type(KeyCode.ENTER, 2);
    var messages = ((ListView<?>) chat.getCenter()).getItems();
    assertEquals(10_001, messages.size());
    until(() -> from(chat.getCenter()).lookup("@Docs").tryQuery().isPresent());
    assertEquals("", ((RichTextEditor) chat.getBottom()).getDocument().text());
  }

  @Test
  void theFormIsBoundAndRestricted() {
    interact(() -> pad.root.setCenter(FormExample.create()));
    RichTextEditor comment = lookup("#comment").query();
    interact(
        () -> {
          comment.execute(EditorAction.SELECT_ALL);
          comment.replaceSelection("new");
          comment.execute(EditorAction.SELECT_ALL);
          comment.execute(EditorAction.ITALIC);
          comment.execute(EditorAction.BOLD);
        });
    assertEquals("<p><strong>new</strong></p>", lookup("#stored").<TextArea>query().getText());
  }

  @Test
  void padStartsWithTheUsersLanguageAndRemembersWords() throws IOException, TimeoutException {
    for (String language : List.of("aa", Locale.getDefault().getLanguage())) {
      Files.writeString(dictionaries.resolve(language + ".aff"), "");
      Files.writeString(
          dictionaries.resolve(language + ".dic"),
          language.equals("aa") ? "1\nother\n" : "1\nown\n");
    }
    Path stored = dictionaries.resolve("settings.properties");
    var settings = new Settings(stored);
    var installed = DictionaryFiles.in(List.of(dictionaries));
    Spelling spelling =
        WaitForAsyncUtils.waitFor(
            WaitForAsyncUtils.asyncFx(
                () ->
                    new Dictionaries(new RichTextEditor(), installed, settings, note -> {})
                        .spelling));
    until(() -> spelling.getChecker() != null && spelling.getChecker().isCorrect("own"));
    interact(() -> settings.dictionary.set("aa"));
    until(() -> spelling.getChecker() != null && spelling.getChecker().isCorrect("other"));
    interact(() -> spelling.getAddedWords().add("Lücke"));
    assertEquals(Set.of("Lücke"), new Settings(stored).addedWords);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege")
  void settingsAreSavedThroughALink() throws IOException {
    Path stored = Files.createFile(dictionaries.resolve("kept.properties"));
    Path link = Files.createSymbolicLink(dictionaries.resolve("settings.properties"), stored);
    new Settings(link).pages.set(true);
    assertTrue(Files.isSymbolicLink(link));
    assertTrue(new Settings(stored).pages.get());
  }

  @Test
  void twoPadsKeepEachOthersWords() {
    Path stored = dictionaries.resolve("settings.properties");
    var one = new Settings(stored);
    var other = new Settings(stored);
    one.addedWords.add("one");
    other.addedWords.add("other");
    one.pages.set(true);
    assertEquals(Set.of("one", "other"), new Settings(stored).addedWords);
  }
}
