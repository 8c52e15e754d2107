package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.catalogue.Catalogue;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that could be read in a way that runs, and is wrong. */
class NoSilentMisreadingTest {
  private static final String SELECTED =
      Study.PLAN + "    population: p\npopulations: {p: {where: {x: CODE}}}\n";
  private static final String DERIVED =
      "{format: 1, data: {file: data.csv}, endpoints: [{id: e, time: {from: a, to: b}, causes: {c:"
          + " {at: b, when: {died: Y}}}}]}";

  @TempDir Path folder;

  private Study study() {
    return new Study(folder);
  }

  /** The twelve subjects with a last column x, whose values go round. */
  private static String with(String... values) {
    List<String> lines = Study.DATA.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> lines.get(i) + "," + (i == 0 ? "x" : values[(i - 1) % values.length]) + "\n")
        .collect(Collectors.joining());
  }

  private int subjects(String plan, String data) {
    return TrialLoader.load(study().prepare(plan, data), Catalogue.names())
        .endpoints()
        .get(0)
        .cohort()
        .size();
  }

  @Test
  void twoStrayQuotesNeverCostASubject() {
    List<String> lines = with("").lines().toList();
    for (int first = 0; first < lines.size(); first++) {
      for (int last = first + 1; last < lines.size(); last++) {
        List<String> bad = new ArrayList<>(lines);
        bad.set(first, bad.get(first).replaceFirst(",x?$", ",\"tall"));
        bad.set(last, bad.get(last) + "6\"");
        assertThat(study().faults(Study.PLAN, String.join("\n", bad)))
            .singleElement()
            .asString()
            .contains("joins lines " + (first + 1) + " to " + (last + 1));
      }
    }
  }

  @Test
  void aNoteOfSeveralLinesIsOneCell() {
    assertThat(
            subjects(
                Study.PLAN,
                with("\"Seen on day 3,\nwith a, b, c, d, e and f\"", "5\" tall", "x\0")))
        .isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Total,62,,,772 | 14 | totals",
        ",62,,, | 14 | totals",
        "Mean:,5.2,,,64.3 | 14 | totals",
        "Total,62 | 14 | totals",
        "id,months,outcome,arm,age | 14 | header",
        ",(months),,,years | 2 | units",
        ",-,,,(years) | 2 | units",
        "Subject,Time to event,How,Arm,Age at entry | 2 | units"
      })
  void aRowThatIsNoSubjectIsNamedAsSuch(String row, int line, String what) {
    List<String> lines = new ArrayList<>(Study.DATA.lines().toList());
    lines.add(line - 1, row);
    assertThat(study().faults(Study.PLAN, String.join("\n", lines)))
        .singleElement()
        .asString()
        .startsWith("data.csv:" + line)
        .contains(what, "Remove it");
  }

  @Test
  void totalsOutsideThePopulationAreOnlyPointedOutAndTotalCanBeALevel() {
    assertThat(study().warnings(SELECTED.replace("CODE", "Y"), with("Y") + "Total,62,,,772,\n"))
        .singleElement()
        .asString()
        .contains("totals");
    assertThat(
            subjects(
                Study.PLAN,
                Study.DATA
                    .replaceAll("(?m)^(?=P0)", "Total,")
                    .replaceAll("(?m)^(?=P1)", "Partial,")
                    .replace("id,", "surgery,id,")))
        .isEqualTo(12);
  }

  @Test
  void cellsThatAreEqualAsNumbersStayApart() {
    assertThat(subjects(SELECTED.replace("CODE", "042"), with("042", "0042", "7"))).isEqualTo(4);
    assertThat(subjects(SELECTED.replace("CODE", "42"), with("042", "7"))).isEqualTo(6);
    assertThat(study().faults(SELECTED.replace("CODE", "42"), with("042", "0042")))
        .anyMatch(fault -> fault.contains("never merged"));
    assertThat(study().warnings(SELECTED.replace("CODE", "250"), with("250", "250.0")))
        .singleElement()
        .asString()
        .contains("6 subjects");
    assertThat(
            study()
                .faults(
                    Study.PLAN.replace("age: {}", "age: {column: x, levels: [1.1, 2]}"),
                    with("1.1", "1.10", "2")))
        .singleElement()
        .asString()
        .contains("\"1.10\"", "never merged");
    assertThat(subjects(SELECTED.replace("CODE", "12"), with("12", "１２", "3"))).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({
    "Y, Yes, N",
    "1, TRUE, 0",
    "1, 1.0, 0",
    "N, no, Y",
    "Dead, Died, Alive",
    "Per protocol, per-protocol, Other"
  })
  void aFlagThatIsSpeltTwoWaysIsRefusedUntilBothAreListed(String code, String twin, String other) {
    assertThat(study().faults(SELECTED.replace("CODE", code), with(code, twin, other)))
        .singleElement()
        .asString()
        .contains('"' + twin + '"', "another spelling");
    assertThat(
            subjects(
                SELECTED.replace("CODE", "[" + code + ", " + twin + "]"), with(code, twin, other)))
        .isEqualTo(8);
  }

  @Test
  void aMissingFlagIsPointedOutUnlessEmptyMeansNo() {
    assertThat(study().warnings(SELECTED.replace("CODE", "Y"), with("Y", "N", "", "Unknown")))
        .singleElement()
        .asString()
        .contains("missing", "6 subjects");
    assertThat(study().warnings(SELECTED.replace("CODE", "Y"), with("Y", ""))).isEmpty();
    assertThat(study().warnings(SELECTED.replace("CODE", "HER2+"), with("HER2+", "HER2-", "")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2021-01-01, 9999-12-31",
    "2021-01-01, 31DEC2099",
    "2021-01-01, 2201-03-04",
    "1900-01-01, 2021-05-06",
    "1970-01-01, 2021-05-06",
    "0001-01-01, 2021-05-06"
  })
  void aPlaceholderDateIsRefused(String from, String to) {
    assertThat(
            study()
                .faults(
                    DERIVED,
                    "a,b,died\n2021-01-05,2021-02-03,Y\n2021-01-06,2022-02-03,N\n"
                        + from
                        + ","
                        + to
                        + ",N\n"))
        .singleElement()
        .asString()
        .startsWith("data.csv:4")
        .contains("no date");
  }

  @Test
  void anOriginAmongItsNeighboursIsADate() {
    assertThat(subjects(DERIVED, "a,b,died\n1970-01-01,1972-02-03,Y\n1931-01-06,2001-02-03,N\n"))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"Плацебо, windows-1251", "Łódź, windows-1250", "対照群, Shift_JIS", "Placébo, MacRoman"})
  void aCodeThatFailsForTheEncodingNamesIt(String code, String encoding) {
    String plan = Study.PLAN.replace("[A, B]", "[" + code + ", B]");
    Path file = study().prepare(plan, "");
    study()
        .write(
            "data.csv",
            Study.DATA.replace(",A,", "," + code + ",").getBytes(Charset.forName(encoding)));
    assertThat(study().faults(file)).singleElement().asString().contains("encoding: ");
    assertThat(
            TrialLoader.load(
                    study()
                        .write(
                            "plan.yaml",
                            plan.replace("subject: id", "subject: id, encoding: " + encoding)),
                    Catalogue.names())
                .warnings())
        .isEmpty();
  }

  @Test
  void textThatWasGarbledBeforeItWasSavedIsNamedAsSuch() {
    assertThat(
            study()
                .faults(
                    Study.PLAN.replace("[A, B]", "[Placébo, B]"),
                    Study.DATA.replace(",A,", ",PlacÃ©bo,")))
        .singleElement()
        .asString()
        .contains("garbled");
  }

  /** Each slip would otherwise lead to the subjects of one arm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[Sugar, Drug] | [Sugar, Drag]",
        "[Sugar, Drug] | [Sugar, Drug, X]}\\npopulations: {p: {where: {arm: [Drug, Suger]}}",
        "status: outcome | status: arm",
        "subject: id | subject: arm",
        "age: {} | age: {column: arm}"
      })
  void noFaultTellsWhoGotWhichArm(String from, String to) {
    String plan =
        Study.PLAN.replace("[A, B]", "[Sugar, Drug]").replace(from, to.replace("\\n", "\n"));
    plan = plan.contains("populations") ? plan.replace("censored: alive", "population: p") : plan;
    List<String> faults =
        study().faults(plan, Study.DATA.replace(",A,", ",Sugar,").replace(",B,", ",Drug,"));
    assertThat(faults)
        .allMatch(fault -> fault.startsWith("plan.yaml"))
        .noneMatch(fault -> fault.matches(".*P\\d\\d.*"));
    assertThat(study().faults(plan, Study.DATA.replace(",B,", ",Sugar,").replace(",A,", ",Drug,")))
        .isEqualTo(faults);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,139", "1.139"})
  void thousandsAreToldFromDecimalsByTheColumnsOtherNumbers(String cell) {
    String plan = Study.PLAN.replace("age: {}", "age: {column: x}");
    Function<String, String> among =
        others -> with((others + " # 30").split(" ")).replace(',', ';').replace("#", cell);
    assertThat(
            study()
                .run(plan, among.apply("150 410 965 282 700"))
                .value("first,,baseline,,,,age,,max"))
        .isEqualTo(1139);
    for (String others : List.of("1 2 3 4 12", "150 410 965 282 1700", "110 120 130 140 150")) {
      assertThat(study().faults(plan, among.apply(others)))
          .singleElement()
          .asString()
          .contains("decimal: comma");
    }
  }
}
