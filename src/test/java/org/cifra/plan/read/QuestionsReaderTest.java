package org.cifra.plan.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each refusal and warning of estimands and hypotheses: once, at its line, and with its remedy. */
class QuestionsReaderTest {
  private static final String PLAN =
      """
      format: 1
      data: {file: data.csv, subject: id}
      treatment: {column: arm, arms: [A, B]}
      covariates: {age: {}}
      endpoints:
        - id: first
          time: {column: months, unit: months}
          status: outcome
          censored: alive
          causes: {relapse: {codes: relapse}, death: {codes: death}}
          horizon: 9
          timepoints: [5]
          intercurrent: {stop: {at: age, strategy: composite}}
        - {id: other, sensitivity-of: first}
      hypotheses:
        one: {endpoint: first, measure: fine-gray, margin: 1.5}
        two: {endpoint: other, measure: risk-difference, at: 5}
      testing: {method: sequence}
      """;

  @TempDir Path folder;

  @Test
  void thePlanItselfRaisesNothing() {
    assertThat(new Study(folder).warnings(PLAN, Study.DATA)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          method: sequence | alpha: 0.5 | 18 | "alpha" | such as 0.025
          method: sequence | method: hohm | 18 | "hohm" | holm
          method: sequence | method: graph | 18 | no alpha to start from | weight: 1
          endpoint: first, | endpoint: frist, | 16 | "frist" | "first"
          endpoint: first, | '' | 16 | "endpoint" | endpoint: first
          measure: fine-gray, | '' | 16 | "measure" | measure: gray
          fine-gray | finegray | 16 | "finegray" | "fine-gray"
          margin: 1.5 | cause: deth | 16 | "deth" | "death"
          margin: 1.5 | arm: A | 16 | is the reference | Use one of: "B"
          margin: 1.5 | arm: C | 16 | "C" | B
          margin: 1.5 | at: 5 | 16 | covers all of follow-up | "horizon"
          ', at: 5' | '' | 17 | "at" | at: 12
          at: 5 | at: 0 | 17 | "at" | a time after 0, in months
          at: 5 | at: 10 | 17 | after the "horizon" of endpoint "other", 9 | earlier
          margin: 1.5 | weight: 2 | 16 | "weight" | from 0 to 1
          margin: 1.5 | passes-to: {one: 1} | 16 | to itself | Name another
          margin: 1.5 | passes-to: {twoo: 1} | 16 | unknown hypothesis "twoo" | "two"
          margin: 1.5 | passes-to: {two: } | 16 | has no share | two: 1
          margin: 1.5 | passes-to: {two: -1} | 16 | "two" | from 0 to 1
          margin: 1.5} | passes-to: {two: 0.6, x: 0.5}}\\n  x: {endpoint: first, measure: gray} | 16 | add up to 1.1 | 1 at most
          margin: 1.5} | weight: 0.6}\\n  x: {endpoint: first, measure: gray, weight: 0.5} | 15 | adds up to 1.1 | 1 at most
          fine-gray | gray | 16 | has no estimate | use fine-gray
          fine-gray | logrank | 16 | has no estimate | use cause-specific
          1.5 | 0.8 | 16 | side of benefit | above 1
          1.5 | 0 | 16 | "margin" | a ratio above 0
          1.5 | [1.25, 0.8] | 16 | equivalence is two numbers | [0.8, 1.25]
          1.5 | [0.8, 1.1, 1.2] | 16 | equivalence is two numbers | [0.8, 1.25]
          1.5 | [] | 16 | equivalence is two numbers | give one
          at: 5 | at: 5, margin: [0.01, 0.05] | 17 | equivalence is two numbers | [-0.05, 0.05]
          at: 5 | at: 5, margin: 5 | 17 | "margin" | 0.05 for five points
          at: 5 | at: 5, margin: -0.05 | 17 | side of benefit | above 0
          horizon: 9 | horizon: 0 | 11 | "horizon" | above 0
          horizon: 9 | horizon: 9\\n    role: main | 12 | "main" | primary
          strategy: composite | plus: 1 | 13 | "strategy" | strategy: treatment-policy
          at: age, | '' | 13 | "at" | at: TRTDISDT
          composite | composit | 13 | "composit" | "composite"
          at: age, | at: age, plus: -1, | 13 | "plus" | 0 or more
          stop: { | death: {label: Stop, | 13 | has the name of a cause | its own
          stop: { | censored: { | 13 | has the name of a cause | its own
          stop: { | stop: {label: death, | 13 | has the label "death" | its own
          codes: relapse | any-of: {} | 10 | "any-of" is empty | List the components
          codes: relapse | at: age, any-of: {a: {codes: relapse}} | 10 | as well as "any-of" | Move it
          codes: relapse | any-of: {a: {codes: relapse}, b: {label: a, at: age}} | 10 | two components have the label | its own
          codes: relapse | any-of: {a: {codes: relapse}, b: {codes: relapse}} | 10 | in both component "a" and component "b" | Keep it in one
          sensitivity-of: first} | sensitivity-of: frist} | 14 | "frist" | "first"
          sensitivity-of: first} | sensitivity-of: other} | 14 | is itself a sensitivity analysis | Name the main endpoint
          sensitivity-of: first} | sensitivity-of: first, timepoints: [10]} | 14 | after the "horizon" of endpoint "other" | earlier timepoints
          sensitivity-of: first} | sensitivity-of: first, treatment-column: armm} | 14 | "armm" | "arm"
          sensitivity-of: first} | sensitivity-of: first}\\n  - {id: x, sensitivity-of: first, landmark: 9, timepoints: []} | 15 | "horizon" | earlier
          [A, B] | {A: A, B: {codes: [A, B]}} | 3 | is in both "A" and "B" | Keep it in one
          [A, B] | {A: A, B: {codes: []}} | 3 | has no code | List the values
          [A, B] | {A: Drug, B: Drug} | 3 | have the label "Drug" | pool them
          [A, B] | {both: {codes: [A, B]}} | 3 | only "both" | two or more
          age: {} | age: {levels: [61]} | 4 | only "61" | levels: all
          """)
  void aMistakeIsRefused(String from, String to, int line, String what, String remedy) {
    assertRefused(PLAN.replace(from, to.replace("\\n", "\n")), Study.DATA, line, what, remedy);
  }

  private void assertRefused(String plan, String data, int line, String... said) {
    assertThat(new Study(folder).faults(plan, data))
        .singleElement()
        .asString()
        .startsWith("plan.yaml:" + line + ":")
        .contains(said);
  }

  @Test
  void aFavourableCauseTurnsTheMarginAndTakesNoFailureIn() {
    String plan = PLAN.replace("codes: relapse", "codes: relapse, benefit: more");
    assertRefused(plan.replace("1.5", "0.8"), Study.DATA, 13, "as a success", "while-on-treatment");
    assertRefused(
        plan.replace("composite", "hypothetical"), Study.DATA, 16, "side of benefit", "below 1");
  }

  @Test
  void keysThatNeedOthersAreRefusedWithoutThem() {
    String cohort = PLAN.replace("treatment: {column: arm, arms: [A, B]}", "");
    assertRefused(cohort, Study.DATA, 15, "compare arms", "Add one");
    assertRefused(
        cohort.replaceAll("(?s)hypotheses.*", "").replace("horizon: 9", "treatment-column: arm"),
        Study.DATA,
        11,
        "holds arms",
        "remove this");
    assertRefused(
        PLAN.replaceAll("(?s)hypotheses.*(?=testing)", ""),
        Study.DATA,
        15,
        "nothing to test",
        "Add \"hypotheses\"");
    assertRefused(
        PLAN.replace("[A, B]", "[A, B, C]").replace("at: 5", "at: 5, arm: C"),
        Study.DATA,
        16,
        "needs \"arm\"",
        "\"B\", \"C\"");
  }

  @Test
  void allLevelsMustBeNeitherTooFewNorTooMany() {
    String plan = PLAN.replace("age: {}", "age: {}, site: {levels: all}");
    assertRefused(plan, sites(5, 1), 4, "fewer than two different values", "Remove the covariate");
    assertRefused(plan, sites(2001, 2001), 4, "2001 levels", "Group them");
    assertThat(
            new Study(folder).faults(plan.replace("horizon: 9", "adjust: [site]"), sites(201, 201)))
        .singleElement()
        .asString()
        .contains("201 levels", "strata");
  }

  private static String sites(int subjects, int sites) {
    return IntStream.range(0, subjects)
        .mapToObj(
            i -> i + "," + (1 + i % 9) + ",relapse," + "AB".charAt(i % 2) + ",60,s" + i % sites)
        .collect(Collectors.joining("\n", "id,months,outcome,arm,age,site\n", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graph    | weight: 1}                       | no alpha can reach hypothesis "two" | "passes-to"
          graph    | weight: 1, passes-to: {two: 0}}  | no alpha can reach hypothesis "two" | "passes-to"
          holm     | weight: 1}                       | which the method "holm" does not use | method: graph
          sequence | passes-to: {two: 0.5}}           | which the method "sequence" does not use | method: graph
          hochberg | }\\n  x: {endpoint: first, cause: death, measure: gray} | two causes of endpoint "first" | Holm
          hochberg | }\\n  x: {endpoint: other, cause: death, measure: gray} | two causes of endpoint "first" | Holm
          """)
  void aDoubtfulProcedureGetsAWarning(String method, String keys, String what, String remedy) {
    assertThat(warnings(method, keys))
        .singleElement()
        .asString()
        .startsWith("plan.yaml:15:")
        .contains(what, remedy);
  }

  @Test
  void aSoundOneGetsNone() {
    assertThat(warnings("graph", "weight: 1, passes-to: {two: 1}}")).isEmpty();
    assertThat(warnings("sequence", "weight: 1, passes-to: {two: 1}}")).isEmpty();
    assertThat(warnings("hochberg", "}")).isEmpty();
  }

  private List<String> warnings(String method, String keys) {
    return new Study(folder)
        .warnings(
            PLAN.replace("sequence", method).replace("margin: 1.5}", keys.replace("\\n", "\n")),
            Study.DATA);
  }
}
