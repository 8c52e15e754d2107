package org.cifra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.cifra.job.Job;
import org.cifra.job.ReportFile;
import org.cifra.job.check.Verification;
import org.cifra.testing.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users made with release 0.2.0 still works. The files are as that release wrote them. */
class EarlierReleaseTest {
  private static final Path STORED = Path.of("src/test/resources/release-0.2.0");

  @TempDir Path folder;

  @Test
  void itsReportVerifiesAndKeepsEveryRow() throws IOException {
    assertThat(
            Verification.of(STORED.resolve("report"), STORED.resolve("plan.yaml"), null)
                .differences())
        .isEmpty();
    assertThat(Output.of(STORED.resolve("plan.yaml"), folder).rows().keySet())
        .containsAll(Output.read(STORED.resolve("report/results.csv")).keySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "report.ftlh", "blocks.ftlh", "contents.ftlh", "exhibits.ftlh"})
  void itsTemplatesWriteTheReportAllTogetherOrEachAlone(String only) throws IOException {
    Path house =
        only.isEmpty() ? STORED.resolve("house") : Files.createDirectory(folder.resolve("house"));
    if (!only.isEmpty()) {
      Files.copy(STORED.resolve("house").resolve(only), house.resolve(only));
    }
    Job.load(STORED.resolve("plan.yaml"), false, house)
        .run()
        .write(folder, Set.of(ReportFile.HTML, ReportFile.PDF));
    Output output = new Output(folder, Map.of(), "", List.of());
    assertThat(output.html().text()).contains("Fine–Gray model", "relapse", "death");
    assertThat(output.pdfPages().get(0)).contains("Page 1 of ");
  }

  /** A client of every member that its API had. */
  @Test
  void itsClientCompilesAndRuns() throws IOException, InvalidInputException {
    Cifra cifra = Cifra.load(STORED.resolve("plan.yaml"));
    List<String> steps = new ArrayList<>(cifra.warnings());
    DoubleConsumer share = done -> {};
    Report report = cifra.run(steps::add, share);
    List<String> warnings = report.write(folder, EnumSet.of(Format.CSV, Format.valueOf("HTML")));
    assertThat(warnings).isEmpty();
    assertThat(steps).isNotEmpty();
    assertThat(report.summary()).isEqualTo(cifra.run().summary());
    assertThat(folder.resolve(Format.HTML.fileName())).exists();
    assertThat(Format.values()).startsWith(Format.HTML, Format.PDF, Format.CSV, Format.RTF);
    assertThat(Cifra.version()).isNotEqualTo("0.2.0");
    assertThatThrownBy(() -> Cifra.load(folder.resolve("none.yaml")))
        .isInstanceOfSatisfying(
            InvalidInputException.class, refused -> assertThat(refused.faults()).hasSize(1));
  }
}
