package org.cifra.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cifra.analysis.result.Term;
import org.cifra.input.Place;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Name;
import org.cifra.report.template.TemplateSet;
import org.cifra.report.topic.Direction;
import org.cifra.report.words.Setting;
import org.cifra.report.words.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatioReadingTest {
  private static final Cause RELAPSE = new Cause(1, "r", "Relapse", Benefit.FEWER, List.of());
  private static final Cause DEATH = new Cause(2, "d", "Death", Benefit.FEWER, List.of());

  private static String read(List<RatioReading.Evidence> evidence) {
    List<Level> arms = List.of(new Level("A", "A"), new Level("B", "B"));
    Term term =
        new Term(
            new Variable.Categorical("arm", "Arm", new Name("arm", Place.of("")), arms, List.of()),
            arms.get(1));
    return RatioReading.read(
            new Wording(TemplateSet.builtIn()).of(RatioReading.Words.class, Setting.NONE),
            term,
            evidence)
        .plain();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOWER | LOWER | UNCLEAR | both the hazard and the incidence are lower, with no clear sign of an effect on the competing hazard.
          LOWER | LOWER | HIGHER | both the hazard and the incidence are lower; the higher hazard of Death may account for part of the difference in incidence.
          LOWER | LOWER | LOWER | both the hazard and the incidence are lower, despite the lower hazard of Death.
          HIGHER | HIGHER | NOT_ESTIMABLE | both the hazard and the incidence are higher; the effect on a competing hazard cannot be estimated.
          UNCLEAR | LOWER | HIGHER | the incidence is lower while its own hazard shows no clear difference, so the higher hazard of Death may account for it.
          UNCLEAR | LOWER | UNCLEAR | the incidence is lower while its own hazard shows no clear difference, so the competing cause may account for it.
          LOWER | UNCLEAR | LOWER | the hazard is lower, but the incidence shows no clear difference; the lower hazard of Death may offset it.
          LOWER | UNCLEAR | HIGHER | the hazard is lower, but the incidence shows no clear difference.
          HIGHER | LOWER | HIGHER | the hazard is higher but the incidence is lower, so the higher hazard of Death may outweigh the effect on this cause.
          NOT_ESTIMABLE | UNCLEAR | LOWER | for the hazard, no ratio can be estimated; for the incidence, there is no clear difference.
          """)
  void theTwoRatiosAreReadWithTheCompetingHazard(
      Direction hazard, Direction incidence, Direction competing, String expected) {
    String text =
        read(
            List.of(
                new RatioReading.Evidence(RELAPSE, hazard, incidence),
                new RatioReading.Evidence(DEATH, competing, competing)));
    assertThat(text).startsWith("B vs A. Relapse: " + expected);
  }

  @Test
  void everyCauseIsReadAndNoneIsSaidToBeUnaffected() {
    Direction[] all = Direction.values();
    for (int i = 0; i < 256; i++) {
      String text =
          read(
              List.of(
                  new RatioReading.Evidence(RELAPSE, all[i % 4], all[i / 4 % 4]),
                  new RatioReading.Evidence(DEATH, all[i / 16 % 4], all[i / 64])));
      assertThat(text)
          .containsPattern("Relapse( and Death)?: ")
          .contains("Death: ")
          .doesNotContain("no effect", "no difference", "unclear", "not_estimable");
    }
  }
}
