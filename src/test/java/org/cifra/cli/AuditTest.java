package org.cifra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cifra.job.Example;
import org.cifra.job.check.Qualification;
import org.cifra.plan.source.InputFile;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.cifra.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that show where a report came from. */
class AuditTest {
  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  private int cifra(Object... arguments) {
    said.getBuffer().setLength(0);
    return Main.run(
        new PrintWriter(said),
        new PrintWriter(said),
        Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
  }

  private Path run(String more) {
    assertThat(
            cifra(
                "run",
                new Study(folder).prepare(Study.PLAN + Study.BRIEF + more, Study.DATA),
                "--out",
                folder.resolve("out"),
                "--formats",
                "csv,html"))
        .isZero();
    return folder.resolve("out");
  }

  private static void edit(Path file, String from, String to) throws IOException {
    assertThat(file).content().contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  @Test
  void noByteDependsOnTheLocaleTheZoneTheFolderOrTheCores() throws Exception {
    List<Map<String, String>> runs = new ArrayList<>();
    for (String machine :
        List.of("a en UTC 1", "b/c tr Pacific/Kiritimati 3", "d ar-EG America/Adak 2")) {
      String[] parts = machine.split(" ");
      Path home = Files.createDirectories(folder.resolve(parts[0]));
      new Study(home).prepare(Study.PLAN, Study.DATA);
      ProcessBuilder command =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Duser.language=" + parts[1].replace("-", " -Duser.country=").split(" ")[0],
                  "-Duser.country=" + parts[1].replaceFirst("^\\w+-?", ""),
                  "-Duser.timezone=" + parts[2],
                  "-XX:ActiveProcessorCount=" + parts[3],
                  "-XX:TieredStopAtLevel=" + parts[3],
                  "-XX:+IgnoreUnrecognizedVMOptions",
                  "-XX:+UnlockDiagnosticVMOptions",
                  "-XX:" + (runs.isEmpty() ? "+" : "-") + "UseLibmIntrinsic",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "run",
                  runs.isEmpty() ? "plan.yaml" : home.resolve("plan.yaml").toString(),
                  "--out",
                  "out" + runs.size(),
                  "--formats",
                  "csv,html,pdf,rtf,docx")
              .directory(home.toFile())
              .redirectErrorStream(true);
      command.environment().put("SOURCE_DATE_EPOCH", "1700000000");
      Process process = command.start();
      assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains("Wrote");
      runs.add(new Output(home.resolve("out" + runs.size()), Map.of(), "", List.of()).checksums());
    }
    assertThat(runs).containsOnly(runs.get(0));
    assertThat(runs.get(0)).containsKeys("manifest.json", "report.pdf", "figures/figure-1.png");
    assertThat(folder.resolve("a/out0/report.html")).content().contains("2023-11-14");
  }

  @Test
  void verifyNamesAChangedOutputInputOrResult() throws IOException {
    Path out = run("");
    assertThat(cifra("verify", out)).isZero();
    edit(out.resolve("report.html"), "Summary", "Summery");
    assertThat(cifra("verify", out)).isEqualTo(1);
    assertThat(said.toString())
        .contains("report.html has changed")
        .doesNotContain("Input", "Result");
    run("");
    edit(folder.resolve("data.csv"), "P12,10,relapse", "P12,10,death");
    assertThat(cifra("verify", out)).isEqualTo(1);
    assertThat(said.toString())
        .contains(
            "data.csv has changed",
            "(first,,events,,relapse,B,,,n): stored 3, now 2.",
            "fine-gray ",
            "comes out differently");
    Files.delete(folder.resolve("data.csv"));
    assertThat(cifra("verify", out)).isEqualTo(1);
    assertThat(said.toString()).contains("data.csv is missing", "no longer runs");
  }

  @Test
  void anotherZlibAndAMacsLitterDoNotFailAFolder() throws Exception {
    Tools.assume("qpdf");
    Path out = folder.resolve("out");
    cifra(
        "run",
        new Study(folder)
            .prepare(Study.PLAN + Study.BRIEF + "interim: {planned-events: 10}", Study.DATA),
        "--out",
        out,
        "--formats",
        "csv,pdf,rtf");
    Path closed = out.resolve("closed");
    Files.createFile(closed.resolve(".DS_Store"));
    Files.createFile(closed.resolve("._report.pdf"));
    Path pdf = closed.resolve("report.pdf");
    String before = InputFile.sha256(pdf).orElseThrow();
    assertThat(
            new ProcessBuilder(
                    "qpdf",
                    "--recompress-flate",
                    "--compression-level=1",
                    "--replace-input",
                    pdf.toString())
                .start()
                .waitFor())
        .isZero();
    edit(closed.resolve("manifest.json"), before, InputFile.sha256(pdf).orElseThrow());
    edit(closed.resolve("manifest.json"), "before\": \"", "before\": \"0");
    // A picture with another last byte, which no reader looks at, has the same pixels.
    byte[] png = Files.readAllBytes(closed.resolve("figures/figure-1.png"));
    String hex = HexFormat.of().formatHex(png, png.length - 8, png.length);
    png[png.length - 1]++;
    replace(closed, "figures/figure-1.png", png);
    replace(
        closed,
        "figures/figure-1.rtf",
        Files.readString(closed.resolve("figures/figure-1.rtf"))
            .replaceFirst(String.join("\n?", hex.split("")), hex.replaceFirst(".$", "0"))
            .getBytes(StandardCharsets.UTF_8));
    assertThat(cifra("verify", closed)).as(said.toString()).isZero();
    assertThat(said.toString()).contains("compressed differently");

    replace(closed, "report.pdf", Files.readAllBytes(out.resolve("open/report.pdf")));
    replace(
        closed, "figures/figure-1.png", Files.readAllBytes(closed.resolve("figures/figure-2.png")));
    assertThat(cifra("verify", closed)).isEqualTo(1);
    assertThat(said.toString())
        .contains("report.pdf comes out differently", "figure-1.png comes out differently");
  }

  /** As if the run had written it so. */
  private static void replace(Path home, String name, byte[] content) throws IOException {
    String before = InputFile.sha256(home.resolve(name)).orElseThrow();
    assertThat(InputFile.sha256(content)).isNotEqualTo(before);
    Files.write(home.resolve(name), content);
    edit(home.resolve("manifest.json"), before, InputFile.sha256(content));
  }

  @Test
  void aCopiedFolderFindsThePlanNearbyOrIsToldWhereItIs() throws IOException {
    Path out = run("");
    Path far = Files.createDirectories(folder.resolve("a/b/c/d/e"));
    Path near = Files.createDirectory(folder.resolve("copy"));
    for (File file : out.toFile().listFiles()) {
      Files.write(far.resolve(file.getName()), Files.readAllBytes(file.toPath()));
      Files.write(near.resolve(file.getName()), Files.readAllBytes(file.toPath()));
    }
    assertThat(cifra("verify", near)).isZero();
    assertThat(cifra("verify", far)).isEqualTo(1);
    assertThat(said.toString()).contains("--plan");
    assertThat(cifra("verify", far, "--plan", folder.resolve("plan.yaml"))).isZero();
  }

  @Test
  void verifyingAnInterimLookShowsNoClosedResult() throws IOException {
    Path out = run("interim: {planned-events: 10}");
    assertThat(cifra("verify", out)).isZero();
    Path stray = Files.copy(out.resolve("closed/report.html"), out.resolve("open/board.html"));
    assertThat(cifra("verify", out.resolve("open"))).isEqualTo(1);
    Files.delete(stray);
    edit(folder.resolve("data.csv"), "P12,10,relapse,B", "P12,10,relapse,A");
    assertThat(cifra("verify", out.resolve("open"))).isZero();
    assertThat(cifra("verify", out)).isEqualTo(1);
    assertThat(said.toString()).contains("that unblinds").doesNotContain("stored");
  }

  /** Format 1, as it was first written. It must open in every release. */
  @Test
  void aManifestOfAnotherVersionIsVerifiedByItsResults() throws IOException {
    Path plan = new Study(folder).prepare(Study.PLAN + Study.BRIEF, Study.DATA);
    Path results =
        Files.writeString(
            folder.resolve("results.csv"),
            "header\nfirst,,cif,,relapse,A,,5,estimate,0.3333333333334,\n");
    Path manifest =
        Files.writeString(
            folder.resolve("manifest.json"),
            """
            {"format": 1, "cifra": "0.0.1", "audience": "everyone", "shells": false, "date": "2025-01-31", "formats": ["csv"],
             "inputs": [{"role": "plan", "file": "plan.yaml", "sha256": "%s"}],
             "templates": [{"role": "built-in", "file": "report.ftlh", "sha256": "0"}],
             "outputs": [{"file": "results.csv", "sha256": "%s"}]}
            """
                .formatted(
                    InputFile.sha256(plan).orElseThrow(), InputFile.sha256(results).orElseThrow()));
    assertThat(cifra("verify", folder)).as(said.toString()).isZero();
    edit(manifest, "\"format\": 1", "\"format\": 2");
    assertThat(cifra("verify", folder)).isEqualTo(2);
    assertThat(said.toString()).contains("later release");
  }

  @Test
  void someoneElsesManifestIsKept() throws IOException {
    Path theirs =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("manifest.json"), "{}");
    run("");
    assertThat(theirs).hasContent("{}");
    assertThat(said.toString()).contains("has no manifest");
  }

