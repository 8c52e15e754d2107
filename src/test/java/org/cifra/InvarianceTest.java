package org.cifra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.cifra.testing.Output;
import org.cifra.testing.Simulated;
import org.cifra.testing.Study;

/** What must not change the results of a whole run. */
class InvarianceTest {
  private static final int SIZE = 90;

  private Study study;

  @BeforeProperty
  void makeFolder() throws IOException {
    study = new Study(Files.createTempDirectory("cifra-test"));
  }

  @AfterProperty
  void removeFolder() throws IOException {
    try (Stream<Path> paths = Files.walk(study.folder())) {
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }

  @Property(seed = "11", tries = 8)
  void theOrderOfTheRows(@ForAll long seed) {
    List<String> rows = rows(seed, 1, 0);
    Output before = run(Study.PLAN, rows);
    Collections.shuffle(rows, new Random(seed));
    assertSame(before, run(Study.PLAN, rows), key -> true);
  }

  @Property(seed = "12", tries = 8)
  void theUnitOfTime(@ForAll long seed) {
    String inDays = Study.PLAN.replace("unit: months", "unit: days, report: months");
    assertSame(run(Study.PLAN, rows(seed, 1, 0)), run(inDays, rows(seed, 30.4375, 0)), key -> true);
  }

  @Property(seed = "13", tries = 8)
  void theOriginOfACovariate(@ForAll long seed) {
    assertSame(
        run(Study.PLAN, rows(seed, 1, 0)),
        run(Study.PLAN, rows(seed, 1, 1e6)),
        key -> !key.contains("baseline"));
  }

  @Property(seed = "14", tries = 8)
  void swappingTheArmsInvertsTheRatios(@ForAll long seed) {
    Output forward = run(Study.PLAN, rows(seed, 1, 0));
    Output backward = run(Study.PLAN.replace("[A, B]", "[B, A]"), rows(seed, 1, 0));
    for (String model :
        List.of("cause-specific,adjusted", "fine-gray,adjusted", "sensitivity,none-fail")) {
      String key = "first,," + model + ",death,,arm=";
      assertThat(forward.value(key + "B,,ratio") * backward.value(key + "A,,ratio"))
          .isCloseTo(1, within(1e-8));
      assertThat(forward.value(key + "B,,lower") * backward.value(key + "A,,upper"))
          .isCloseTo(1, within(1e-8));
    }
  }

  private static List<String> rows(long seed, double unit, double origin) {
    Simulated trial = Simulated.of(seed, SIZE, 25);
    List<String> outcomes = List.of("alive", "relapse", "death");
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      rows.add(
          i
              + ","
              + (trial.outcomes().time()[i] + 1) * unit
              + ","
              + outcomes.get(trial.outcomes().cause()[i])
              + ","
              + "AB".charAt(trial.arm()[i])
              + ","
              + (origin + trial.x()[i]));
    }
    return rows;
  }

  private Output run(String plan, List<String> rows) {
    return study.run(plan, "id,months,outcome,arm,age\n" + String.join("\n", rows));
  }

  private static void assertSame(Output expected, Output actual, Predicate<String> compared) {
    assertThat(actual.rows().keySet()).containsExactlyElementsOf(expected.rows().keySet());
    for (String key : expected.rows().keySet().stream().filter(compared).toList()) {
      if (expected.row(key).value().isEmpty()) {
        assertThat(actual.reason(key)).isEqualTo(expected.reason(key));
      } else {
        assertThat(actual.value(key))
            .as(key)
            .isCloseTo(
                expected.value(key), within(1e-6 * Math.max(1, Math.abs(expected.value(key)))));
      }
    }
  }
}
