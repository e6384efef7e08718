package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every Java snippet in the README and the docs compiles, and every link between them leads
 * somewhere.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\(([^:#)]+)(#[^)]*)?\\)");
  private static final String IMPORTS =
      Stream.of(
                  "java.io",
                  "java.nio.file",
                  "java.util",
                  "java.util.concurrent",
                  "java.util.regex",
                  "java.util.stream",
                  "javafx.beans.property",
                  "javafx.application",
                  "javafx.print",
                  "javafx.scene",
                  "javafx.scene.control",
                  "javafx.scene.input",
                  "javafx.scene.layout",
                  "javafx.stage",
                  "org.junit.jupiter.api",
                  "org.testfx.framework.junit5",
                  "org.lacunafx.buffer",
                  "org.lacunafx.control",
                  "org.lacunafx.document",
                  "org.lacunafx.format",
                  "org.lacunafx.pdf",
                  "org.lacunafx.richtextfx",
                  "org.lacunafx.spelling",
                  "org.lacunafx.styles",
                  "org.lacunafx.text",
                  "static org.junit.jupiter.api.Assertions")
              .map(name -> "import " + name + ".*;")
              .collect(Collectors.joining())
          + "import org.fxmisc.richtext.CodeArea; import org.fxmisc.richtext.InlineCssTextArea;\n";

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(it -> it.toString().endsWith(".md")))
          .toList();
    }
  }

  @Test
  void snippetsCompile(@TempDir Path folder) throws IOException {
    var arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    int count = 0;
    for (Path page : pages()) {
      for (MatchResult snippet : SNIPPET.matcher(Files.readString(page)).results().toList()) {
        String name = page.getFileName().toString().replaceAll("\\W", "_") + ++count;
        // Statements get a method, and the few things that the text around them takes as given.
        String source =
            snippet.group(1).matches("(?s)(public )?class .*")
                ? snippet.group(1).replaceFirst("^public ", "")
                : "class "
                    + name
                    + " { RichDocument document; RichTextEditor editor; Scene scene; Path path; void run() throws Exception {\n"
                    + snippet.group(1)
                    + "}}";
        arguments.add(
            Files.writeString(folder.resolve(name + ".java"), IMPORTS + source).toString());
      }
    }
    var errors = new ByteArrayOutputStream();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new)),
        errors::toString);
    assertTrue(count > 10);
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertTrue(
                      Files.exists(page.resolveSibling(link.group(1))),
                      page + ": " + link.group(1)));
    }
  }
}
