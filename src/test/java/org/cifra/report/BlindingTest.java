package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.Format;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.interim.Mask;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The open package and the mask. */
class BlindingTest {
  private static final String PLAN =
      """
      # Zorbamab against a sugar pill.
      format: 1
      study: {id: Z-1, title: Zorbamab or sugar pill}
      data: {file: data.csv, subject: USUBJID}
      treatment: {column: ARM, arms: {PBO: Sugar pill, ZLO: Zorbamab, ZHI: Zorbamab plus}}
      covariates: {AGE: {}, REGION: {levels: [Europe, Asia, Americas]}}
      populations: {all: {label: Given PBO or more, where: {ARM: [PBO, ZLO, ZHI]}}}
      endpoints:
        - id: zorbamab-failure
          population: all
          time: {from: RANDDT, to: LSTALVDT, report: months}
          causes: {relapse: {label: Relapse on Zorbamab, at: RELDT}, death: {at: LSTALVDT, when: {DTHFL: Y}}}
          adjust: [AGE]
          subgroups: [REGION]
          dependence: {imputations: 2}
      methods: {seed: 987654}
      design: {simulations: 100, allocation: 0.4, scenarios: {s: {model: fine-gray, ratio: 0.5, incidence: 0.5}}}
      interim: {cutoff: 2022-06-30, planned-events: 100, earlier-looks: [20], planned-subjects: 600, mask: true}
      """;

  @TempDir static Path folder;
  private static Output first;

  @BeforeAll
  static void runOnce() throws IOException {
    first = run("first", PLAN, 1);
  }

  private static Output run(String name, String plan, long shuffle) throws IOException {
    List<String> rows = Files.readAllLines(Path.of("analysis-plans/data/simulated-trial.csv"));
    List<String> arms =
        new ArrayList<>(
            IntStream.range(1, rows.size())
                .mapToObj(i -> List.of("PBO", "ZLO", "ZHI").get(i % 3))
                .toList());
    Collections.shuffle(arms, new Random(shuffle));
    String data =
        rows.get(0)
            + "\n"
            + IntStream.range(1, rows.size())
                .mapToObj(i -> rows.get(i).replaceFirst("Placebo|Active", arms.get(i - 1)))
                .collect(Collectors.joining("\n"));
    return new Study(Files.createDirectory(folder.resolve(name)))
        .run(plan, data, Format.HTML, Format.PDF);
  }

  @Test
  void shufflingTheArmsChangesNoByteOfTheOpenPackageOrOfTheTerminal() throws IOException {
    Output second = run("shuffled", PLAN, 2);
    assertThat(second.in("open").checksums())
        .containsKeys("report.pdf", "report.html", "results.csv")
        .isEqualTo(first.in("open").checksums());
    assertThat(second.summary()).isNotEmpty().isEqualTo(first.summary());
    assertThat(second.warnings()).isEqualTo(first.warnings());
    assertThat(second.in("closed").rows()).isNotEqualTo(first.in("closed").rows());
  }

  @Test
  void aMaskedReportNamesNoArmNoReferenceAndNoSeed() throws IOException {
    Output closed = first.in("closed");
    String[] secrets = {"zorbamab", "sugar", "pbo", "zlo", "zhi", "987654", "allocation"};
    assertThat(Files.readString(closed.folder().resolve("report.html")).toLowerCase(Locale.ROOT))
        .doesNotContain(secrets);
    assertThat(String.join(" ", closed.pdfPages()))
        .contains("Arm C vs Arm B", "arms: withheld")
        .doesNotContainIgnoringCase(secrets)
        .doesNotContainPattern("(?i)reference(?!s)");
    assertThat(first.in("open").html().text()).doesNotContain("987654");
  }

  @Test
  void whichArmIsTheReferenceChangesNoByteOfAMaskedReport() throws IOException {
    Output other =
        run(
                "reordered",
                PLAN.replace("PBO: Sugar pill, ZLO: Zorbamab,", "ZLO: Zorbamab, PBO: Sugar pill,"),
                1)
            .in("closed");
    for (String file : List.of("report.html", "report.pdf")) {
      assertThat(other.checksums().get(file))
          .as(file)
          .isEqualTo(first.in("closed").checksums().get(file));
    }
    assertThat(other.checksums().get("mask-key.csv"))
        .isNotEqualTo(first.in("closed").checksums().get("mask-key.csv"));
  }

  @Test
  void theKeyLeadsFromEachLetterToItsArmsResults() throws IOException {
    Output closed = first.in("closed");
    List<String> key = Files.readAllLines(closed.folder().resolve("mask-key.csv"));
    assertThat(key).hasSize(4).anyMatch(line -> line.endsWith(",PBO,Sugar pill,reference"));
    for (String line : key.subList(1, 4)) {
      String[] cells = line.split(",");
      assertThat(closed.value("zorbamab-failure,masked,follow-up,,," + cells[0] + ",,,median"))
          .isEqualTo(closed.value("zorbamab-failure,,follow-up,,," + cells[1] + ",,,median"));
    }
  }

  @Test
  void theSeedOrdersTheLettersAndARealLetterIsNotUsed() {
    List<Level> arms = List.of(new Level("A", "Arm A"), new Level("1", "Drug"));
    assertThat(
            IntStream.range(0, 200)
                .filter(seed -> new Mask(arms, seed).arms().equals(arms))
                .count())
        .isBetween(75L, 125L);
    assertThat(new Mask(arms, 1).letters()).extracting(Level::code).containsExactly("B", "C");
  }

  @Test
  void everyPageSaysWhoMayReadItAndTheBoardsPageIsTheFirst() throws IOException {
    assertThat(Examples.interim("open").pdfPages())
        .allMatch(page -> page.contains("Open · cut-off 2023-09-30"));
    assertThat(Examples.interim("closed").pdfPages())
        .allMatch(page -> page.contains("Closed · cut-off 2023-09-30"))
        .first()
        .asString()
        .contains(
            "boundary is not crossed",
            "±",
            "Conditional",
            "Death without relapse",
            "repeated looks");
  }
}
