package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialLoaderTest {
  @TempDir Path folder;

  private Output run(String plan, String data) {
    return new Study(folder).run(plan, data);
  }

  private List<String> faults(String plan, String data) {
    return new Study(folder).faults(plan, data);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          P05,,relapse,B,65 | column "months" has no value for subject P05, but every subject needs a time
          P05,NA,relapse,B,65 | column "months" has "NA" for subject P05, but every subject needs a time
          P05,-4,relapse,B,65 | column "months" has "-4" for subject P05, but a time cannot be negative
          P05,4d,relapse,B,65 | column "months" has "4d" for subject P05, which is not a number
          P05,1e999,relapse,B,65 | column "months" has "1e999" for subject P05, which is not a number
          P05,4,lost,B,65 | column "outcome" has "lost" for subject P05, which the plan does not declare
          P05,4,,B,65 | column "outcome" has no value for subject P05, but every subject needs one
          P05,4,relapse,Not assigned,65 | column "arm" has "Not assigned" for subject P05, which the plan does not declare
          P05,4,relapse,,65 | column "arm" has no value for subject P05
          P05,4,relapse,B,>65 | column "age" has ">65" for subject P05, which is not a number
          P02,4,relapse,B,65 | subject P02 has a second row; the first is line 3
          P05,4,relapse,B,65,1 | this row has 6 cells, and the header has 5
          P05,4,"relapse,B,65 | a quoted cell in this row is not closed
          """)
  void aBadRowIsNamedWithItsLine(String row, String expected) {
    assertThat(faults(Study.PLAN, Study.DATA.replace("P05,4,relapse,B,65", row)))
        .singleElement()
        .asString()
        .startsWith("data.csv:6: " + expected);
  }

  @Test
  void faultsOfColumnsAndCellsComeTogether() {
    assertThat(
            faults(
                Study.PLAN.replace("status: outcome", "status: outcom"),
                Study.DATA.replace("P05,4", "P05,-4")))
        .hasSize(2)
        .contains(
            "plan.yaml:9: there is no column \"outcom\" in data.csv. Did you mean \"outcome\"?");
  }

  @Test
  void oneBadValueInManyRowsIsOneFault() {
    assertThat(faults(Study.PLAN, Study.DATA.replace("relapse", "progression")))
        .singleElement()
        .asString()
        .contains("for subjects P01, P03, P05, P08, P09 and 1 more");
  }

  @Test
  void aColumnThatOccursTwiceIsNotGuessed() {
    assertThat(faults(Study.PLAN, Study.DATA.replace("\n", ",age\n")))
        .singleElement()
        .asString()
        .contains("more than one column \"age\"");
  }

  @Test
  void cellsAndNamesMatchAfterTrimmingAsNumbersAndIgnoringCase() {
    Output clean =
        run(Study.PLAN.replace("censored: alive", "censored: 0"), Study.DATA.replace("alive", "0"));
    String untidy =
        "\uFEFF"
            + Study.DATA
                .replace("alive", "0.0")
                .replace("death", " DEATH ")
                .replace("months", " Months")
                .replace("\n", "\r\n")
            + ",,,,\r\n";
    assertThat(run(Study.PLAN.replace("censored: alive", "censored: 0"), untidy).rows())
        .isEqualTo(clean.rows());
  }

  @Test
  void aCellThatFitsTwoCodesFitsNeither() {
    assertThat(
            faults(Study.PLAN.replace("[A, B]", "[Ab, aB, B]"), Study.DATA.replace(",A,", ",AB,")))
        .singleElement()
        .asString()
        .contains("\"AB\"");
  }

  @Test
  void aMarkOfMissingnessIsACodeIfThePlanSaysSo() {
    Output output = run(Study.PLAN.replace("[A, B]", "[NA, B]"), Study.DATA.replace(",A,", ",NA,"));
    assertThat(output.value("first,,events,,,NA,,,n")).isEqualTo(6);
  }

  @Test
  void aMissingCovariateLeavesOnlyTheModelsThatUseIt() {
    Output output = run(Study.PLAN, Study.DATA.replace("A,63", "A,.").replace("B,61", "B,N/A"));
    assertThat(output.value("first,,cause-specific,unadjusted,relapse,,,,n")).isEqualTo(12);
    assertThat(output.value("first,,fine-gray,adjusted,relapse,,,,n")).isEqualTo(10);
    assertThat(output.value("first,,subjects,left-out-of-main-model,,,,,n")).isEqualTo(2);
  }

  @Test
  void rowsOutsideThePopulationNeedNotBeValid() {
    String plan =
        Study.PLAN + "    population: treated\npopulations: {treated: {where: {arm: [A, B, C]}}}\n";
    Output output = run(plan, Study.DATA + "P13,,,Screen failure,\n");
    assertThat(output.value("first,,subjects,outside-population,,,,,n")).isEqualTo(1);
    assertThat(output.warnings())
        .singleElement()
        .asString()
        .contains("no row has one of the codes that select in column \"arm\"");
  }

  @Test
  void anEmptyPopulationIsRefused() {
    String plan =
        Study.PLAN + "    population: treated\npopulations: {treated: {where: {arm: Z}}}\n";
    assertThat(faults(plan, Study.DATA))
        .singleElement()
        .asString()
        .contains("no subject is left", "\"A\", \"B\"");
  }

  @Test
  void aValueOnACutBelongsToTheLevelAbove() {
    Output output = run(Study.PLAN.replace("age: {}", "age: {cuts: [65]}"), Study.DATA);
    assertThat(output.value("first,,baseline,,,,age=>=65,,n")).isEqualTo(6);
  }

  @Test
  void likelySlipsGetAWarning() {
    assertThat(run(Study.PLAN, Study.DATA).warnings()).isEmpty();
    assertThat(run(Study.PLAN.replace("[5]", "[5, 365]"), Study.DATA).warnings())
        .singleElement()
        .asString()
        .contains("timepoint 365", "months");
    assertThat(run(Study.PLAN.replace("age: {}", "age: {column: months}"), Study.DATA).warnings())
        .singleElement()
        .asString()
        .contains("is the outcome");
    assertThat(run(Study.PLAN, Study.DATA.replaceAll(",6\\d\n", ",\n")).warnings())
        .singleElement()
        .asString()
        .contains("missing for everyone");
  }
}
