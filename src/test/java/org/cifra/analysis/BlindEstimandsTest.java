package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cifra.Format;
import org.cifra.catalogue.Catalogue;
import org.cifra.cli.PlanReadBack;
import org.cifra.data.Trial;
import org.cifra.data.load.TrialLoader;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Horizons, pooled arms and a second column of arms, before unblinding and at an interim look. */
class BlindEstimandsTest {
  private static final String PLAN =
      """
      format: 1
      data: {file: data.csv, subject: id}
      treatment: {column: planned, arms: {PBO: Sugar pill, zorb: {label: Zorbamab, codes: [ZLO, ZHI]}}}
      populations: {dosed: {where: {given: [PBO, ZLO, ZHI]}}}
      endpoints:
        - id: e
          label: Failure on ZLO or ZHI
          time: {from: entry, to: last}
          horizon: 30
          causes: {relapse: {any-of: {local: {label: Local on zorb, at: relapse}}}, death: {at: last, when: {died: Y}}}
          intercurrent: {stop: {label: Stopped Zorbamab, at: stop, strategy: hypothetical}}
        - {id: as-treated, sensitivity-of: e, treatment-column: given, population: dosed}
      hypotheses:
        zorb-better: {label: Zorbamab is better, endpoint: e, arm: zorb, measure: gray}
      """
          + Study.BRIEF;
  private static final String LOOK =
      "interim: {cutoff: 2024-03-01, planned-events: 40, mask: true}";

  private static final String CONDUCT =
      """
      format: 1
      data: {file: data.csv}
      treatment: {column: arm, arms: [A, B]}
      endpoints:
        - id: e
          time: {from: entry, to: last}
          horizon: 10
          causes: {relapse: {at: relapse}}
          intercurrent: {stop: {at: stop, strategy: hypothetical}}
      interim: {cutoff: 2024-01-31, planned-events: 3, overdue-days: 5}
      """
          + Study.BRIEF;
  private static final String TWO_EVENTS =
      """
      arm,entry,relapse,stop,last
      A,2024-01-01,2024-01-04,,2024-01-31
      B,2024-01-01,2024-01-06,,2024-01-31
      """;
  private static final String PROJECTED = "e,,conduct,projection,relapse,,,,date";

  @TempDir Path folder;

  private static String data(long shuffle) {
    List<String> arms =
        new ArrayList<>(
            IntStream.range(0, 60)
                .mapToObj(
                    i -> List.of("PBO,PBO", "ZLO,ZLO", "ZHI,ZHI", "ZHI,PBO", "PBO,ZLO").get(i % 5))
                .toList());
    Collections.shuffle(arms, new Random(shuffle));
    Random random = new Random(63);
    StringBuilder data = new StringBuilder("id,planned,given,entry,relapse,stop,last,died\n");
    for (int i = 0; i < arms.size(); i++) {
      LocalDate entry = LocalDate.of(2024, 1, 1).plusDays(i);
      int days = 5 + random.nextInt(40);
      data.append(
          i
              + ","
              + arms.get(i)
              + ","
              + entry
              + ","
              + (i % 3 == 0 ? entry.plusDays(random.nextInt(days)) : "")
              + ","
              + (i % 7 == 0 ? entry.plusDays(4) : "")
              + ","
              + entry.plusDays(days)
              + (i % 4 == 0 ? ",Y\n" : ",N\n"));
    }
    return data.toString();
  }

  private Trial load(String plan, long shuffle) {
    return TrialLoader.load(new Study(folder).prepare(plan, data(shuffle)), Catalogue.names());
  }

  @Test
  void validateSaysTheSameWhoeverGotWhichArm() {
    assertThat(PlanReadBack.of(load(PLAN, 1), false))
        .contains("Stopped Zorbamab")
        .isEqualTo(PlanReadBack.of(load(PLAN, 2), false));
    assertThat(PlanReadBack.of(load(PLAN, 1), true))
        .isNotEqualTo(PlanReadBack.of(load(PLAN, 2), true));
  }