  @Test
  void templatesAreWrittenOutUsedAndVerified() throws IOException {
    Path templates = folder.resolve("house");
    assertThat(cifra("templates", templates)).isZero();
    assertThat(templates.toFile().list()).containsExactlyInAnyOrder(new File("templates").list());
    edit(templates.resolve("screen.css"), "812px", "900px");
    assertThat(cifra("templates", templates)).isEqualTo(2);
    assertThat(
            cifra(
                "run",
                new Study(folder).prepare(Study.PLAN + Study.BRIEF, Study.DATA),
                "--out",
                folder.resolve("out"),
                "--formats",
                "html",
                "--templates",
                templates))
        .isZero();
    assertThat(cifra("verify", folder.resolve("out"))).isZero();
    edit(templates.resolve("screen.css"), "900px", "901px");
    assertThat(cifra("verify", folder.resolve("out"))).isEqualTo(1);
    assertThat(said.toString()).contains("screen.css has changed");
  }

  @Test
  void everyExampleIsWrittenOutWholeAndNothingIsOverwritten() throws IOException {
    assertThat(Stream.of(Example.values()).map(Example::planName))
        .containsExactlyInAnyOrder(
            new File("analysis-plans").list((parent, name) -> name.endsWith(".yaml")));
    for (Example example : Example.values()) {
      assertThat(cifra("example", example.keyword(), "--out", folder)).isZero();
      assertThat(cifra("validate", folder.resolve(example.planName()))).isZero();
    }
    edit(folder.resolve("colon.yaml"), "NCCTG", "Us");
    assertThat(cifra("example", "--out", folder)).isEqualTo(2);
  }

