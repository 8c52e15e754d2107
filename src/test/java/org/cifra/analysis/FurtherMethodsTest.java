package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cifra.Format;
import org.cifra.testing.Output;
import org.cifra.testing.Simulated;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each further key gives what the plain analysis gives on data prepared by hand. */
class FurtherMethodsTest {
  private static final String HEADER = "id,months,outcome,arm,age,extra\n";

  @TempDir Path folder;

  private Output run(String plan, String data) {
    return new Study(folder).run(plan, data, Format.HTML);
  }

  private interface Preparation {
    /** The cells after the id, or empty to leave the subject out. */
    String row(double time, String outcome, String rest, int extra);
  }

  /** A simulated trial with a further column of whole numbers from 0 to 39. */
  private static String data(Preparation preparation) {
    Simulated trial = Simulated.of(61, 200, 20);
    Random random = new Random(62);
    StringBuilder data = new StringBuilder(HEADER);
    for (int i = 0; i < 200; i++) {
      String outcome = List.of("alive", "relapse", "death").get(trial.outcomes().cause()[i]);
      String row =
          preparation.row(
              trial.outcomes().time()[i],
              outcome,
              "," + "AB".charAt(trial.arm()[i]) + "," + trial.x()[i] + ",",
              random.nextInt(40));
      data.append(row.isEmpty() ? "" : i + "," + row + "\n");
    }
    return data.toString();
  }

  @Test
  void aLandmarkKeepsTheEventFreeAndFixesTheCovariate() throws IOException {
    String plan = Study.PLAN.replace("[5]", "[10]").replace("[age]", "[age, response]");
    Output byHand =
        run(
            plan.replace(
                "age: {}",
                "age: {}, response: {column: extra, label: response before the landmark, levels:"
                    + " {0: No, 1: Yes}}"),
            data(
                (t, outcome, rest, extra) ->
                    t > 6 ? t + "," + outcome + rest + (extra < 6 ? 1 : 0) : ""));
    Output landmark =
        run(
            plan.replace("age: {}", "age: {}, response: {onset: extra}") + "    landmark: 6\n",
            data((t, outcome, rest, extra) -> t + "," + outcome + rest + extra));
    Map<String, Output.Result> expected = new HashMap<>(byHand.rows());
    expected.keySet().removeIf(key -> key.matches("first,,(baseline|subjects,read|rate).*"));
    // Time at risk starts at the landmark.
    assertThat(landmark.value("first,,rate,,relapse,A,,,subject-years"))
        .isCloseTo(
            byHand.value("first,,rate,,relapse,A,,,subject-years")
                - byHand.value("first,,events,,,A,,,n") / 2,
            within(1e-9));
    assertThat(landmark.rows()).containsAllEntriesOf(expected);
    assertThat(landmark.value("first,,subjects,ended-by-landmark,,,,,n"))
        .isEqualTo(200 - byHand.value("first,,events,,,,,,n"));
    assertThat(landmark.html().select("#summary-1").text()).contains("event-free at 6 months");
  }

  @Test
  void censoringCompleteIsCoxWithCompetingEventsFollowedToTheEnd() {
    Output byHand =
        run(
            Study.PLAN + "methods: {ties: breslow}\n",
            data(
                (t, outcome, rest, extra) ->
                    (outcome.equals("death") ? t + extra : t) + "," + outcome + rest));
    Output output =
        run(
            Study.PLAN + "    potential-censoring: extra\n",
            data(
                (t, outcome, rest, extra) ->
                    t + "," + outcome + rest + (outcome.equals("alive") ? "" : t + extra)));
    for (String statistic : List.of("coef", "se")) {
      assertThat(output.value("first,,fine-gray,censoring-complete,relapse,,arm=B,," + statistic))
          .isCloseTo(
              byHand.value("first,,cause-specific,adjusted,relapse,,arm=B,," + statistic),
              within(1e-9));
    }
    assertThat(
            new Study(folder)
                .faults(
                    Study.PLAN + "    potential-censoring: extra\n", HEADER + "1,5,death,A,60,4\n"))
        .singleElement()
        .asString()
        .contains("before the subject's event");
  }

  @Test
  void anOnsetBeforeEveryEventIsAFixedCovariate() throws IOException {
    String data =
        data(
            (t, outcome, rest, extra) ->
                (t + 1) + "," + outcome + rest + (extra < 20 ? "0" : "never"));
    Output fixed =
        run(
            Study.PLAN
                .replace("age: {}", "age: {}, early: {column: extra, levels: [never, 0]}")
                .replace("[age]", "[age, early]"),
            data);
    Output output =
        run(
            Study.PLAN.replace("age: {}", "age: {}, early: {onset: extra}")
                + "    time-dependent: [early]\n",
            data.replace("never", ""));
    assertThat(output.value("first,,cause-specific,time-dependent,death,,early,,p"))
        .isCloseTo(fixed.value("first,,cause-specific,adjusted,death,,early=0,,p"), within(1e-9));
    assertThat(output.html().select("#time-dependent-1").text()).contains("early: after vs before");
  }

  /** R 4.2.2, cmprsk 2.2-11: predict(crr(...), c(1, 68)) at time 4, on the twelve subjects. */
  @Test
  void aProfileMatchesPredictCrr() {
    Output output =
        run(
            Study.PLAN.replace("age: {}", "age: {per: 10}")
                + "    profiles: {old: {values: {age: 68}}}\n",
            Study.DATA);
    assertThat(output.value("first,profile=old,predicted-cif,fine-gray,relapse,B,,5,estimate"))
        .isCloseTo(0.2398975967, within(1e-8));
  }

