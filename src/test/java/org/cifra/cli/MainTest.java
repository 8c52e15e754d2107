package org.cifra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int cifra(Object... arguments) {
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
  }

  private Path plan(String text) {
    return new Study(folder).prepare(text, Study.DATA);
  }

  @Test
  void aRunShowsTheSummaryAndWhereTheFilesAre() {
    Path target = folder.resolve("out");
    assertThat(cifra("run", plan(Study.PLAN), "--out", target, "--formats", "CSV,html")).isZero();
    assertThat(out.toString())
        .contains("csHR (95% CI)", "3/6", "Wrote " + target.resolve("report.html"));
    assertThat(target.toFile().list()).containsExactlyInAnyOrder("report.html", "results.csv");
  }

  @Test
  void aFileOfAnEarlierRunIsKeptAndPointedOut() throws IOException {
    Files.writeString(folder.resolve("report.pdf"), "old");
    assertThat(cifra("run", plan(Study.PLAN), "--out", folder, "--formats", "csv")).isZero();
    assertThat(err.toString()).contains("report.pdf is from an earlier run");
    assertThat(folder.resolve("report.pdf")).hasContent("old");
  }

  @Test
  void wrongInputGivesStatusTwoAndWritesNothing() {
    Path target = folder.resolve("out");
    assertThat(cifra("run", plan(Study.PLAN.replace("adjust", "ajust")), "--out", target))
        .isEqualTo(2);
    assertThat(cifra("run", folder.resolve("absent.yaml"), "--out", target)).isEqualTo(2);
    assertThat(cifra("run", plan(Study.PLAN), "--out", target, "--formats", "docx")).isEqualTo(2);
    assertThat(cifra("run", plan(Study.PLAN), "--out", folder.resolve("data.csv"))).isEqualTo(2);
    assertThat(cifra()).isEqualTo(2);
    assertThat(target).doesNotExist();
    assertThat(err.toString())
        .contains(
            "Did you mean \"adjust\"?", "no such file", "\"docx\" is not a format", "not a folder")
        .doesNotContain("\tat ");
  }

  @Test
  void helpAndVersion() {
    assertThat(cifra("run", "--help")).isZero();
    assertThat(cifra("--version")).isZero();
    assertThat(out.toString())
        .contains("--formats", "Exit status")
        .containsPattern("cifra \\d+\\.\\d+\\.\\d+");
  }

  @Test
  void theLocaleChangesNoByte() throws IOException {
    Path plan = plan(Study.PLAN);
    cifra("run", plan, "--out", folder.resolve("here"), "--formats", "csv,html");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      cifra("run", plan, "--out", folder.resolve("there"), "--formats", "csv,html");
    } finally {
      Locale.setDefault(before);
    }
    for (String name : List.of("results.csv", "report.html")) {
      assertThat(
              Files.mismatch(
                  folder.resolve("there").resolve(name), folder.resolve("here").resolve(name)))
          .as(name)
          .isEqualTo(-1);
    }
  }

  @Test
  @Timeout(30)
  void longWorkShowsItsStepAndThenErasesIt() throws InterruptedException {
    try (Progress progress = new Progress(new PrintWriter(err), true, Duration.ZERO)) {
      progress.step("Fitting");
      while (!err.toString().contains("Fitting")) {
        Thread.sleep(10);
      }
    }
    assertThat(err.toString()).endsWith("       \r");
  }
}
