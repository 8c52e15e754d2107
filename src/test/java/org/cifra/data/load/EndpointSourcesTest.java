package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cifra.Format;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Endpoints that are joined from ADaM, or derived from several times. */
class EndpointSourcesTest {
  private static final String DERIVED =
      """
      format: 1
      data: {file: data.csv, subject: id}
      endpoints:
        - id: e
          time: {from: entry, to: last}
          causes: {relapse: {at: relapse}, death: {at: last, when: {died: Y}}}
          timepoints: [1, 10, 31]
      """;
  private static final String DATES =
      """
      id,entry,relapse,last,died
      S1,2021-01-01,2021-01-01,2021-03-01,Y
      S2,2021-01-01,2021-01-10,2021-01-10,Y
      S3,2021-01-01,,2021-01-31,Y
      S4,2021-01-01,,2021-02-01,N
      """;
  private static final String JOINED =
      """
      format: 1
      data: {file: data.csv, subject: USUBJID}
      treatment: {column: ARM, arms: [A, B]}
      populations: {itt: {where: {ITTFL: Y}}}
      endpoints:
        - id: e
          population: itt
          file: adtte.csv
          where: {PARAMCD: PFS}
          time: {column: AVAL, unit: days}
          status: CNSR
          censored: 1
          causes: {event: {codes: 0}}
      """;
  private static final String ADSL = "USUBJID,ARM,ITTFL\n001,A,Y\n002,B,Y\n003,,N\n";
  private static final String ADTTE =
      "USUBJID,AVAL,CNSR,PARAMCD,SEQ\n002,20,1,PFS,1\n001,10,0,PFS,1\n001,15,0,OS,1\n";

  @TempDir Path folder;

  private Study withAdtte(String text) {
    Study study = new Study(folder);
    study.write("adtte.csv", text);
    return study;
  }

  @Test
  void theEarliestEventCountsAndATieGoesToTheCauseListedFirst() throws IOException {
    Output output = new Study(folder).run(DERIVED, DATES, Format.HTML);
    assertThat(output.value("e,,cif,,relapse,,,1,estimate")).isEqualTo(0.25);
    assertThat(output.value("e,,cif,,relapse,,,10,estimate")).isEqualTo(0.5);
    assertThat(output.value("e,,cif,,death,,,31,estimate")).isEqualTo(0.25);
    assertThat(output.html().select("#derivation-1 tbody tr").eachText())
        .containsExactly("relapse 2 2 1", "death 3 1 0");
    String deathFirst =
        DERIVED
            .replace("relapse: {at: relapse}, ", "")
            .replace("Y}}}", "Y}}, relapse: {at: relapse}}");
    assertThat(new Study(folder).run(deathFirst, DATES).value("e,,events,,death,,,,n"))
        .isEqualTo(2);
  }

  @Test
  void aCauseByStatusCanStandBesideOneWithItsOwnTime() {
    String mixed =
        DERIVED.replace("{at: last, when: {died: Y}}", "{codes: Y}")
            + "    status: died\n    censored: N\n";
    assertThat(new Study(folder).run(mixed, DATES).rows())
        .isEqualTo(new Study(folder).run(DERIVED, DATES).rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S3,2021-01-01,2020-12-31,2021-01-31 | \"2020-12-31\" for subject S3, which is before"
            + " entry, \"2021-01-01\" in \"entry\"",
        "S3,2021-01-01,2021-02-01,2021-01-31 | \"2021-02-01\" for subject S3, which is after the"
            + " last contact",
        "S3,2021-01-01,2021-01,2021-01-31 | \"2021-01\" for subject S3, which is a partial date",
        "S3,2021-01-01,44210,2021-01-31 | which is a number, not a date",
        "S3,2021-02-01,,2021-01-31 | column \"last\" has \"2021-01-31\" for subject S3, which is"
            + " before entry",
        "S3,,,2021-01-31 | column \"entry\" has no value for subject S3"
      })
  void anImpossibleDateIsOneFault(String row, String expected) {
    assertThat(new Study(folder).faults(DERIVED, DATES.replace("S3,2021-01-01,,2021-01-31", row)))
        .singleElement()
        .asString()
        .startsWith("data.csv:4")
        .contains(expected);
  }

