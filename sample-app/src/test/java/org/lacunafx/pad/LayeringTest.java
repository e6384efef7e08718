package org.lacunafx.pad;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.text.StyledText;

/** The layers of docs/architecture.md. */
class LayeringTest {
  private static final String CONTROL = "org.lacunafx.control";

  /** The small public types that any part of the control may use. */
  private static final Set<String> VOCABULARY =
      Set.of(
          "EditorAction",
          "EditorCommand",
          "CustomCommand",
          "Coverage",
          "SelectionStyle",
          "Highlighter",
          "Gutter",
          "AttributeType",
          "EditorMenuEvent",
          "ReviewMode",
          "LinkEvent");

  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.lacunafx");

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "buffer, ''",
    "text, buffer",
    "support, ''",
    "document, text support",
    "editing, text document support",
    "format.., text document support com.fasterxml.. org.jsoup.. org.commonmark..",
    "docx.., text document support format format.support format.word javax.xml..",
    "richtextfx, text javafx.. org.fxmisc.. org.reactfx..",
    "styles, ''",
    "spelling, text org.apache.lucene..",
    "words, editing com.ibm.icu..",
    "layout.line, text document",
    "layout.band, text document editing format.word layout.line",
    "layout.page, text document editing layout.line layout.band",
    "layout.paint, text document editing layout.line layout.band layout.page",
    "pdf.font, text document org.apache..",
    "pdf.file, document pdf.font org.apache.. javax.imageio..",
    "pdf, text document editing format format.support layout.. pdf..",
    "control.., buffer text document editing format layout.. styles javafx.. org.kordamp..",
    "pad.., buffer text document format styles control compare pdf richtextfx spelling javafx.. picocli.. org.fxmisc.."
  })
  void eachPackageUsesOnlyWhatItMay(String layer, String allowed) {
    String[] packages =
        Stream.of((layer + " java.. org.jspecify.. " + allowed).strip().split(" "))
            .flatMap(name -> Stream.of(name, "org.lacunafx." + name))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("org.lacunafx." + layer)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(ALL);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "support, ''",
    "view, support",
    "highlight, support",
    "keys, support",
    "state, support highlight",
    "display, support view highlight state",
    "clipboard, support state",
    "find, support keys state display",
    "commands, support view keys state display clipboard find",
    "input, support view keys state display clipboard commands",
    "menus, support view keys state commands",
    "skin, support keys state display find commands input menus"
  })
  void eachPartOfTheControlUsesOnlyThoseBelowIt(String part, String allowed) {
    var parts = List.of((part + " " + allowed).split(" "));
    var used =
        ALL.stream()
            .filter(type -> type.getPackageName().equals(CONTROL + "." + part))
            .flatMap(LayeringTest::usedBy)
            .filter(name -> name.startsWith(CONTROL + "."))
            .map(name -> name.substring(CONTROL.length() + 1))
            .collect(Collectors.toSet());
    assertFalse(used.isEmpty());
    used.removeIf(name -> VOCABULARY.contains(name) || parts.contains(name.split("\\.")[0]));
    assertEquals(Set.of(), used);
  }

  @Test
  void noClassesOfTheControlDependOnOneAnother() {
    Map<String, Set<String>> uses = new HashMap<>();
    ALL.stream()
        .filter(type -> type.getPackageName().startsWith(CONTROL))
        .forEach(
            type ->
                usedBy(type)
                    .forEach(uses.computeIfAbsent(outermost(type), name -> new HashSet<>())::add));
    assertTrue(uses.size() > 40);
    // Whatever uses nothing that is left cannot be in a cycle.
    for (int size = -1; size != uses.size(); ) {
      size = uses.size();
      uses.keySet()
          .removeIf(
              name ->
                  uses.get(name).stream().allMatch(it -> it.equals(name) || !uses.containsKey(it)));
      uses.keySet()
          .removeIf(
              name ->
                  uses.keySet().stream()
                      .noneMatch(it -> !it.equals(name) && uses.get(it).contains(name)));
    }
    assertEquals(Set.of(), uses.keySet());
  }

  @Test
  void suggestionsAndSpellingUseOnlyWhatAnApplicationCould() {
    var features = "Suggestion.*|Spelling|Misspellings|UncheckedText|DocumentWatch";
    var types =
        ALL.stream()
            .filter(it -> outermost(it).matches(CONTROL + "\\.(" + features + ")"))
            .toList();
    assertTrue(types.size() > 6);
    assertEquals(
        List.of(),
        types.stream()
            .flatMap(LayeringTest::usedBy)
            .filter(it -> it.matches("org.lacunafx.(editing|control\\.(?!support)[a-z]+)\\..*"))
            .toList());
  }

  @Test
  void theExamplesUseOnlyExportedPackages() throws IOException {
    String examples = "org.lacunafx.pad.examples";
    Set<String> open = new HashSet<>(Set.of(examples));
    for (URL module :
        Collections.list(getClass().getClassLoader().getResources("module-info.class"))) {
      try (InputStream in = module.openStream()) {
        ModuleDescriptor.read(in).exports().stream()
            .filter(it -> !it.isQualified())
            .forEach(it -> open.add(it.source()));
      }
    }
    classes()
        .that()
        .resideInAPackage(examples)
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("org.lacunafx..")
                .or(resideInAnyPackage(open.toArray(String[]::new))))
        .check(ALL);
  }

  private static Stream<String> usedBy(JavaClass type) {
    return type.getDirectDependenciesFromSelf().stream().map(it -> outermost(it.getTargetClass()));
  }

  private static String outermost(JavaClass type) {
    return type.getBaseComponentType().getName().replaceAll("\\$.*", "");
  }

  @Test
  void theViewNeverEdits() {
    var editing =
        Set.of(
            "replace",
            "splice",
            "restyle",
            "restyleParagraphs",
            "transact",
            "apply",
            "load",
            "paste",
            "substitute");
    var calls =
        ALL.stream()
            .filter(
                type ->
                    type.getPackageName()
                        .matches("org.lacunafx.(control.view|control.display|layout.*)"))
            .flatMap(type -> type.getMethodCallsFromSelf().stream())
            .filter(call -> call.getTargetOwner().isAssignableTo(StyledText.class))
            .toList();
    assertFalse(calls.isEmpty());
    assertEquals(
        List.of(), calls.stream().filter(call -> editing.contains(call.getName())).toList());
  }
}
