package org.cifra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.cifra.testing.Durations;
import org.cifra.testing.Study;
import org.cifra.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The R script keeps to the access of closed/, and reads cells as Cifra does or says why not. */
class ExportRTest {
  @TempDir Path folder;

  private void cifra(String... command) {
    PrintWriter said = new PrintWriter(new StringWriter());
    String[] arguments =
        Stream.concat(
                Stream.of(command),
                Stream.of(
                    folder.resolve("plan.yaml").toString(),
                    "--out",
                    folder.resolve("out").toString()))
            .toArray(String[]::new);
    assertThat(Main.run(said, said, arguments)).isZero();
  }

  private String check(String script, int status) throws IOException, InterruptedException {
    Process r =
        new ProcessBuilder(Tools.assume("Rscript").toString(), folder.resolve(script).toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assumeFalse(said.contains("there is no package called"), said);
    assertThat(r.waitFor()).as(said).isEqualTo(status);
    return said;
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theScriptAndItsTableAreAsClosedAsTheirFolder() throws Exception {
    new Study(folder)
        .prepare(Study.PLAN + Study.BRIEF + "interim: {planned-events: 10}", Study.DATA);
    cifra("run", "--formats", "csv");
    Path closed = folder.resolve("out/closed");
    Files.setPosixFilePermissions(closed, PosixFilePermissions.fromString("rwx--x---"));
    cifra("export-r");
    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(closed.resolve("check.R"))))
        .isEqualTo("rw-------");
    check("out/closed/check.R", 0);
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(closed.resolve("check-r.csv"))))
        .isEqualTo("rw-------");
  }

  @Test
  void paddingThatHasNoWidthIsTrimmed() throws Exception {
    new Study(folder)
        .prepare(
            Study.PLAN + Study.BRIEF,
            Study.DATA
                .replace("7,relapse", "7,relapse\u200b")
                .replace("9,death", "9\u00a0,\ufeffdeath"));
    cifra("run", "--formats", "csv");
    cifra("export-r");
    check("out/check.R", 0);
  }

  @Test
  void durationsAreNotChecked() throws Exception {
    new Study(folder).write("data.xlsx", Durations.workbook("[hh]:mm:ss"));
    new Study(folder).write("plan.yaml", Durations.PLAN + Study.BRIEF);
    cifra("run", "--formats", "csv");
    cifra("export-r");
    assertThat(check("out/check.R", 2)).contains("Not checked", "durations");
  }
}