  @Test
  void theOpenPackageIsBlindAndTheMaskedReportNamesNoArmOrCode() throws IOException {
    Output first =
        new Study(Files.createDirectory(folder.resolve("1")))
            .run(PLAN + LOOK, data(1), Format.HTML);
    Output second =
        new Study(Files.createDirectory(folder.resolve("2")))
            .run(PLAN + LOOK, data(2), Format.HTML);
    assertThat(second.in("open").checksums())
        .containsKey("report.html")
        .isEqualTo(first.in("open").checksums());
    assertThat(second.summary()).isEqualTo(first.summary());

    Output closed = first.in("closed");
    assertThat(closed.rows()).isNotEqualTo(second.in("closed").rows());
    assertThat(closed.rows().keySet()).noneMatch(key -> key.contains("hypothesis"));
    assertThat(
            Files.readString(closed.folder().resolve("report.html"))
                .replaceAll("base64,[^\"')]*", ""))
        .doesNotContainIgnoringCase("zorb", "sugar", "pbo", "zlo", "zhi");
    for (String line : Files.readAllLines(closed.folder().resolve("mask-key.csv")).subList(1, 3)) {
      String[] cells = line.split(",");
      assertThat(closed.value("as-treated,masked,rate,,relapse," + cells[0] + ",,,subject-years"))
          .isEqualTo(closed.value("as-treated,,rate,,relapse," + cells[1] + ",,,subject-years"));
    }
  }

  @Test
  void theSecondColumnOfArmsCannotReachTheOpenPackage() {
    Study study = new Study(folder);
    assertThat(study.faults(PLAN.replace("[PBO, ZLO, ZHI]", "[PBO, ZLO]") + LOOK, data(1)))
        .singleElement()
        .asString()
        .contains("selects some of the arms");
    assertThat(study.faults(PLAN + "covariates: {given: {levels: all}}\n" + LOOK, data(1)))
        .singleElement()
        .asString()
        .contains("would show the arms");
  }

  private Output conduct(String plan, String rows) {
    return new Study(folder).run(plan, TWO_EVENTS + rows).in("open");
  }

  /** The last subject is lost on day 4 of 10; the others were followed for as long as planned. */
  @Test
  void thoseWhoFinishedAreNotOverdueAndHaveNoMoreEvents() {
    Output open =
        conduct(
            CONDUCT,
            "A,2024-01-01,,,2024-01-10\n".repeat(20)
                + "B,2024-01-20,2024-01-30,,2024-01-31\n".repeat(20)
                + "A,2024-01-28,,2024-01-29,2024-01-31\n"
                + "B,2024-01-01,,,2024-01-04\n");
    assertThat(open.value("e,,conduct,finished,,,,,n")).isEqualTo(41);
    assertThat(open.value("e,,conduct,overdue,,,,,n")).isEqualTo(1);
    assertThat(open.value("e,,conduct,up-to-date,,,,,n")).isZero();
    assertThat(open.value("e,,conduct,,,,,,completeness")).isCloseTo(416.0 / 422, within(1e-12));
    assertThat(open.reason(PROJECTED)).contains("not expected");
  }

  /**
   * Two events in 4 + 6 + 5 x 10 + 40 days are a hazard of 0.02, and nobody has left otherwise. The
   * 40 who entered at the cut-off expect 40 (1 - exp(-0.02 t)) more: 4 after 5.3 days, and 6.6 by
   * the horizon.
   */
  @Test
  void theProjectionStopsAtEachSubjectsHorizon() {
    String rows =
        "A,2024-01-01,,,2024-01-31\n".repeat(5) + "B,2024-01-31,,,2024-01-31\n".repeat(40);
    assertThat(conduct(CONDUCT.replace("events: 3", "events: 6"), rows).value(PROJECTED))
        .isEqualTo((double) LocalDate.of(2024, 2, 6).toEpochDay());
    assertThat(conduct(CONDUCT.replace("events: 3", "events: 9"), rows).reason(PROJECTED))
        .contains("not expected");
  }

  /** With a hazard of 2 in about 9,000 days, a last day of a thousand subjects gives 0.2 events. */
  @ParameterizedTest
  @ValueSource(strings = {"to: last}", "to: last, elapsed: true}"})
  void thoseADayShortOfTheHorizonAreStillAtRiskForThatDay(String time) {
    String entry = time.contains("elapsed") ? "2024-01-22" : "2024-01-23";
    Output open =
        conduct(
            CONDUCT.replace("to: last}", time), ("B," + entry + ",,,2024-01-31\n").repeat(1000));
    assertThat(open.value("e,,conduct,up-to-date,,,,,n")).isEqualTo(1000);
    assertThat(open.reason(PROJECTED)).contains("not expected");
    assertThat(open.value(PROJECTED.replace("date", "earliest-date")))
        .isEqualTo((double) LocalDate.of(2024, 2, 1).toEpochDay());
  }
}
