package org.cifra.plan.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.catalogue.Catalogue;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class YamlAsPeopleWriteItTest {
  @TempDir Path folder;

  private Plan read(String text) {
    return PlanReader.open(new Study(folder).write("plan.yaml", text), Catalogue.names()).plan();
  }

  @Test
  void aMergeKeyTakesWhatTheMappingLacks() {
    Plan plan =
        read(
            Study.PLAN
                    .replace("- id: first", "- &first\n    id: first")
                    .replace("causes: {", "causes: &causes {")
                + "  - &second {id: second, <<: *first, timepoints: [7], adjust: ~, causes: {<<:"
                + " *causes, relapse: {codes: other}}}\n"
                + "  - {<<: [*second, *first], id: third}\n"
                + "---\n");
    assertThat(plan.endpoints()).map(Endpoint::id).containsExactly("first", "second", "third");
    Endpoint third = plan.endpoints().get(2);
    assertThat(third.timepoints()).containsExactly(7.0);
    assertThat(third.adjust()).isEmpty();
    assertThat(third.causes())
        .map(cause -> cause.components().get(0).codes())
        .containsExactly(List.of("other"), List.of("death"));
  }

  @Test
  void aMergeDoesNotCarryTheArmsOrTheSeedIntoAMaskedPlan() {
    Path file =
        new Study(folder)
            .write(
                "plan.yaml",
                Study.PLAN.replace("arms: [A, B]", "<<: {arms: [7, 8]}")
                    + "methods: {<<: {seed: 4321}}\ninterim: {planned-events: 9, mask: true}");
    PlanReader reader = PlanReader.open(file, Catalogue.names());
    assertThat(reader.masked(reader.plan(), ColumnFacts.NO_DATA).orElseThrow().text())
        .doesNotContain("7", "4321");
  }

  @Test
  void nullIsNotGivenExceptWhereItIsACodeOrALabel() {
    Plan plan =
        read(
            Study.PLAN
                .replace("censored: alive", "censored: NULL\n    population: null\n    strata: ~")
                .replace("age: {}", "age: {levels: {null: Null, 1: ~}}"));
    assertThat(plan.endpoints().get(0).censored()).containsExactly("NULL");
    assertThat(((Variable.Categorical) plan.covariates().get(0)).levels())
        .containsExactly(new Level("null", "Null"), new Level("1", "1"));
  }

  static Stream<Arguments> slips() {
    return Stream.of(
        Arguments.of("status: ", "status:\u00a0", "no-break"),
        Arguments.of("    status", "  \u00a0\u00a0status", "no-break"),
        Arguments.of("column: arm", "column:\u00a0arm", "no-break"),
        Arguments.of("data.csv", "\"C:\\Users\\me.csv\"", "backslash"),
        Arguments.of("data.csv", "\"data\\trial.csv\"", "backslash"),
        Arguments.of("data.csv", "\"data\\\"", "backslash"),
        Arguments.of("endpoints:", "---\nendpoints:", "second document"),
        Arguments.of("{id: demo}", "{<<: demo}", "takes the keys of a mapping"),
        Arguments.of(
            "[5]", IntStream.rangeClosed(1, 401).boxed().toList().toString(), "limit is 400"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("slips")
  void theCauseIsNamedFirst(String from, String to, String cause) {
    assertThat(new Study(folder).faults(Study.PLAN.replace(from, to), Study.DATA).get(0))
        .contains(cause);
  }
}
