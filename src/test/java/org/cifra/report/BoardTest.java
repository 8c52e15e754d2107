package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cifra.Format;
import org.cifra.catalogue.Catalogue;
import org.cifra.cli.PlanReadBack;
import org.cifra.data.load.TrialLoader;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of a board's reports: three arms, two endpoints and adverse events. */
class BoardTest {
  @TempDir Path folder;

  @Test
  void theBoardsPageIsOnePageWithBothBoundariesAndTheHarms() throws IOException {
    List<String> pages = Examples.named("board").in("closed").pdfPages();
    assertThat(pages.get(0))
        .contains(
            "nor is the futility boundary",
            "the chance of crossing at the end",
            "Nominally worse than Heparin",
            "Injection-site bruise",
            "Major bleeding (secondary)",
            "make no allowance for repeated looks");
  }

  @Test
  void twoHypothesesThatAwaitTheSameEventsShareAProjection() throws IOException {
    assertThat(
            Examples.named("board")
                .in("open")
                .html()
                .select(".exhibit:contains(against the number planned)"))
        .hasSize(1);
  }

  @Test
  void theArmsChangeNoByteOfWhatIsOpen() throws IOException {
    Path first = shuffled(1);
    Path second = shuffled(2);
    Function<Path, Output> run = plan -> Output.of(plan, plan.resolveSibling("out"), Format.HTML);
    Function<Path, String> validate =
        plan -> PlanReadBack.of(TrialLoader.load(plan, Catalogue.names()), false);
    Output one = run.apply(first);
    Output other = run.apply(second);
    assertThat(one.in("open").checksums())
        .containsKey("report.html")
        .isEqualTo(other.in("open").checksums());
    assertThat(one.in("open").html().text()).contains("Nausea");
    assertThat(one.summary()).isNotEmpty().isEqualTo(other.summary());
    assertThat(one.warnings()).isEqualTo(other.warnings());
    assertThat(validate.apply(first)).contains("15 terms").isEqualTo(validate.apply(second));
    assertThat(one.in("closed").rows()).isNotEqualTo(other.in("closed").rows());
  }

  /** With the doses pooled. The untreated keep their empty cell. */
  private Path shuffled(int seed) throws IOException {
    Study study = new Study(Files.createDirectory(folder.resolve("seed" + seed)));
    Random random = new Random(seed);
    study.write(
        "events.csv", Files.readString(Path.of("analysis-plans/data/anticoagulant-adae.csv")));
    return study.prepare(
        Files.readString(Path.of("analysis-plans/board.yaml"))
                .replace("data/anticoagulant.csv", "data.csv")
                .replace("data/anticoagulant-adae.csv", "events.csv")
                .replace(
                    "[Heparin, Low dose, High dose]",
                    "{Heparin: Heparin, oral: {codes: [Low dose, High dose]}}")
                .replaceAll("arm: \\w+ dose", "arm: oral")
            + Study.BRIEF,
        Pattern.compile("Heparin|Low dose|High dose")
            .matcher(Files.readString(Path.of("analysis-plans/data/anticoagulant.csv")))
            .replaceAll(arm -> List.of("Heparin", "Low dose", "High dose").get(random.nextInt(3))));
  }
}