  @Test
  void aFlagWithoutItsDateIsPointedOut() {
    Output output =
        new Study(folder)
            .run(DERIVED.replace("{at: relapse}", "{at: relapse, when: {died: Y}}"), DATES);
    assertThat(output.warnings())
        .singleElement()
        .asString()
        .contains("for subject S3", "counts as not having happened");
  }

  @Test
  void theDatesExampleMatchesTheTimesThatItsFileAlsoHolds() throws IOException {
    String plan =
        Files.readString(Path.of("analysis-plans/dates.yaml"))
            .replace("data/simulated-trial.csv", "data.csv");
    String given =
        plan.replace("{from: RANDDT, to: LSTALVDT,", "{column: DAYS, unit: days,")
                .replace("at: RELDT", "codes: relapse")
                .replace("at: LSTALVDT, when: {DTHFL: Y}", "codes: death")
            + "    status: EVENT\n    censored: [censored]\n";
    String data = Files.readString(Path.of("analysis-plans/data/simulated-trial.csv"));
    Output derived = new Study(folder).run(plan, data);
    assertThat(derived.rows()).containsAllEntriesOf(new Study(folder).run(given, data).rows());
  }

  @Test
  void theAdamExampleMatchesTheFlatFileAndTakesItsLabels() throws IOException {
    Output adam = Output.of(Path.of("analysis-plans/colon-adam.yaml"), folder, Format.HTML);
    Map<String, Output.Result> flat = new HashMap<>(Examples.named("colon").rows());
    flat.keySet().removeIf(key -> !key.matches("first-event,,(cif|events|event-free),.*"));
    assertThat(flat).hasSizeGreaterThan(100);
    assertThat(adam.rows()).containsAllEntriesOf(flat);
    assertThat(adam.html().select("#main-model-1").text()).contains("Age (years), per 10");
    assertThat(adam.html().select("[id^=baseline]")).hasSize(1);
  }

  @Test
  void theJoinIsByIdAndOnlyThePopulationNeedsARecord() {
    Output output = withAdtte(ADTTE.replace("\n00", "\n")).run(JOINED, ADSL);
    assertThat(output.value("e,,events,,event,A,,,n")).isEqualTo(1);
    assertThat(output.value("e,,follow-up,,,B,,,max")).isEqualTo(20);
    assertThat(output.value("e,,subjects,outside-population,,,,,n")).isEqualTo(1);
  }

  @Test
  void aSubjectWithoutARecordIsNamed() {
    assertThat(withAdtte(ADTTE.replace("002,20,1,PFS", "002,20,1,OS")).faults(JOINED, ADSL))
        .singleElement()
        .asString()
        .startsWith("data.csv:3: subject 002 of the population has no record");
  }

  @Test
  void aSubjectWithTwoRecordsIsNamedWithTheColumnThatTellsThemApart() {
    assertThat(withAdtte(ADTTE).faults(JOINED.replace("    where: {PARAMCD: PFS}\n", ""), ADSL))
        .singleElement()
        .asString()
        .contains("subject 001", "Column \"PARAMCD\"");
    assertThat(withAdtte(ADTTE + "002,25,0,PFS,2\n").faults(JOINED, ADSL))
        .singleElement()
        .asString()
        .contains("subject 002", "Column \"SEQ\"");
  }

  @Test
  void aRecordOfAnUnknownSubjectIsNotDropped() {
    assertThat(withAdtte(ADTTE + "009,5,0,PFS,1\n").faults(JOINED, ADSL))
        .singleElement()
        .asString()
        .contains("\"009\", which is not a subject of data.csv");
  }

  @Test
  void filesThatDisagreeOnAnArmArePointedOut() {
    assertThat(
            withAdtte(ADTTE.replace("SEQ", "ARM").replace("S,1", "S,A"))
                .run(JOINED, ADSL)
                .warnings())
        .singleElement()
        .asString()
        .contains("differ in column \"ARM\" for 1 subject", "subject 002")
        .doesNotContain("\"A\"", "\"B\"");
  }

  @Test
  void adtteCanBeTheOnlyFile() {
    String plan =
        "format: 1\ndata: {file: data.csv, subject: USUBJID}\nendpoints:\n"
            + JOINED
                .substring(JOINED.indexOf("  - id"))
                .replace("    population: itt\n    file: adtte.csv\n", "");
    assertThat(new Study(folder).run(plan, ADTTE).value("e,,events,,,,,,n")).isEqualTo(2);
  }
}
