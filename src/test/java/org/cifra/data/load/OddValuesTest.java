package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.sas.SasNumber;
import org.cifra.data.table.CellKind;
import org.cifra.testing.Durations;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers and dates that are not what they seem, and those that are. */
class OddValuesTest {
  private static final String PLAN =
      "{format: 1, data: {file: data.csv}, covariates: {x: {}}, endpoints: [{id: e, time: {column:"
          + " t, unit: days}, status: s, causes: {c: {codes: 1}}}]}";
  private static final String DATED =
      "{format: 1, data: {file: data.csv, date-format: day-first}, endpoints: [{id: e, time: {from:"
          + " a, to: b}, status: s, causes: {c: {codes: 1}}}]}";

  @TempDir Path folder;

  private static String rows(String header, String row, int from, int to, String added) {
    return Stream.concat(
            IntStream.rangeClosed(from, to).mapToObj(String::valueOf), Stream.of(added.split(" ")))
        .map(cell -> row.replace("#", cell) + "\n")
        .collect(Collectors.joining("", header + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "age, 40, 80, -1, 1",
    "age, 0, 17, -1, 1",
    "age, 18, 90, 888, 1",
    "age, 0, 17, 99, 1",
    "bmi, 18, 45, 99, 1",
    "packs, 0, 45, 99, 0",
    "packs, 0, 45, 99 99, 0",
    "score, 0, 40, 100 100 100, 0",
    "score, 50, 70, 100 100, 0",
    "gas, -3, 3, -9, 0",
    "base_excess, 0, 8, -9, 0",
    "gas, -8, 8, -99, 1",
    "grade, 0, 1, -1, 0"
  })
  void aCovariatesPlaceholder(String name, int from, int to, String added, int expected) {
    assertThat(
            new Study(folder)
                .warnings(
                    PLAN.replace("x: {}", name + ": {}"),
                    rows("t,s," + name, "5,1,#", from, to, added)))
        .hasSize(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "400, 9999, 1",
    "5200, 9999, 1",
    "60, 999 999, 1",
    "900, 999, 0",
    "60, 99, 0",
    "60, 365 365 365, 0"
  })
  void aTimesPlaceholder(int longest, String added, int expected) {
    assertThat(new Study(folder).warnings(PLAN, rows("t,s,x", "#,1,1", 1, longest, added)))
        .hasSize(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "997, 997, 1.139 2.045, 1",
    "400, 420, 1.139 1.14 2.045, 1",
    "1, 9, 1.139 2.045, 0",
    "400, 420, 0.139 2.045, 0",
    "400, 420, 410.125, 0"
  })
  void thousandsWithAPoint(int from, int to, String added, int expected) {
    for (String header : List.of("t,s,x", "x,s,t")) {
      String data = rows(header, "#,1,1", from, to, added);
      assertThat(new Study(folder).warnings(PLAN, data))
          .filteredOn(text -> text.contains("thousands"))
          .hasSize(expected);
      assertThat(
              new Study(folder)
                  .warnings(PLAN.replace("data.csv", "data.csv, decimal: point"), data))
          .noneMatch(text -> text.contains("thousands"));
    }
  }

  private static String dated(int year, String added) {
    return IntStream.rangeClosed(1, 12)
            .mapToObj(month -> "3/%d/%d,5/%d/%d,1\n".formatted(month, year, month, year + 1))
            .collect(Collectors.joining("", "a,b,s\n", ""))
        + added.replace(' ', ',').replace(";", ",1\n")
        + ",1\n";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/1/2021 3/4/2201;1/1/2021 4/4/2202",
        "1/1/1900 1/1/2022;2/1/1900 1/1/2022",
        "31/12/99 1/1/2022;9/9/99 1/1/2022"
      })
  void twoPlaceholderDatesDoNotShieldEachOther(String added) {
    assertThat(new Study(folder).faults(DATED, dated(2021, added)))
        .hasSize(2)
        .allMatch(fault -> fault.contains("no date"));
  }

  @Test
  void aDateYearsFromTheRestIsPointedOut() {
    Study study = new Study(folder);
    assertThat(study.warnings(DATED, dated(2005, "31/12/99 1/1/2006")))
        .singleElement()
        .asString()
        .contains("years away");
    assertThat(study.warnings(DATED, dated(2021, "3/4/2002 1/1/2022"))).hasSize(1);
    assertThat(study.warnings(DATED, dated(2000, "31/12/99 1/1/2004"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[hh]:mm:ss", "[h]:mm", "h:mm", "[m]"})
  void aWorkbooksDurationsAreDays(String format) throws IOException {
    Study study = new Study(folder);
    study.write("data.xlsx", Durations.workbook(format));
    assertThat(study.faults(Durations.PLAN.replace("days, report: hours", "hours"), ""))
        .singleElement()
        .asString()
        .contains("unit: days, report: hours");
    assertThat(study.run(Durations.PLAN + Study.BRIEF, "").value("e,,follow-up,,,,,,max"))
        .isEqualTo(48);
  }

  @Test
  void aSasTimeIsSeconds() {
    assertThat(SasNumber.withFormat("TIME8.").cell(3600))
        .isEqualTo(new RawCell("3600", CellKind.SECONDS));
  }

  @ParameterizedTest
  @CsvSource({
    "Death, 0",
    "Death without relapse, 0",
    "Censored at death, 0",
    "Transplant, 0",
    "Withdrew consent, 1",
    "No relapse or death, 1"
  })
  void aCompetingEventMayHaveACnsrOfOne(String description, int expected) {
    assertThat(
            new Study(folder)
                .warnings(
                    "{format: 1, data: {file: data.csv}, endpoints: [{id: e, time: {column: AVAL,"
                        + " unit: days}, status: EVNTDESC, censored: Alive, causes: {r: {codes:"
                        + " Relapse}, d: {codes: "
                        + description
                        + "}}}]}",
                    "AVAL,CNSR,EVNTDESC\n5,0,Relapse\n6,1,Alive\n7,1," + description + "\n"))
        .hasSize(expected);
  }

  @Test
  void aNoteAsWideAsTheTableIsStillANote() {
    String data = Study.DATA.replace("\n", ",\n").replace("age,", "age,note");
    assertThat(
            new Study(folder)
                .warnings(
                    Study.PLAN,
                    data.replace(
                        "A,64,", "A,64,\"Seen twice.\nNausea, rash, fever, cough, 2, then well\"")))
        .isEmpty();
    // A swallowed subject may have a slip of its own.
    assertThat(
            new Study(folder)
                .faults(
                    Study.PLAN,
                    data.replace("A,64,", "A,64,\"tall")
                        .replace("P04,3,alive,A,61,", "P04,3,Lost,A,old,6\"")))
        .singleElement()
        .asString()
        .contains("joins lines 4 to 5");
  }
}
