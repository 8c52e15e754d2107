package org.cifra.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A guessed plan runs as it is, and finds the trial's true counts. */
class StartingPlanTest {
  @TempDir Path folder;

  private Output initThenRun(Path data) throws IOException {
    Path plan = folder.resolve("plan.yaml");
    Files.writeString(plan, StartingPlan.of(List.of(data), null, plan));
    assertThat(plan).content().contains("# GUESS");
    return Output.of(plan, folder.resolve("out"));
  }

  @ParameterizedTest
  @CsvSource({
    "colon-adam, 'ttrec,,events,,death-without-recurrence,Obs', 13",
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
            List.of(study.write("odd.csv", "a,b\n1,x\n2,y\n")), null, folder.resolve("plan.yaml"));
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
                study.write("d.csv", Study.DATA.replace(",B,", ",P,") + "P01,1,relapse,A,63\n")),
            null,
            folder.resolve("plan.yaml"));
    assertThat(plan).contains("arms: [P, A]");
    assertThat(study.faults(study.write("plan.yaml", plan)))
        .singleElement()
        .asString()
        .contains("subject P01 has a second row");
  }
}
