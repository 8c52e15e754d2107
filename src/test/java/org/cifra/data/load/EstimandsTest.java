package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a subject's dates to their outcome, and from columns to arms and levels. */
class EstimandsTest {
  private static final String DATED =
      """
      format: 1
      data: {file: data.csv, subject: id}
      treatment: {column: arm, arms: [A, B]}
      endpoints:
        - id: e
          time: {from: entry, to: last}
          horizon: 20
          causes:
            clot: {any-of: {lung: {at: lung}, leg: {at: leg}}}
            death: {at: last, when: {died: Y}}
          intercurrent:
            stop: {at: stop, plus: 2, strategy: STRATEGY}
            swap: {at: swap, strategy: hypothetical}
          timepoints: [1]
      """
          + Study.BRIEF;

  @TempDir Path folder;

  /**
   * Entry is on 1 January, so a day of that month is its own time. The days are those of lung, leg,
   * stop, swap and the last contact; stop acts two days later. The horizon is day 20.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the earliest component        | 9 5 - - 25   | N | treatment-policy   |    | 5  | clot leg
          the first of tied components  | 5 5 - - 25   | N | treatment-policy   |    | 5  | clot lung
          the first of tied causes      | - 5 - - 5    | Y | treatment-policy   |    | 5  | clot leg
          policy only counts            | - 9 3 - 25   | N | treatment-policy   |    | 9  | clot leg stop
          policy tied with a cause      | - 5 3 - 25   | N | treatment-policy   |    | 5  | clot leg
          policy at censoring           | - - 3 - 5    | N | treatment-policy   |    | 5  | censored stop
          policy at the horizon         | - - 18 - 25  | N | treatment-policy   |    | 20 | censored stop
          policy past the horizon       | - - 19 - 25  | N | treatment-policy   |    | 20 | censored
          policy after another censors  | - - 8 6 25   | N | treatment-policy   |    | 6  | censored swap
          hypothetical censors          | - 9 3 - 25   | N | hypothetical       |    | 5  | censored stop
          a cause wins a tie            | - 5 3 - 25   | N | hypothetical       |    | 5  | clot leg
          so does a later cause         | - - 3 - 5    | Y | composite          |    | 5  | death
          on treatment competes         | - 9 3 - 25   | N | while-on-treatment |    | 5  | stop stop
          it acts at censoring          | - - 3 - 5    | N | while-on-treatment |    | 5  | stop stop
          but not after it              | - - 4 - 5    | N | while-on-treatment |    | 5  | censored
          composite is a component      | - 9 3 - 25   | N | composite          |    | 5  | clot component=stop stop
          the earliest intercurrent     | - - 3 4 25   | N | composite          |    | 4  | censored swap
          the first of tied ones        | - - 3 5 25   | N | while-on-treatment |    | 5  | stop stop
          an event at the horizon       | 20 - - - 25  | N | composite          |    | 20 | clot lung
          an event past the horizon     | 21 - - - 25  | Y | composite          |    | 20 | censored
          intercurrent at the horizon   | - - 18 - 25  | N | while-on-treatment |    | 20 | stop stop
          intercurrent past the horizon | - - 19 21 25 | N | while-on-treatment |    | 20 | censored
          an event at the cut-off       | 10 - - - 25  | N | composite          | 10 | 10 | clot lung
          an event past the cut-off     | 11 - - - 25  | N | composite          | 10 | 10 | censored
          intercurrent at the cut-off   | - - 8 - 25   | N | while-on-treatment | 10 | 10 | stop stop
          plus passes the cut-off       | - - 9 - 25   | N | while-on-treatment | 10 | 10 | censored
          policy past the cut-off       | - - 9 - 25   | N | treatment-policy   | 10 | 10 | censored
          the horizon before a cut-off  | 21 - - - 25  | N | composite          | 22 | 20 | censored
          """)
  void oneSubjectWorkedByHand(
      String name,
      String days,
      String died,
      String strategy,
      @Nullable Integer cutoff,
      int time,
      String counted) {
    String dates =
        Stream.of(days.split(" "))
            .map(day -> day.equals("-") ? "" : "2024-01-" + (day.length() == 1 ? "0" : "") + day)
            .collect(Collectors.joining(","));
    Output run =
        new Study(folder)
            .run(
                DATED.replace("STRATEGY", strategy)
                    + (cutoff == null
                        ? ""
                        : "interim: {planned-events: 9, cutoff: 2024-01-" + cutoff + "}"),
                "id,arm,entry,lung,leg,stop,swap,last,died\n"
                    + "1,A,2024-01-01,,,,,2024-01-30,Y\n"
                    + "2,B,2024-01-01,"
                    + dates
                    + ","
                    + died
                    + "\n");
    Output output = cutoff == null ? run : run.in("closed");

    assertThat(output.value("e,,rate,,clot,B,,,subject-years") * 365.25)
        .isCloseTo(time, within(1e-9));
    assertThat(
            output.rows().keySet().stream()
                .filter(
                    key ->
                        key.matches("e,,(events,[^,]*,\\w+|intercurrent,\\w+,),B,,,n")
                            && output.value(key) == 1)
                .map(key -> key.split(","))
                .map(
                    cells ->
                        cells[3].isEmpty()
                            ? cells[4]
                            : cells[3].replaceFirst("component=(?=l)", "")))
        .containsExactlyInAnyOrder(counted.split(" "));
  }

  @Test
  void withTimesPlusIsInTheUnitOfTheDataAndTheHorizonInThatOfTheReport() {
    Output output =
        new Study(folder)
            .run(
                """
                format: 1
                data: {file: data.csv}
                endpoints:
                  - id: e
                    time: {column: weeks, unit: weeks, report: days}
                    horizon: 28
                    status: s
                    censored: 0
                    causes: {event: {any-of: {mild: {codes: 1}, grave: {codes: [2, 3]}}}}
                    intercurrent: {stop: {at: stop, when: {why: harm}, plus: 1, strategy: composite}}
                """
                    + Study.BRIEF,
                "weeks,s,stop,why\n4,1,,\n3,3,1,whim\n3,2,1,harm\n5,2,,\n");
    assertThat(output.value("e,,rate,,event,,,,subject-years") * 365.25)
        .isCloseTo(28 + 21 + 14 + 28, within(1e-9));
    assertThat(
            Stream.of("mild", "grave", "stop")
                .map(id -> output.value("e,,events,component=" + id + ",event,,,,n")))
        .containsExactly(1.0, 1.0, 1.0);
  }

  @Test
  void pooledArmsAndAColumnOfTheirOwnGiveWhatRecodedDataGive() {
    List<String> rows = Study.DATA.lines().skip(1).toList();
    String data =
        "id,months,outcome,given,age,arm\n"
            + rows.stream()
                .map(
                    row -> row.replace(",B,", row.compareTo("P06") < 0 ? ",low," : ",high,") + ",A")
                .collect(Collectors.joining("\n"));
    Output plain = new Study(folder).run(Study.PLAN, Study.DATA);
    Output pooled =
        new Study(folder)
            .run(
                Study.PLAN.replace("[A, B]", "{A: A, B: {codes: [low, high]}}")
                    + "    treatment-column: given\n",
                data);
    assertThat(pooled.rows()).isEqualTo(plain.rows());
  }

  @Test
  void aSensitivityAnalysisReplacesAKeyWholeAndGetsTheCoreResults() {
    Output output =
        new Study(folder)
            .run(
                Study.PLAN
                    + "  - {id: same, sensitivity-of: first}\n"
                    + "  - {id: any, sensitivity-of: first, causes: {any: {codes: [relapse,"
                    + " death]}}}\n",
                Study.DATA);
    List<String> same =
        output.rows().keySet().stream().filter(key -> key.startsWith("same,")).toList();
    same.forEach(
        key ->
            assertThat(output.row(key)).isEqualTo(output.row(key.replaceFirst("same", "first"))));
    assertThat(same.stream().map(key -> key.split(",")[2]))
        .contains("events", "cif", "gray", "logrank", "rate", "cause-specific", "fine-gray")
        .doesNotContain("quantile", "tipping", "predicted-cif", "ph-cause-specific");
    assertThat(output.value("any,,events,,any,,,,n")).isEqualTo(9);
    assertThat(output.rows()).doesNotContainKey("any,,events,,death,,,,n");
  }

  @Test
  void aCovariateNeedOnlyBeInTheFileOfTheEndpointThatUsesIt() {
    Study study = new Study(folder);
    study.write("second.csv", Study.DATA.replace("age", "weight"));
    String plan =
        Study.PLAN.replace("{age: {}}", "{age: {}, weight: {}}")
            + """
              - id: second
                file: second.csv
                time: {column: months, unit: months}
                status: outcome
                censored: alive
                causes: {relapse: {codes: relapse}, death: {codes: death}}
                adjust: [weight]
            """
            + Study.BRIEF;
    Output output = study.run(plan, Study.DATA);
    assertThat(output.value("second,,cause-specific,adjusted,relapse,,weight,,coef"))
        .isEqualTo(output.value("first,,cause-specific,adjusted,relapse,,age,,coef"));
    assertThat(output.rows().keySet())
        .noneMatch(key -> key.startsWith("first,") && key.contains(",weight,"));
    assertThat(study.faults(plan.replace("[age]", "[weight]"), Study.DATA))
        .singleElement()
        .asString()
        .contains("\"weight\"", "data.csv");
    assertThat(study.faults(plan.replace("weight: {}", "weight: {}, height: {}"), Study.DATA))
        .isNotEmpty()
        .allMatch(fault -> fault.contains("\"height\""));
  }

  @Test
  void allLevelsAreTheCodesFoundInTheOrderOfTheirCharacters() {
    String data = Study.DATA.replace("A,69", "A,NA").replace("B,68", "B,100");
    Output all =
        new Study(folder)
            .run(Study.PLAN.replace("age: {}", "age: {levels: all}") + Study.BRIEF, data);
    Output listed =
        new Study(folder)
            .run(
                Study.PLAN.replace("age: {}", "age: {levels: [100, 61, 62, 63, 64, 65, 66]}")
                    + Study.BRIEF,
                data);
    assertThat(all.rows()).isEqualTo(listed.rows());
    assertThat(all.value("first,,baseline,,,,age,,missing")).isEqualTo(1);
  }

  @Test
  void allLevelsTakeTwoSpellingsOfACodeAsOneAsListedLevelsDo() {
    String data =
        Study.DATA
            .replaceAll(",6[12]\n", ",North\n")
            .replace(",63\n", ",north\n")
            .replaceAll(",6\\d\n", ",South\n");
    Output all =
        new Study(folder)
            .run(Study.PLAN.replace("age: {}", "age: {levels: all}") + Study.BRIEF, data);
    assertThat(all.value("first,,baseline,,,,age=North,,n")).isEqualTo(5);
    assertThat(all.rows()).doesNotContainKey("first,,baseline,,,,age=north,,n");
  }
}
