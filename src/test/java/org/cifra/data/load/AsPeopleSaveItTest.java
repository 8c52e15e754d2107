package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cifra.Format;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * However a text file is saved, it gives the clean file's results, or says which key settles it.
 */
class AsPeopleSaveItTest {
  private static final String PLAN =
      """
      format: 1
      data: {file: data.csv, subject: id}
      treatment: {column: arm, arms: [Placébo, Active]}
      covariates: {count: {}, grade: {levels: [0.5, 1]}}
      endpoints:
        - id: e
          time: {from: entry, to: last}
          dependence: {imputations: 2}
          causes: {relapse: {at: relapse}, death: {at: last, when: {died: Y}}}
      """;
  private static final String CLEAN =
      """
      id;arm;count;grade;entry;relapse;last;died
      1;Placébo;1234.5;0.5;2021-01-06;2021-06-24;2021-09-03;Y
      2;Active;980.25;1;2021-02-10;;2022-03-08;Y
      3;Placébo;;1;2021-03-01;;2021-12-01;N
      4;Active;2500;0.5;2021-04-25;2021-05-03;2021-05-03;Y
      """;

  @TempDir Path folder;

  private Output run(String plan, byte[] data) {
    Study study = new Study(folder);
    study.write("data.csv", data);
    return Output.of(study.write("plan.yaml", plan), folder.resolve("out"), Format.HTML);
  }

  private Output run(String plan, String data) {
    return run(plan, data.getBytes(StandardCharsets.UTF_8));
  }

  private static String dates(String pattern) {
    return Pattern.compile("\\d{4}-\\d\\d-\\d\\d")
        .matcher(CLEAN)
        .replaceAll(
            date ->
                LocalDate.parse(date.group())
                    .format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)));
  }

  static Stream<Arguments> variants() {
    return Stream.of(
        Arguments.of(CLEAN.replace(';', ','), "UTF-8", "separated by commas"),
        Arguments.of(CLEAN.replace(';', '|').replace("\n", "\r"), "UTF-8", "separated by bars"),
        Arguments.of(
            "\uFEFF" + CLEAN.replace(';', '\t').replace("\n", "\r\n"),
            "UTF-16LE",
            "UTF-16LE, separated by tabs"),
        Arguments.of(CLEAN, "UTF-16BE", "UTF-16BE"),
        Arguments.of(
            CLEAN.replace('.', ',').replace("1234", "1.234").replace("2500", "2.500"),
            "windows-1252",
            "windows-1252, separated by semicolons; decimal comma"),
        Arguments.of(
            CLEAN.replace(';', ',').replace("1234.5", "\"1,234.5\"").replace("2500", "\"2,500\""),
            "UTF-8",
            "decimal point"),
        Arguments.of(
            "sep=;\nListing of arm, by id\n\n"
                + CLEAN.replace("\n", ";;\n;").replace("id;", ";id;")
                + ";;;\n",
            "UTF-8",
            "header on line 4"),
        Arguments.of(CLEAN.toUpperCase(Locale.ROOT).replace(";", "\u00a0; "), "UTF-8", "4 rows"),
        Arguments.of(CLEAN.replace("é", "e\u0301"), "UTF-8", "4 rows"),
        Arguments.of(dates("ddMMMyyyy").replace(";;", ";.;"), "UTF-8", "4 rows"),
        Arguments.of(dates("dd.MM.yyyy"), "UTF-8", "dates day first"),
        Arguments.of(
            dates("M/d/yy"), "UTF-8", "dates month first; two-digit years as 1969 to 2068"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("variants")
  void theResultsAreTheCleanFilesAndTheAppendixSaysHowItWasRead(
      String text, Charset charset, String said) throws IOException {
    Output clean = run(PLAN, CLEAN);
    Output output = run(PLAN, text.getBytes(charset));
    assertThat(output.rows()).isEqualTo(clean.rows());
    assertThat(output.html().select("li:contains(data.csv)").text()).contains(said);
  }

  static Stream<Arguments> twoWays() {
    String early =
        "id;arm;count;grade;entry;relapse;last;died\n1;Active;7;1;01/02/2021;;03/04/2021;Y\n";
    String thousands = early.replace(";7;", ";1.234;").replace("03/04/2021", "13/04/2021");
    return Stream.of(
        Arguments.of(early, "date-format: day-first", "follow-up,,,,,,max", 62),
        Arguments.of(early, "date-format: month-first", "follow-up,,,,,,max", 62),
        Arguments.of(
            early.replace("03/04/2021", "02/02/2021"),
            "date-format: month-first",
            "follow-up,,,,,,max",
            32),
        Arguments.of(
            early.replace("/2021", "/21").replace("03/04", "13/04"),
            "date-format: day-first",
            "follow-up,,,,,,max",
            72),
        Arguments.of(thousands, "decimal: comma", "baseline,,,,count,,mean", 1234),
        Arguments.of(thousands, "decimal: point", "baseline,,,,count,,mean", 1.234));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("twoWays")
  void aFileThatReadsTwoWaysIsRefusedUntilTheKeyIsGiven(
      String text, String key, String row, double expected) {
    assertThat(new Study(folder).faults(PLAN, text))
        .singleElement()
        .asString()
        .startsWith("data.csv:2")
        .contains('"' + key + '"');
    assertThat(run(PLAN.replace("subject: id", "subject: id, " + key), text).value("e,," + row))
        .isEqualTo(expected);
  }

  @Test
  void aColumnThatThePlanDoesNotUseCanSettleTheOrder() {
    String text =
        "id;arm;count;grade;entry;relapse;last;died;born\n"
            + "1;Active;7;1;01/02/2021;;02/02/2021;Y;12/25/1950\n";
    assertThat(run(PLAN, text).value("e,,follow-up,,,,,,max")).isEqualTo(32);
  }

  @Test
  void aCellInAnotherStyleThanTheRestIsAFault() {
    assertThat(
            new Study(folder).faults(PLAN, dates("dd/MM/yyyy").replace("01/12/2021", "12/31/2021")))
        .singleElement()
        .asString()
        .contains("\"12/31/2021\" for subject 3");
    assertThat(new Study(folder).faults(PLAN, CLEAN.replace("2500", "25,5")))
        .singleElement()
        .asString()
        .contains("\"25,5\" for subject 4");
  }

  @Test
  void anotherEncodingIsNamedInThePlan() {
    Output output =
        run(
            PLAN.replace("Placébo", "Плацебо")
                .replace("subject: id", "subject: id, encoding: cp1251"),
            CLEAN.replace("Placébo", "Плацебо").getBytes(Charset.forName("cp1251")));
    assertThat(output.value("e,,events,,,Плацебо,,,n")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void aPlanMayBeSavedOnWindows(Charset charset) {
    Output clean = run(PLAN, CLEAN);
    String text =
        (charset.name().startsWith("UTF") ? "\uFEFF" : "")
            + PLAN.replace("\n", "\r\n").replace("data.csv", ".\\data.csv");
    assertThat(
            Output.of(
                    new Study(folder).write("plan.yaml", text.getBytes(charset)),
                    folder.resolve("out"))
                .rows())
        .isEqualTo(clean.rows());
  }
}
