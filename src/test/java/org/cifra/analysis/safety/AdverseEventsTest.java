package org.cifra.analysis.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.cifra.Format;
import org.cifra.stats.Confidence;
import org.cifra.stats.Interval;
import org.cifra.stats.compare.Newcombe;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdverseEventsTest {
  private static final String PLAN =
"""
format: 1
data: {file: data.csv, subject: id}
treatment: {column: arm, arms: [A, B]}
populations: {treated: {where: {treated: Y}}}
safety:
  file: events.csv
  where: {emergent: Y}
  population: treated
  time: {from: start, to: last}
  horizon: 20
  onset: onset
  system: system
  term: term
  competing: {death: {at: last, when: {died: Y}}}
  sets: {serious: {where: {serious: Y}}}
""";

  private static final String SUBJECTS =
"""
id,arm,treated,start,last,died
1,A,Y,2024-01-01,2024-01-31,N
2,A,Y,2024-01-01,2024-01-04,N
3,A,Y,2024-01-01,2024-01-08,Y
4,A,Y,2024-01-01,2024-01-31,N
5,B,Y,2024-01-01,2024-01-31,N
6,B,Y,2024-01-01,2024-01-31,N
7,B,N,2024-01-01,2024-01-31,N
""";

  private static final String EVENTS =
"""
id,system,term,onset,serious,emergent
1,Skin,Rash,2024-01-09,N,Y
1,Skin,Rash,2024-01-01,N,Y
3,Skin,Rash,2024-01-08,Y,Y
4,Gut,Nausea,2024-01-20,N,Y
5,Gut,Nausea,2024-01-21,N,Y
2,Gut,Nausea,2024-01-05,N,Y
5,Gut,Nausea,2023-12-31,N,Y
6,Gut,Nausea,,N,Y
7,Gut,Nausea,2024-01-02,N,Y
6,Gut,Nausea,2024-01-02,N,N
""";

  @TempDir Path folder;

  private Study study(String events) {
    Study study = new Study(folder);
    study.write("events.csv", events);
    return study;
  }

  @Test
  void everyRecordIsAccountedFor() {
    Output output = study(EVENTS).run(PLAN, SUBJECTS);
    assertThat(
            Stream.of(
                    "",
                    "counted",
                    "after",
                    "before",
                    "no-onset",
                    "outside-population",
                    "not-selected")
                .map(fate -> output.value("safety,,adverse-events," + fate + ",,,,,records")))
        .containsExactly(10.0, 4.0, 2.0, 1.0, 1.0, 1.0, 1.0);
    assertThat(output.warnings()).anyMatch(warning -> warning.contains("no onset for 1 record"));
  }

  /**
   * In A, rash strikes one of four on day 1, and after a loss one of two on the day of their death.
   */
  @Test
  void theIncidenceAllowsForLossAndForDeath() {
    Output output = study(EVENTS).run(PLAN, SUBJECTS);
    assertThat(output.value("safety,term=Rash,cif,,event,A,,20,estimate"))
        .isCloseTo(1 / 4.0 + 3 / 4.0 / 2, within(1e-12));
    assertThat(output.value("safety,term=Rash,cif,,competing,A,,20,estimate")).isZero();
    assertThat(output.value("safety,term=Rash,events,,event,A,,,n")).isEqualTo(2);
    assertThat(output.value("safety,term=Rash,events,,event,A,,,records")).isEqualTo(3);
    assertThat(output.value("safety,term=Rash,rate,,event,A,,,estimate"))
        .isCloseTo(200 * 365.25 / (1 + 4 + 8 + 20), within(1e-9));
    assertThat(output.value("safety,system=Gut,cif,,competing,A,,20,estimate"))
        .isCloseTo(1 / 3.0, within(1e-12));
    assertThat(output.value("safety,system=Gut,cif,,event,A,,20,estimate"))
        .isCloseTo(1 / 3.0, within(1e-12));
    assertThat(output.value("safety,set=serious,events,,event,A,,,n")).isEqualTo(1);
    assertThat(output.rows().keySet()).noneMatch(key -> key.contains("fine-gray"));
  }

  /** Newcombe (1998), table II, method 10. */
  @ParameterizedTest
  @CsvSource({
    "56, 70, 48, 80, 0.0524, 0.3339",
    "5, 56, 0, 29, -0.0381, 0.1926",
    "0, 10, 0, 20, -0.1611, 0.2775",
    "10, 10, 0, 20, 0.6791, 1"
  })
  void aDifferenceHasNewcombesLimits(
      int events, int size, int otherEvents, int otherSize, double lower, double upper) {
    Confidence confidence = new Confidence(0.95);
    BiFunction<Double, Integer, Newcombe.Risk> risk =
        (p, n) -> new Newcombe.Risk(Interval.logLog(p, p * (1 - p) / n, confidence), n);
    Interval found =
        Newcombe.difference(
            risk.apply((double) events / size, size),
            risk.apply((double) otherEvents / otherSize, otherSize),
            confidence);
    assertThat(found.lower().orNaN()).isCloseTo(lower, within(5e-5));
    assertThat(found.upper().orNaN()).isCloseTo(upper, within(5e-5));
  }

  @Test
  void aTermStaysTextInEveryFormat() throws IOException {
    String term = "=1+1 <b>${x}</b> {\\b R&D}";
    Output output = study(EVENTS.replace("Rash", term)).run(PLAN, SUBJECTS, Format.values());
    assertThat(output.html().select("#adverse-terms-1").text()).contains(term);
    assertThat(output.html().select("svg").text()).contains(term);
    assertThat(String.join(" ", output.pdfPages())).contains(term);
    assertThat(output.rows()).containsKey("safety,term=" + term + ",events,,event,A,,,n");
    assertThat(output.folder().resolve("report.rtf")).content().contains("\\{\\\\b R&D\\}");
    try (XWPFDocument word =
        new XWPFDocument(Files.newInputStream(output.folder().resolve("report.docx")))) {
      assertThat(word.getTables()).anyMatch(table -> table.getText().contains(term));
    }
  }

  @Test
  void rareTermsAreLeftToTheFileOfResults() throws IOException {
    Output output = study(EVENTS).run(PLAN + "  at-least: 0.5\n", SUBJECTS, Format.HTML);
    assertThat(output.html().select("#adverse-terms-1").text())
        .contains("Rash")
        .doesNotContain("Nausea");
    assertThat(output.value("safety,term=Nausea,events,,event,A,,,n")).isEqualTo(1);
  }

  @Test
  void whatCannotBeMeantIsRefused() {
    assertThat(study(EVENTS).faults(PLAN + "  at: 21\n", SUBJECTS))
        .singleElement()
        .asString()
        .contains("after the \"horizon\"");
    assertThat(study(EVENTS.replace("4,Gut", "44,Gut")).faults(PLAN, SUBJECTS))
        .singleElement()
        .asString()
        .contains("events.csv:5", "44");
    assertThat(study(EVENTS.replace("2024-01-09", "2024-01")).faults(PLAN, SUBJECTS))
        .singleElement()
        .asString()
        .contains("partial date");
  }
}
