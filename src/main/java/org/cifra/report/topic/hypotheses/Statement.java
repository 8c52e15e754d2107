package org.cifra.report.topic.hypotheses;

import java.util.List;
import java.util.Optional;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.text.Decimals;

/**
 * A hypothesis, as facts for a sentence. Hypotheses are numbered in the plan's order.
 *
 * @param ambiguous whether another endpoint has a cause of this name
 */
public record Statement(
    int number,
    String name,
    Hypothesis.Claim claim,
    Level arm,
    Cause cause,
    boolean ambiguous,
    Benefit benefit,
    Measure measure,
    Optional<Double> at,
    List<String> margins,
    double weight,
    List<Pass> passes) {
  /** A share that goes to the hypothesis of this number. */
  public record Pass(int to, double share) {}

  public static Statement of(Hypothesis hypothesis, Plan plan) {
    List<Hypothesis> all = plan.testing().hypotheses();
    boolean points = hypothesis.measure() == Measure.RISK_DIFFERENCE;
    return new Statement(
        all.indexOf(hypothesis) + 1,
        hypothesis.label().isEmpty() ? hypothesis.id() : hypothesis.label(),
        hypothesis.claim(),
        hypothesis.arm(),
        hypothesis.cause(),
        plan.endpoints().stream()
            .filter(
                other ->
                    !other.equals(hypothesis.endpoint())
                        && (hypothesis.endpoint().standing().variant()
                            || !other.standing().variant()))
            .flatMap(other -> other.causes().stream())
            .anyMatch(other -> other.label().equals(hypothesis.cause().label())),
        hypothesis.cause().benefit(),
        hypothesis.measure(),
        hypothesis.at().stream().boxed().findFirst(),
        hypothesis.margins().stream()
            .map(
                margin ->
                    Decimals.decimal(margin)
                        .movePointRight(points ? 2 : 0)
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('-', '−'))
            .toList(),
        hypothesis.weight(),
        all.stream()
            .filter(to -> hypothesis.shareTo(to) > 0)
            .map(to -> new Pass(all.indexOf(to) + 1, hypothesis.shareTo(to)))
            .toList());
  }
}
