package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.init.StartingPlan;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No message lists the subjects of an arm, whatever column or value leads to them. */
class ArmSecrecyTest {
  @TempDir Path folder;

  /** Forty subjects, of whom the even ones are in arm A, with a last column x. */
  private static String data(IntFunction<String> x) {
    return IntStream.range(0, 40)
        .mapToObj(
            i ->
                "P%02d,%d,relapse,%s,%d,%s\n"
                    .formatted(i, i + 1, i % 2 == 0 ? "A" : "B", 40 + i, x.apply(i)))
        .collect(Collectors.joining("", "id,months,outcome,arm,age,x\n", ""));
  }

  private static void assertNobodyIsNamed(List<String> messages) {
    assertThat(messages)
        .isNotEmpty()
        .noneMatch(text -> text.matches(".*(P\\d\\d|csv:\\d|\\d subject).*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Untreated", "Not treated", "Not assigned", "NA", ""})
  void anArmWhoseNameSoundsLikeNone(String name) {
    String data = Study.DATA.replace(",A,", "," + name + ",");
    assertNobodyIsNamed(new Study(folder).faults(Study.PLAN, data));
    assertNobodyIsNamed(
        new Study(folder).faults(Study.PLAN.replace("[A, B]", "[Untraeted, B]"), data));
  }

  @Test
  void aScreenFailureIsStillNamed() {
    assertThat(new Study(folder).faults(Study.PLAN, Study.DATA + "P13,1,alive,Screen failure,60\n"))
        .singleElement()
        .asString()
        .contains("P13");
  }

  @Test
  void aColumnThatMirrorsTheArm() {
    Study study = new Study(folder);
    String plan = Study.PLAN.replace("age: {}", "age: {}, x: {}");
    assertNobodyIsNamed(study.faults(plan, data(i -> i % 2 == 0 ? "0" : "10 mg")));
    assertNobodyIsNamed(study.faults(plan, data(i -> i == 7 ? "10 mg" : i % 2 == 0 ? "0" : "10")));
    assertNobodyIsNamed(study.faults(plan, data(i -> i % 2 == 0 ? "" + i : i + " mg")));
    assertNobodyIsNamed(study.warnings(plan, data(i -> i % 2 == 0 ? "-99" : "" + i)));
    assertThat(study.faults(plan, data(i -> i == 7 ? "ten" : "" + i / 10)))
        .singleElement()
        .asString()
        .contains("P07");
  }

  @Test
  void aPopulationThatAMirrorSelects() {
    assertNobodyIsNamed(
        new Study(folder)
            .faults(
                Study.PLAN + "    population: p\npopulations: {p: {where: {x: 10}}}\n",
                data(i -> i % 2 == 0 ? "0" : "10").replace("P07,8,", "P07,eight,")));
  }

  @Test
  void aMirrorInAnEndpointsOwnFile() {
    Study study = new Study(folder);
    study.write(
        "own.csv",
        data(i -> i == 7 ? "10 mg" : i % 2 == 0 ? "0" : "10").replace(",arm,", ",other,"));
    assertNobodyIsNamed(
        study.faults(
            Study.PLAN.replace("age: {}", "age: {}, x: {}") + "    file: own.csv\n",
            data(i -> "1")));
  }

  @Test
  void aFileWithoutAHeaderShowsNoCell() {
    String data = Study.DATA.substring(Study.DATA.indexOf('\n') + 1).replace(",A,", ",Sugar,");
    assertThat(new Study(folder).faults(Study.PLAN, data))
        .singleElement()
        .asString()
        .contains("no header")
        .doesNotContain("Sugar");
    assertThatThrownBy(
            () ->
                StartingPlan.of(
                    List.of(folder.resolve("data.csv")), null, folder.resolve("new.yaml")))
        .hasMessageContaining("no header");
  }

  @Test
  void anArmWhoseNameHoldsTheSeparator() {
    assertNobodyIsNamed(
        new Study(folder).faults(Study.PLAN, Study.DATA.replace(",B,", ",Drug, 10 mg,")));
  }
}
