package org.lacunafx.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import javafx.print.Printer;
import javax.print.DocFlavor;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.StreamPrintServiceFactory;

/** A printer that JavaFX can find, made of the JDK's own PostScript driver and a buffer. */
final class PostScriptPrinter {
  private static final String NAME = "Lacuna's test printer";
  private static final ByteArrayOutputStream OUTPUT = new ByteArrayOutputStream();

  static {
    PrintService driver =
        StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
            DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
            .getPrintService(OUTPUT);
    // Java will not list a service that writes to a stream, so this hides that it does.
    PrintServiceLookup.registerService(
        (PrintService)
            Proxy.newProxyInstance(
                PostScriptPrinter.class.getClassLoader(),
                new Class<?>[] {PrintService.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "getName" -> NAME;
                      case "equals" -> proxy == arguments[0];
                      default -> method.invoke(driver, arguments);
                    }));
  }

  private PostScriptPrinter() {}

  static Printer find() {
    return Printer.getAllPrinters().stream()
        .filter(printer -> printer.getName().equals(NAME))
        .findFirst()
        .orElseThrow();
  }

  /** A job goes on writing after JavaFX has ended it. */
  static boolean isDone() {
    return OUTPUT.toString(ISO_8859_1).contains("%%EOF");
  }

  /** Returns the PostScript of each page printed since the last call. */
  static List<String> takePages() {
    String[] parts = OUTPUT.toString(ISO_8859_1).split("%%Page: \\d+ \\d+", -1);
    OUTPUT.reset();
    return Stream.of(parts).skip(1).map(page -> page.split("showpage", -1)[0]).toList();
  }
}
