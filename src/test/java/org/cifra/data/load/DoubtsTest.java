package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.Format;
import org.cifra.catalogue.Catalogue;
import org.cifra.job.Example;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is valid, and yet almost surely not meant. */
class DoubtsTest {
  private static final String ADAM =
      "{format: 1, data: {file: data.csv}, endpoints: [{id: e, time: {column: AVAL, unit: days},"
          + " OUTCOME}]}";
  private static final String ADTTE =
      "AVAL,AVALU,CNSR,EVNTDESC\n"
          + "5,DAYS,0,Relapse\n"
          + "6,DAYS,1,Withdrew\n"
          + "7,DAYS,2,Death\n"
          + "8,DAYS,3,No relapse or death\n";
  private static final String TIMED =
      "{format: 1, data: {file: data.csv}, endpoints: [{id: e, time: {from: a, to: b, report:"
          + " hours}, status: s, causes: {c: {codes: 1}}, timepoints: [2]}]}";

  @TempDir Path folder;

  private List<String> warnings(String plan, String data) {
    return new Study(folder).warnings(plan, data);
  }

  @ParameterizedTest
  @EnumSource
  void noExampleRaisesAny(Example example) {
    assertThat(
            TrialLoader.load(Path.of("analysis-plans", example.planName()), Catalogue.names())
                .warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "status: CNSR, censored: [1, 3], causes: {r: {codes: 0}, d: {codes: 2}} | ''",
        "status: EVNTDESC, censored: [Withdrew, No relapse or death], causes: {r: {codes: Relapse},"
            + " d: {codes: Death}} | ''",
        "status: CNSR, censored: [0, 1, 3], causes: {d: {codes: 2}} | censors 1 subject",
        "status: CNSR, censored: [2, 3], causes: {r: {codes: [0, 1]}} | counts an event for 1"
            + " subject",
        "status: EVNTDESC, censored: Withdrew, causes: {r: {codes: [Relapse, Death, No relapse or"
            + " death]}} | counts an event for 1 subject"
      })
  void cnsrIsSetAgainstWhatThePlanCounts(String outcome, String expected) {
    List<String> warnings = warnings(ADAM.replace("OUTCOME", outcome), ADTTE);
    assertThat(warnings)
        .hasSize(expected.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains(expected) && text.contains("CNSR"));
  }

  @Test
  void avaluIsSetAgainstTheUnit() {
    assertThat(
            warnings(
                ADAM.replace(
                    "OUTCOME", "status: CNSR, censored: [1, 2, 3], causes: {r: {codes: 0}}"),
                ADTTE.replace("8,DAYS", "8,Month")))
        .singleElement()
        .asString()
        .contains("as days for 1 subject whose \"AVALU\" is \"Month\"");
  }

  private List<String> ofCovariate(DoubleStream values) {
    return warnings(
        "{format: 1, data: {file: data.csv}, covariates: {x: {}}, endpoints: [{id: e, time:"
            + " {column: t, unit: days}, status: t, causes: {c: {codes: 1}}}]}",
        values.mapToObj(x -> "1," + x + "\n").collect(Collectors.joining("", "t,x\n", "")));
  }

  @ParameterizedTest
  @CsvSource({
    "-99, 1",
    "999, 1",
    "-1 -1, 1",
    "0 0 0, 1",
    "888 888, 1",
    "998 999 999, 2",
    "99, 0",
    "95 95, 0",
    "300, 0"
  })
  void aPlaceholderLiesFarFromTheOtherValues(String added, int expected) {
    assertThat(
            ofCovariate(
                DoubleStream.concat(
                    IntStream.range(40, 80).asDoubleStream(),
                    Stream.of(added.split(" ")).mapToDouble(Double::parseDouble))))
        .hasSize(expected);
  }

