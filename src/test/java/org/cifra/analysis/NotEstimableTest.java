package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cifra.Format;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What cannot be estimated says why, and the rest of the report is still made. */
class NotEstimableTest {
  @TempDir Path folder;

  private Output run(String plan, String data) {
    return new Study(folder).run(plan, data, Format.HTML);
  }

  @Test
  void anArmWithoutEventsHasTestsButNoRatio() {
    Output output = run(Study.PLAN, Study.DATA.replace("death,B", "alive,B"));
    for (String model :
        List.of("cause-specific,adjusted", "fine-gray,unadjusted", "sensitivity,none-fail")) {
      assertThat(output.reason("first,," + model + ",death,,arm=B,,p"))
          .isEqualTo("there is no such event in the group “B” (arm)");
    }
    assertThat(output.value("first,,gray,,death,,,,p")).isBetween(0.0, 1.0);
    assertThat(output.summary()).contains("NEᵇ", "ᵇ NE, not estimable: there is no such event");
  }

  @Test
  void anEmptyReferenceIsNotReplacedByAnotherLevel() {
    Output output = run(Study.PLAN.replace("[A, B]", "[Z, A, B]"), Study.DATA);
    for (String arm : List.of("A", "B")) {
      assertThat(output.reason("first,,cause-specific,adjusted,relapse,,arm=" + arm + ",,ratio"))
          .contains("no subject in the group “Z”");
    }
    assertThat(output.reason("first,,cif,,relapse,Z,,5,estimate")).contains("no subjects");
    assertThat(output.value("first,,logrank,,relapse,,,,df")).isEqualTo(1);
    assertThat(output.value("first,,cause-specific,adjusted,relapse,,age,,coef"))
        .isCloseTo(
            run(Study.PLAN, Study.DATA).value("first,,cause-specific,adjusted,relapse,,age,,coef"),
            within(1e-8));
  }

  @Test
  void anAliasedCovariateNamesWhatItRepeats() {
    Output output =
        run(
            Study.PLAN
                .replace("age: {}", "age: {}, decades: {column: age, per: 10}")
                .replace("[age]", "[age, decades]"),
            Study.DATA);
    assertThat(output.reason("first,,fine-gray,adjusted,relapse,,decades,,coef"))
        .isEqualTo("the term is a combination of earlier terms (age)");
    assertThat(output.value("first,,ph-cause-specific,adjusted,relapse,,,,df")).isEqualTo(2);
  }

  @Test
  void aCovariateThatIsAlsoAStratumDoesNotVary() {
    Output output =
        run(Study.PLAN.replace("age: {}", "age: {cuts: [65]}") + "    strata: [age]\n", Study.DATA);
    assertThat(output.reason("first,,cause-specific,adjusted,relapse,,age=>=65,,coef"))
        .contains("does not vary", "within strata");
  }

  @Test
  void aTimepointPastOneArmsFollowUpIsKnownInTheOther() {
    Output output =
        run(Study.PLAN.replace("[5]", "[9.5]"), Study.DATA.replace("9,death", "9,alive"));
    assertThat(output.reason("first,,cif,,relapse,A,,9.5,estimate"))
        .contains("after the end of follow-up");
    assertThat(output.value("first,,event-free,,,B,,9.5,at-risk")).isEqualTo(1);
    assertThat(output.value("first,,cif,,death,B,,9.5,estimate")).isCloseTo(1 / 6.0, within(1e-12));
  }

  /** A handful of subjects meets every degenerate case sooner or later. */
  @Test
  void tinyTrialsAlwaysGetAReport() throws IOException {
    Random random = new Random(21);
    String plan =
        Study.PLAN
                .replace("age: {}", "age: {}, old: {column: age, cuts: [2]}")
                .replace("[age]", "[age, old]")
                .replace("    timepoints: [5]\n", "")
            + "    subgroups: [old]\n"
            + "    time-varying: {arm: {form: step, cuts: [1]}, age: {form: log}, old: {form:"
            + " spline}}\n"
            + "    profiles: {p: {values: {old: 3}}}\n";
    for (int trial = 0; trial < 40; trial++) {
      StringBuilder data = new StringBuilder("id,months,outcome,arm,age\n");
      for (int i = random.nextInt(8); i >= 0; i--) {
        String outcome = List.of("alive", "relapse", "death").get(random.nextInt(3));
        data.append(
            i
                + ","
                + random.nextInt(1 + trial % 5)
                + ","
                + outcome
                + ","
                + "AB".charAt(random.nextInt(2))
                + ","
                + List.of("", "1", "2", "3.5").get(random.nextInt(4))
                + "\n");
      }
      Output output = run(plan, data.toString());
      assertThat(output.rows().values())
          .as(data.toString())
          .allMatch(row -> row.value().isEmpty() != row.note().isEmpty());
      assertThat(output.html().html()).doesNotContain("NaN", "Infinity");
    }
  }
}
