package org.cifra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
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
    assertThat(target.toFile().list())
        .containsExactlyInAnyOrder("report.html", "results.csv", "manifest.json");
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
    assertThat(cifra("run", plan(Study.PLAN), "--out", target, "--formats", "odt")).isEqualTo(2);
    assertThat(cifra("run", plan(Study.PLAN), "--out", folder.resolve("data.csv"))).isEqualTo(2);
    assertThat(cifra()).isEqualTo(2);
    assertThat(target).doesNotExist();
    assertThat(err.toString())
        .contains(
            "Did you mean \"adjust\"?", "no such file", "\"odt\" is not a format", "not a folder")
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
  void validateIsBlindUnlessAsked() {
    assertThat(cifra("validate", plan(Study.PLAN))).isZero();
    String blind = out.toString();
    assertThat(blind)
        .contains(
            "12 of 12 subjects",
            "age: 61 to 69",
            "Timepoints: 5 months",
            "relapse 6; death 3; censored 3",
            "Arms: A (reference); B");
    out.getBuffer().setLength(0);
    Path plan = new Study(folder).prepare(Study.PLAN, Study.DATA.replace("relapse,B", "relapse,A"));
    cifra("validate", plan);
    assertThat(out.toString()).isEqualTo(blind);
    cifra("validate", plan, "--by-arm");
    assertThat(out.toString()).contains("A: 9 subjects");
    assertThat(cifra("validate", plan(Study.PLAN.replace("[A, B]", "[A, C]")))).isEqualTo(2);
  }

  @Test
  void initNeverOverwrites() {
    Path plan = plan("mine");
    assertThat(cifra("init", folder.resolve("data.csv"), "--out", plan)).isEqualTo(2);
    assertThat(plan).hasContent("mine");
    assertThat(cifra("init", folder.resolve("data.csv"), "--out", folder.resolve("plans/new.yaml")))
        .isZero();
    assertThat(cifra("validate", folder.resolve("plans/new.yaml"))).isZero();
  }

  @Test
  void schemaPrintsTheDocumentedFile() throws IOException {
    assertThat(cifra("schema")).isZero();
    assertThat(out.toString()).isEqualTo(Files.readString(Path.of("docs/plan.schema.json")));
  }

  @Test
  void runningOutOfMemorySaysHowToAllowMore() throws IOException, InterruptedException {
    String rows =
        IntStream.range(0, 400_000)
            .mapToObj(i -> "S" + i + "," + i + ",relapse,A," + i + ".5\n")
            .collect(Collectors.joining());
    Path plan = new Study(folder).prepare(Study.PLAN, Study.DATA + rows);
    assertThat(failure("-Xmx24m", plan)).contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void underStrictAWarningStopsTheRun() {
    Path target = folder.resolve("out");
    assertThat(cifra("validate", plan(Study.PLAN), "--strict")).isZero();
    Path doubtful = plan(Study.PLAN.replace("[5]", "[5] # GUESS: round"));
    assertThat(cifra("validate", doubtful)).isZero();
    assertThat(cifra("validate", doubtful, "--strict")).isEqualTo(2);
    assertThat(cifra("run", doubtful, "--strict", "--out", target)).isEqualTo(2);
    assertThat(target).doesNotExist();
  }

  @Test
  void aMissingTemporaryFolderOrLocaleGetsAMessage() throws IOException, InterruptedException {
    Path plan = plan(Study.PLAN + Study.BRIEF);
    assertThat(failure("-Djava.io.tmpdir=" + folder.resolve("gone"), plan))
        .contains("temporary files");
    assertThat(cifra("run", "a\0b")).isEqualTo(2);
    assertThat(err.toString()).contains("LC_ALL").doesNotContain("Exception");
  }

  /** What a run in a program of its own says, which must fail without a stack trace or a file. */
  private String failure(String option, Path plan) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                plan.toString(),
                "--out",
                folder.resolve("out").toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(said).doesNotContain("\tat ");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(folder.resolve("out")).doesNotExist();
    return said;
  }
}