  @Test
  void qualificationFailsWhenAValueIsOff() throws IOException {
    String expected =
        "header\n"
            + "death,,cif,,cancer,,,6,estimate,0.215,0.0006,A book\n"
            + "death,,cif,,cancer,,,10,estimate,0.308,0.0006,A book\n"
            + "death,,cif,,cancer,,,11,estimate,0.3,1,A book\n";
    Qualification failed =
        Qualification.of(
            List.of(
                new Qualification.Case(
                    Example.HEAD_AND_NECK, expected.getBytes(StandardCharsets.UTF_8))));
    assertThat(QualifyCommand.report(failed, folder, new PrintWriter(said))).isEqualTo(1);
    assertThat(said.toString()).contains("Failed: 2 of 3");
    assertThat(folder.resolve("qualification.html"))
        .content()
        .contains("The values that failed", "0.308", "no such row");
  }

  /** R runs it in .ci/run. */
  @Test
  void theRScriptHoldsThePlanWithUsersTextAsText() throws IOException {
    assertThat(
            cifra(
                "export-r",
                new Study(folder).prepare(Study.PLAN.replace("demo", "'\"); q() #µ'"), Study.DATA),
                "--out",
                folder.resolve("out")))
        .isZero();
    assertThat(folder.resolve("out/check.R"))
        .content()
        .contains(
            "study = \"\\\"); q() #\\U{b5}\"",
            "path = \"../data.csv\"",
            "list(id = \"death\", codes = c(\"death\"))",
            "library(cmprsk)");
  }
}
