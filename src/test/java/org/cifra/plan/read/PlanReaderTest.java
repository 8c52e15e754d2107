package org.cifra.plan.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.catalogue.Catalogue;
import org.cifra.input.Limits;
import org.cifra.plan.Methods;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.endpoint.Variable;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanReaderTest {
  @TempDir Path folder;

  private Plan read(String text) {
    return PlanReader.open(new Study(folder).write("plan.yaml", text), Catalogue.names()).plan();
  }

  private List<String> faults(String text) {
    return new Study(folder).faults(text, Study.DATA);
  }

  @Test
  void defaultsAreFilledIn() {
    Plan plan = read(Study.PLAN);
    Endpoint endpoint = plan.endpoints().get(0);
    assertThat(endpoint.label()).isEqualTo("first");
    assertThat(endpoint.primary().id()).isEqualTo("relapse");
    assertThat(endpoint.time().report()).isEqualTo(TimeUnit.MONTHS);
    assertThat(plan.methods())
        .isEqualTo(
            new Methods(
                Methods.Ties.EFRON,
                0.95,
                Methods.CifVariance.AALEN,
                Methods.CensoringWeights.POOLED,
                1));
  }

  @Test
  void codesAreTextAsTyped() {
    Plan plan = read(Study.PLAN.replace("[A, B]", "[Y, no, 010, 1e3, null, ~, 2021-01-01, 1_000]"));
    assertThat(plan.treatment().levels())
        .extracting(Level::code)
        .containsExactly("Y", "no", "010", "1e3", "null", "~", "2021-01-01", "1_000");
  }

  @Test
  void cutsNameTheirLevels() {
    Plan plan = read(Study.PLAN.replace("age: {}", "age: {cuts: [50, 65]}"));
    assertThat(((Variable.Categorical) plan.covariates().get(0)).levels())
        .extracting(Level::code)
        .containsExactly("<50", "50-<65", ">=65");
  }

  @Test
  void anAliasSharesAPartOfThePlan() {
    String second = "  - {id: second, time: *t, status: outcome, causes: {any: {codes: x}}}\n";
    Plan plan = read(Study.PLAN.replace("time: {", "time: &t {") + second);
    assertThat(plan.endpoints().get(1).time().column().text()).isEqualTo("months");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          adjust: | ajust: | 13: unknown key "ajust" in endpoint "first". Did you mean "adjust"?
          status: | staus: | 9: unknown key "staus" in endpoint "first". Did you mean "status"?
          covariates: | covariate: | 5: unknown key "covariate" in the plan. Did you mean "covariates"?
          status: outcome | label: x | 7: endpoint "first" needs "status"
          column: months, unit | from: a, to: b, unit | 8: the time between dates is in days
          column: months, unit: months | to: last | 8: the "time" of endpoint "first" needs "from"
          {codes: death} | {codes: death, at: died} | 11: cause "death" has "codes" as well as "at"
          {codes: death} | {when: {died: Y}} | 11: cause "death" needs "at"
          timepoints: [5] | sheet: Two | 12: "sheet" is for an endpoint with its own "file"
          subject: id | encoding: klingon | 3: unknown encoding "klingon"
          subject: id | separator: space bar | 3: "separator" cannot be "space bar"
          subject: id | date-format: british | 3: unknown value "british" in "date-format"
          timepoints: [5] | subgroups: [age] | 12: covariate "age" is numeric, and cannot be in "subgroups"
          timepoints: [5] | time-dependent: [age] | 12: covariate "age" has no "onset"
          timepoints: [5] | time-varying: {agee: {form: log}} | 12: "agee" is not the treatment column or a covariate of "adjust". Did you mean "age"?
          timepoints: [5] | time-varying: {arm: {form: step}} | 12: the time-varying effect of "arm" needs "cuts"
          timepoints: [5] | time-varying: {arm: {form: spline, knots: [1, 2]}} | 12: "knots" has 2 times. Give 3 or more.
          timepoints: [5] | time-varying: {arm: {form: log, cuts: [1]}} | 12: "cuts" does not go with the form "log"
          timepoints: [5] | profiles: {old: {values: {age: old}}} | 12: "age" cannot be "old". Give a number.
          adjust: [age] | landmark: 5 | 13: the landmark, 5, is not before every timepoint
          age: {} | age: {onset: age} | 13: "age" is an internal covariate, and cannot be in "adjust": the Fine-Gray model
          imputations: 3 | tau: [0.5, 1] | 14: "tau" cannot be "1". Give values from 0 to 0.95.
          imputations: 3 | imputations: 1 | 14: "imputations" cannot be "1"
          timepoints: [5] | informative: [lost] | 12: "lost" is in "informative", but is not a code of "censored"
          censored: alive | censored:alive | 10: not valid YAML at "censored:alive". Put a space after the colon.
          format: 1 | format: 2 | 1: the plan has format 2, and this release reads format 1
          format: 1 | format: one | 1: "format" cannot be "one"
          unit: months | unit: month | 8: unknown value "month" in "unit". Did you mean "months"?
          unit: months | unit: eons | 8: unknown value "eons" in "unit". Use one of: "hours", "days"
          [A, B] | [A] | 4: "arms" has only "A"
          [A, B] | [A, B, A] | 4: "A" is listed twice in "arms"
          [A, B] | {A: Drug, high dose, B: Placebo} | 4: "high dose" has no label
          [A, B] | {A: Drug, B: Drug} | 4: two arms have the label "Drug"
          [A, B] | [A, B | 4: not valid YAML
          age: {} | age: {per: 0} | 5: "per" cannot be "0". Give a number above 0.
          age: {} | age: {cuts: [65, 50]} | 5: "cuts" cannot be "50". Give numbers in rising order.
          age: {} | age: {per: 2, levels: [a, b]} | 5: covariate "age" has both "levels" and "per"
          age: {} | age: {}, arm: {} | 5: covariate "arm" has the name of the treatment column
          [age] | [aeg] | 13: unknown covariate "aeg" in "adjust". Did you mean "age"?
          [age] | [weight] | 13: unknown covariate "weight" in "adjust". Declare it under "covariates".
          [age] | [arm] | 13: "arm" is the treatment
          adjust: | strata: | 13: covariate "age" is numeric, and cannot be in "strata"
          [5] | [5, -1] | 12: "timepoints" cannot be "-1"
          [5] | [5, 5.0] | 12: the time "5.0" is listed twice
          timepoints: [5] | primary: deaht | 12: unknown cause "deaht" in "primary". Did you mean "death"?
          timepoints: [5] | population: itt | 12: unknown population "itt"
          timepoints: [5] | status: arm | 12: "status" is given twice, here and on line 9
          censored: alive | censored: death | 11: the code "death" is in both "censored" and cause "death"
          death: {codes | censored: {codes | 11: a cause cannot be called "censored"
          {codes: death} | death | 11: "death" must hold keys and values
          - id: first | - id: [first] | 7: "id" takes one value here, not a list
          study: {id: demo} | skip: [cif] | 2: "cif" cannot be skipped
          study: {id: demo} | skip: [grey] | 2: unknown analysis "grey" in "skip". Did you mean "gray"?
          study: {id: demo} | methods: {confidence: 95} | 2: "confidence" cannot be "95"
          {id: demo} | !!java.net.URL [x] | 2: the YAML tag "!!java.net.URL" is not allowed
          {id: demo} | {id: !custom x} | 2: the YAML tag "!custom" is not allowed
          """)
  void oneSlipGivesOneFaultWithItsLine(String good, String bad, String expected) {
    assertThat(Study.PLAN).contains(good);
    assertThat(faults(Study.PLAN.replace(good, bad)))
        .singleElement()
        .asString()
        .startsWith("plan.yaml:" + expected);
  }

  @Test
  void everyFaultIsReportedInOneGoInOrder() {
    String plan =
        Study.PLAN
            .replace("adjust", "ajust")
            .replace("unit: months", "unit: eons")
            .replace("[A, B]", "[A]");
    assertThat(faults(plan))
        .extracting(fault -> fault.split(":", -1)[1])
        .containsExactly("4", "8", "13");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "# nothing",
        "just text",
        "[1, 2]",
        "a: \u0001",
        "&a [*a]",
        "a: 1\n---\nb: 2",
        "a: *missing",
        "? [a]\n: b"
      })
  void whatIsNoPlanIsRefused(String text) {
    assertThat(faults(text)).isNotEmpty().allMatch(fault -> fault.startsWith("plan.yaml"));
  }

  @Test
  void pastALimitTheRefusalNamesIt() {
    String levels =
        IntStream.rangeClosed(0, Limits.LEVELS)
            .mapToObj(i -> "L" + i)
            .collect(Collectors.joining(", "));
    assertThat(faults(Study.PLAN.replace("A, B", levels)))
        .singleElement()
        .asString()
        .contains("limit is 200");
    assertThat(faults(Study.PLAN + "#".repeat(Limits.PLAN_BYTES)))
        .singleElement()
        .asString()
        .contains("over 1 MB");
    assertThat(faults("a: " + "[".repeat(99) + "]".repeat(99)))
        .singleElement()
        .asString()
        .contains("30");
    assertThat(faults("a: &a [1]\nb: [" + "*a, ".repeat(101) + "]"))
        .singleElement()
        .asString()
        .contains("100");
  }
}