  @Test
  void ordinaryCovariatesRaiseNone() {
    Random random = new Random(1);
    List<DoubleSupplier> kinds =
        List.of(
            () -> Math.rint(60 + 12 * random.nextGaussian()),
            () -> Math.rint(10 * Math.exp(1.2 * random.nextGaussian())) / 10,
            () -> Math.floor(3 * random.nextExponential()),
            () -> random.nextInt(3) == 0 ? 100 : 10 * random.nextInt(3),
            () -> random.nextInt(20) - 9);
    for (int trial = 0; trial < 200; trial++) {
      assertThat(
              ofCovariate(DoubleStream.generate(kinds.get(trial % kinds.size())).limit(30 + trial)))
          .isEmpty();
    }
  }

  @Test
  void zeroForNeverIsToldFromRounding() {
    String plan =
        "{format: 1, data: {file: data.csv}, endpoints: [{id: e, time: {column: t, unit: days},"
            + " causes: {c: {at: x}}}]}";
    assertThat(warnings(plan, "t,x\n" + "9,0\n".repeat(4) + "9,1\n9,2\n"))
        .singleElement()
        .asString()
        .contains("\"x\" is 0 for 4 subjects");
    assertThat(warnings(plan, "t,x\n" + "9,0\n9,1\n".repeat(4))).isEmpty();
  }

  @Test
  void aTimeOfDayIsUsedOrPointedOut() {
    String data =
        "a,b,s\n"
            + "2021-03-28T23:00+01:00,2021-03-29T02:00+02:00,1\n"
            + "2021-01-04 9:30 AM,2021-01-04 2:00 PM,1\n";
    assertThat(warnings(TIMED, data))
        .hasSize(2)
        .allMatch(text -> text.contains("time of day for 2 subjects"));
    assertThat(warnings(TIMED.replace("hours", "hours, elapsed: false"), data)).isEmpty();
    assertThat(warnings(TIMED, "a,b,s\n2021-01-04T00:00:00,2021-01-05T00:00:00,1\n")).isEmpty();
    Output output =
        new Study(folder).run(TIMED.replace("hours", "hours, elapsed: true"), data, Format.HTML);
    assertThat(output.warnings()).isEmpty();
    assertThat(output.value("e,,cif,,c,,,2,estimate")).isEqualTo(0.5);
    assertThat(output.value("e,,follow-up,,,,,,max")).isCloseTo(4.5, within(1e-12));
    assertThat(output.folder().resolve("report.html"))
        .content()
        .contains("with its time of day", "a day is 24 hours");
  }

  @ParameterizedTest
  @ValueSource(strings = {", timepoints: [12]", ""})
  void aRoundedTimeIsAtItsTimepoint(String timepoints) {
    String plan =
        "{format: 1, data: {file: data.csv}, endpoints: [{id: e, time: {column: t, unit: months,"
            + " report: weeks}, status: s, causes: {c: {codes: 1}}"
            + timepoints
            + "}]}";
    assertThat(
            new Study(folder)
                .run(plan, "t,s\n2.759754,1\n2.7598,1\n3.9,1\n4,1\n")
                .value("e,,cif,,c,,,12,estimate"))
        .isEqualTo(0.25);
  }

  @Test
  void theReportListsTheDoubtsButNotTheAdviceOrTheMasksWeakness() throws IOException {
    String plan =
        Files.readString(Path.of("analysis-plans/dates.yaml"))
                .replace("data/simulated-trial.csv", "data.csv")
            + Study.BRIEF
            + "interim: {planned-events: 900, cutoff: 2036-01-01, mask: true} # GUESS: why\n";
    Output output =
        new Study(folder)
            .run(
                plan,
                Files.readString(Path.of("analysis-plans/data/simulated-trial.csv")),
                Format.HTML);
    assertThat(output.warnings()).hasSize(3);
    for (String audience : List.of("open", "closed")) {
      assertThat(output.in(audience).html().text())
          .contains("The cut-off, 2036-01-01, is", "1 line marked as a guess")
          .doesNotContain("default seed", "Check the", folder.toString());
    }
  }
}
