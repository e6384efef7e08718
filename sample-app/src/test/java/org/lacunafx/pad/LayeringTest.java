package org.lacunafx.pad;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.text.StyledText;

/** The layers of docs/architecture.md. */
class LayeringTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.lacunafx");

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "buffer, ''",
    "text, buffer",
    "document, text",
    "editing, text document",
    "format.., text document com.fasterxml.. org.jsoup.. org.commonmark.. org.mozilla..",
    "docx, text document format format.support format.word javax.xml..",
    "richtextfx, text javafx.. org.fxmisc.. org.reactfx..",
    "styles, ''",
    "control.layout, text document javafx..",
    "control.view, text document editing control.layout javafx..",
    "control, buffer text document editing format styles control.view javafx.. org.kordamp..",
    "pad.., buffer text document format styles control richtextfx javafx.. picocli.. org.fxmisc.."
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

  @Test
  void theViewNeverEdits() {
    var editing =
        Set.of("replace", "splice", "restyle", "restyleParagraphs", "transact", "apply", "load");
    var calls =
        ALL.stream()
            .filter(type -> type.getPackageName().startsWith("org.lacunafx.control."))
            .flatMap(type -> type.getMethodCallsFromSelf().stream())
            .filter(call -> call.getTargetOwner().isAssignableTo(StyledText.class))
            .toList();
    assertFalse(calls.isEmpty());
    assertEquals(
        List.of(), calls.stream().filter(call -> editing.contains(call.getName())).toList());
  }
}
