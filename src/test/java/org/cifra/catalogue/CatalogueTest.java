package org.cifra.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.Format;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.run.Schedule;
import org.cifra.analysis.run.Step;
import org.cifra.data.Trial;
import org.cifra.data.load.TrialLoader;
import org.cifra.plan.AnalysisName;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
  /** It has every key that some analysis needs. */
  private static final String PLAN =
      Study.PLAN.replace("{age: {}}", "{age: {}, older: {column: age, cuts: [64]}}")
          +
"""
    subgroups: [older]
    time-varying: {age: {form: linear}}
    informative: [alive]
""";

  @TempDir static Path folder;
  private static Output whole;

  @BeforeAll
  static void runEverything() throws IOException {
    whole =
        new Study(Files.createDirectory(folder.resolve("whole")))
            .run(PLAN, Study.DATA, Format.HTML);
  }

  static Stream<String> skippable() {
    return Catalogue.names().skippable().stream().map(AnalysisName::keyword);
  }

  @ParameterizedTest
  @MethodSource("skippable")
  void whatIsSkippedIsLeftOutAndSaidToBe(String name) throws IOException {
    Output output = new Study(folder).run(PLAN + "skip: [" + name + "]\n", Study.DATA, Format.HTML);
    Predicate<String> own = key -> key.split(",")[2].equals(name);
    assertThat(output.rows().keySet()).noneMatch(own);
    assertThat(whole.rows().keySet().stream().anyMatch(own) || name.equals("risk-sets"))
        .as("the plan runs it")
        .isTrue();
    assertThat(exhibits(output)).isLessThan(exhibits(whole));
    // A caution rests on what was run.
    assertThat(whole.rows())
        .containsAllEntriesOf(
            output.rows().entrySet().stream()
                .filter(row -> !row.getKey().contains(",caution,"))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    assertThat(output.html().select("p:contains(Left out.)").text()).contains("(" + name + ")");
  }

  private static int exhibits(Output output) throws IOException {
    return output.html().select(".exhibit").text().length();
  }

  @Test
  void anAnalysisWaitsForThoseThatItReads() {
    Step contrasts =
        new Step(
            new RiskContrasts(),
            true,
            Set.of(Step.Target.ENDPOINT),
            Set.of(),
            List.of(Curves.class),
            List.of());
    Step curves =
        new Step(new Curves(), false, Set.of(Step.Target.ENDPOINT), Set.of(), List.of(), List.of());
    Trial trial =
        TrialLoader.load(new Study(folder).prepare(Study.PLAN, Study.DATA), Catalogue.names());
    AnalysisSet set = AnalysisSet.of(trial.plan(), trial.endpoints().get(0));
    assertThat(new Schedule(List.of(contrasts, curves)).of(set))
        .containsExactly(curves.analysis(), contrasts.analysis());
    assertThat(new Schedule(List.of(contrasts)).of(set)).isEmpty();
  }

  @Test
  void theDocsNameAllThatCanBeSkipped() {
    skippable()
        .forEach(
            name ->
                assertThat(Path.of("docs/plan.md"))
                    .content(StandardCharsets.UTF_8)
                    .contains("`" + name + "`"));
  }
}
