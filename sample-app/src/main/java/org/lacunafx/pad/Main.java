package org.lacunafx.pad;

import java.awt.AWTError;
import java.awt.Toolkit;
import java.io.IOException;
import java.util.OptionalInt;
import java.util.logging.Logger;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. It is not itself an {@code Application}, so converting needs no display. */
@Command(name = "lacuna", description = "Opens Lacuna Pad.", subcommands = Convert.class)
public final class Main implements Runnable {
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A document to open.")
  private @Nullable String file;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  /** Runs the command, and exits with its status. */
  public static void main(String[] arguments) {
    OptionalInt status = QuickJvm.run(arguments);
    System.exit(status.isPresent() ? status.getAsInt() : commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (bad, arguments) -> fail(bad.getCommandLine(), bad.getMessage() + " (see --help)"))
        .setExecutionExceptionHandler(
            (failure, command, parsed) ->
                fail(
                    command,
                    failure instanceof IOException ? failure.getMessage() : failure.toString()));
  }

  private static int fail(CommandLine command, @Nullable String message) {
    command.getErr().println("lacuna: " + message);
    return 1;
  }

  @Override
  public void run() {
    // One jar that holds JavaFX is on the class path by design.
    JAVAFX_LOG.setFilter(
        entry ->
            !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    if (System.getenv().getOrDefault("XMODIFIERS", "").contains("@im=")) {
      findInputMethod();
    }
    Application.launch(PadApplication.class, file == null ? new String[0] : new String[] {file});
  }

  /** JavaFX 21 never tells X11 to read XMODIFIERS, and so misses IBus. AWT does as it starts. */
  private static void findInputMethod() {
    try {
      Toolkit.getDefaultToolkit();
    } catch (AWTError | LinkageError noAwt) {
      JAVAFX_LOG.warning("Input methods may not work: " + noAwt.getMessage());
    }
  }
}
