package org.cifra.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cifra.testing.Output;
import org.cifra.testing.Read;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A guessed plan runs as it is, and finds the trial's true counts. */
class StartingPlanTest {
  @TempDir Path folder;

  private Output initThenRun(Path data) throws IOException {
    Path plan = folder.resolve("plan.yaml");
    Files.writeString(plan, StartingPlan.of(List.of(data), null, plan).text());
    assertThat(plan).content().contains("# GUESS");
    Output output = Output.of(plan, folder.resolve("out"));
    assertThat(output.warnings()).singleElement().asString().contains("marked as a guess");
    return output;
  }

  @ParameterizedTest
  @CsvSource({
    "colon-adam, 'ttrec,,events,,recurrence,Obs', 177",
    "colon-adam/adsl.xpt, 'ttrec,,events,,recurrence,Lev', 172",
    "colon-adam/adtte.xpt, 'os,,events,,death,', 452",
    "colon.csv, 'first-event,,events,,recurrence,Obs', 177",
    "pbc.csv, 'first-event,,events,,event-2,', 125"
  })
  void theExamplesNeedNoEditing(String file, String row, int count) throws IOException {
    assertThat(initThenRun(Path.of("analysis-plans/data", file)).value(row + ",,,n"))
        .isEqualTo(count);
  }

  @Test
  void datesAndAwkwardCodes() throws IOException {
    String data =
        """
        Patient;Arm;Randomised;Relapse;Last seen;Died
        1;Drug: 5 mg, #1;2021-01-01;2021-02-01;2021-03-01;Y
        2;[Placebo];2021-01-01;;2021-03-01;Y
        3;[Placebo];2021-01-01;;2021-04-01;N
        """;
    Output output = initThenRun(new Study(folder).write("my data.txt", data));
    assertThat(output.value("first-event,,events,,death,[Placebo],,,n")).isEqualTo(1);
    assertThat(output.value("first-event,,logrank,,relapse,,Arm=Drug: 5 mg, #1,,df")).isEqualTo(1);
  }

  @Test
  void whatCannotBeGuessedIsLeftToFillIn() {
    Study study = new Study(folder);
    String plan =
        StartingPlan.of(
                List.of(study.write("odd.csv", "a,b\n1,x\n2,y\n")),
                null,
                folder.resolve("plan.yaml"))
            .text();
    assertThat(study.faults(study.write("plan.yaml", plan)))
        .isNotEmpty()
        .allMatch(fault -> fault.contains("FILL-IN"));
  }

  @Test
  void aRepeatedSubjectIsNotHiddenAndPlaceboIsTheReference() {
    Study study = new Study(folder);
    String plan =
        StartingPlan.of(
                List.of(
                    study.write(
                        "d.csv", Study.DATA.replace(",B,", ",P,") + "P01,1,relapse,A,63\n")),
                null,
                folder.resolve("plan.yaml"))
            .text();
    assertThat(plan).contains("arms: [P, A]");
    assertThat(study.faults(study.write("plan.yaml", plan)))
        .singleElement()
        .asString()
        .contains("subject P01 has a second row");
  }

  private StartingPlan.Drafted draft(String data) {
    return StartingPlan.of(
        List.of(new Study(folder).write("data.csv", data)), null, folder.resolve("plan.yaml"));
  }

  @Test
  void anUnknownUnitIsNotGuessedAndASecondEventIsOffered() {
    String data =
        "id,ptime,pstat,futime,death\n1,30,0,30,1\n2,25,1,424,1\n3,46,1,46,1\n4,92,0,92,0\n";
    StartingPlan.Drafted drafted = draft(data);
    assertThat(drafted.notes()).anyMatch(note -> note.contains("\"ptime\" and \"pstat\""));
    assertThat(drafted.text()).contains("label: Death");
    Study study = new Study(folder);
    assertThat(study.faults(drafted.text(), data))
        .singleElement()
        .asString()
        .contains("\"unit\" still has FILL-IN");
    Output output =
        study.run(drafted.text().replace("FILL-IN", "months").replace("# pstat:", "pstat:"), data);
    assertThat(output.value("first-event,,events,,pstat,,,,n")).isEqualTo(2);
    assertThat(output.value("first-event,,events,,death,,,,n")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"status, 1, 2", "censor, 0, 1"})
  void censoringThatCouldBeEitherCodeIsLeftOpen(String column, int one, int other) {
    assertThat(draft("days," + column + "\n5," + one + "\n6," + other + "\n").text())
        .contains("censored: FILL-IN");
  }

  @Test
  void whatCnsrCensorsIsNoCause() {
    StartingPlan.Drafted drafted =
        draft(
            "USUBJID,PARAMCD,AVAL,AVALU,CNSR,EVNTDESC\n"
                + "1,P,5,DAYS,0,Relapse\n"
                + "2,P,6,DAYS,1,No relapse or death\n"
                + "3,P,7,DAYS,2,Death\n");
    assertThat(drafted.text()).contains("censored: [No relapse or death, Death]", "# death: {");
    assertThat(drafted.notes()).singleElement().asString().contains("\"Death\"");
  }

  @Test
  void bandsGoByValueAndNamibiaStays() {
    assertThat(
            draft(
                    "days,event,band,land,smokes\n"
                        + "1,0,>80,NA,Y\n"
                        + "2,1,65-80,ZA,NA\n"
                        + "3,1,<65,US,N\n"
                        + "4,0,9-10,US,N\n")
                .text())
        .contains(
            "band: {levels: [9-10, \"<65\", 65-80, \">80\"]}",
            "land: {levels: [NA, US, ZA]}",
            "smokes: {levels: [N, Y]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"118.dta", "pspp.sav"})
  void valueLabelsAreOfferedAndFindTheControl(String file) {
    assertThat(
            StartingPlan.of(List.of(Read.FILES.resolve(file)), null, folder.resolve("plan.yaml"))
                .text())
        .contains("arms: {2: Placebo, 1: Active}");
  }
}
