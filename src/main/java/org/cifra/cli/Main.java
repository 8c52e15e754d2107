package org.cifra.cli;

import static java.util.Objects.requireNonNull;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.Cifra;
import org.cifra.input.Fault;
import org.cifra.input.Refusal;
import org.cifra.input.TemporaryFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code cifra} command. */
@Command(
    name = "cifra",
    description =
        "Turns a statistical analysis plan and a trial's data into a competing-risks report.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      RunCommand.class,
      ValidateCommand.class,
      InitCommand.class,
      ExampleCommand.class,
      VerifyCommand.class,
      ExportRCommand.class,
      QualifyCommand.class,
      TemplatesCommand.class,
      SchemaCommand.class
    },
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done, also when something was not estimable",
      "1:a check failed, or anything else went wrong",
      "2:the plan, the data or the command line is wrong"
    })
public final class Main {
  static final int FAILED = 1;
  private static final int WRONG_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            ConsoleWriter.to(System.out, "stdout"),
            ConsoleWriter.to(System.err, "stderr"),
            arguments));
  }

  /** Runs the command, and gives its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(Path.class, Main::path)
            .setExecutionExceptionHandler((failure, unused, parsed) -> explain(failure, err));
    try {
      // Java cannot do much at all in a folder that it cannot name.
      requireNonNull(Path.of(System.getProperty("user.dir")));
      return command.execute(arguments);
    } catch (InvalidPathException e) {
      return explain(e, err);
    } catch (OutOfMemoryError e) {
      err.println(
          "cifra: out of memory; nothing was written. Allow more: set JAVA_OPTS=-Xmx8g for"
              + " bin/cifra, or use java -Xmx8g -jar cifra.jar.");
      return FAILED;
    } catch (UnsatisfiedLinkError e) {
      err.println(
          "cifra: Java cannot load a system library that it needs for figures ("
              + e.getMessage()
              + "). Install FreeType and HarfBuzz, or use --formats csv.");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof Refusal) {
      List<String> faults = String.valueOf(failure.getMessage()).lines().toList();
      faults.forEach(err::println);
      err.println(
          faults.size() + (faults.size() == 1 ? " fault" : " faults") + "; nothing was written.");
      return WRONG_INPUT;
    }
    Optional<Throwable> ofMachine =
        Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .filter(
                cause ->
                    cause instanceof TemporaryFolder.Unusable
                        || cause instanceof InvalidPathException)
            .findFirst();
    if (ofMachine.isPresent()) {
      err.println(
          "cifra: "
              + (ofMachine.get() instanceof InvalidPathException path
                  ? unnameable(path)
                  : ofMachine.get().getMessage()));
    } else if (failure instanceof IOException) {
      String why = failure instanceof AccessDeniedException ? "no permission for " : "";
      err.println(
          "cifra: the output cannot be written: "
              + why
              + failure.getMessage()
              + ". Check the folder's permissions and free space, and close the earlier report if"
              + " it is open.");
    } else {
      err.println(
          "cifra: an internal error stopped the run, and nothing was written. Please report it with"
              + " the lines below.");
      failure.printStackTrace(err);
    }
    return FAILED;
  }

  private static String unnameable(InvalidPathException path) {
    return Fault.quote(path.getInput())
        + " is not a file name that Java can open here. If it has letters beyond ASCII, the locale"
        + " is not installed, or is not one of UTF-8: set LC_ALL=C.UTF-8.";
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(unnameable(e));
    }
  }

  static Optional<Console> terminal() {
    return Optional.ofNullable(System.console());
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"cifra " + Cifra.version()};
    }
  }
}