  @Test
  void theProfilesOfTheStrataAverageToTheWhole() {
    String plan =
        Study.PLAN.replace("age: {}", "age: {}, extra: {cuts: [10]}")
            + "    strata: [extra]\n"
            + "    profiles: {low: {values: {extra: 3}}, high: {values: {extra: '>=10'}}}\n";
    Output output = run(plan, data((t, outcome, rest, extra) -> t + "," + outcome + rest + extra));
    double low = output.value("first,,baseline,,,,extra=<10,,proportion");
    String row = ",predicted-cif,cause-specific,death,A,,5,estimate";
    assertThat(
            low * output.value("first,profile=low" + row)
                + (1 - low) * output.value("first,profile=high" + row))
        .isCloseTo(output.value("first," + row), within(1e-9));
  }

  @Test
  void fineGrayPredictionsPastOneAreWarnedOfAndCauseSpecificOnesStayWithin() throws IOException {
    String plan =
        Study.PLAN.replace("[5]", "[19]") + "    profiles: {extreme: {values: {age: 12}}}\n";
    Output output =
        run(
            plan,
            data(
                (t, outcome, rest, extra) ->
                    t
                        + ","
                        + outcome
                        + rest.substring(0, 3)
                        + (outcome.equals("alive") ? -2 : 0)
                        + "."
                        + extra
                        + ","));
    ToDoubleFunction<String> sum =
        model ->
            Stream.of("relapse", "death")
                .mapToDouble(
                    cause ->
                        output.value(
                            "first,profile=extreme,predicted-cif,"
                                + model
                                + ","
                                + cause
                                + ",A,,19,estimate"))
                .sum();
    assertThat(sum.applyAsDouble("fine-gray")).isGreaterThan(1);
    assertThat(sum.applyAsDouble("cause-specific")).isLessThan(1 + 1e-12);
    assertThat(output.html().select("li").text()).contains("predicted risks add up to over 100%");
  }

  @Test
  void aLogOfTimeZeroAndAPeriodWithoutEventsAreNotEstimable() {
    String plan =
        Study.PLAN.replace("[5]", "[5, 18]")
            + "    time-varying: {age: {form: log}, arm: {form: step, cuts: [15]}}\n";
    Output output =
        run(
            plan,
            data(
                (t, outcome, rest, extra) ->
                    t + "," + (t > 15 && rest.contains("B") ? "alive" : outcome) + rest));
    assertThat(output.reason("first,,time-varying,fine-gray,relapse,,age,,p")).contains("time 0");
    assertThat(output.reason("first,,time-varying,cause-specific,relapse,,arm=B,18,ratio"))
        .contains("too few events");
    assertThat(output.value("first,,time-varying,cause-specific,relapse,,arm=B,5,se"))
        .isLessThan(1);
  }

  @Test
  void pepeMoriWithoutStrataHasTheSubjectsOfTheOtherTests() {
    String plan =
        Study.PLAN.replace("age: {}", "age: {}, extra: {cuts: [20]}") + "    strata: [extra]\n";
    Output output =
        run(
            plan,
            data((t, outcome, rest, extra) -> t + "," + outcome + rest + (extra < 5 ? "" : extra)));
    Output complete =
        run(
            Study.PLAN,
            data((t, outcome, rest, extra) -> extra < 5 ? "" : t + "," + outcome + rest));
    assertThat(output.value("first,,pepe-mori,,death,,,,p"))
        .isEqualTo(complete.value("first,,pepe-mori,,death,,,,p"))
        .isNotEqualTo(output.value("first,,pepe-mori,stratified,death,,,,p"));
  }

  /** With two levels, the test of one comparison is the square of its ratios' standardised gap. */
  @Test
  void eachComparisonHasItsOwnCountsAndTestOfInteraction() {
    String plan =
        Study.PLAN.replace("[A, B]", "[A, B, C]").replace("age: {}", "age: {}, extra: {cuts: [20]}")
            + "    subgroups: [extra]\n";
    String data =
        data(
            (t, outcome, rest, extra) ->
                t
                    + ","
                    + outcome
                    + (extra % 3 == 0 ? rest.replaceFirst("[AB]", "C") : rest)
                    + extra);
    Output output = run(plan, data);
    ToDoubleFunction<String> low =
        statistic ->
            output.value("first,extra=<20,cause-specific,unadjusted,death,,arm=C,," + statistic);
    ToDoubleFunction<String> high =
        statistic ->
            output.value("first,extra=>=20,cause-specific,unadjusted,death,,arm=C,," + statistic);
    double z =
        (low.applyAsDouble("coef") - high.applyAsDouble("coef"))
            / Math.hypot(low.applyAsDouble("se"), high.applyAsDouble("se"));
    assertThat(
            Math.sqrt(output.value("first,,interaction,cause-specific,death,C,extra,,chi-square")))
        .isCloseTo(Math.abs(z), within(0.15));
    assertThat(output.value("first,,interaction,cause-specific,death,C,extra,,df")).isEqualTo(1);
    assertThat(output.value("first,,interaction,cause-specific,death,,extra,,df")).isEqualTo(2);
    assertThat(low.applyAsDouble("n") + high.applyAsDouble("n"))
        .isEqualTo(200 - output.value("first,,events,,,B,,,n"));
  }
}
