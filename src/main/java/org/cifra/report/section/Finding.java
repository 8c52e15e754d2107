package org.cifra.report.section;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.checks.Caution;
import org.cifra.analysis.checks.Proportionality;
import org.cifra.analysis.hazards.WeightsByArm;
import org.cifra.analysis.incidence.AdjustedContrasts;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.EventFreeSurvival;
import org.cifra.analysis.incidence.Quantiles;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.text.Keyword;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.incidence.IncidenceTopic;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.compare.RiskContrast;

/**
 * What one comparison shows for one cause, as facts for its sentences. docs/report.md states the
 * rules.
 *
 * @param risks at the last timepoint that every arm reached; as shares event-free if shown as
 *     survival
 * @param adjusted the difference adjusted for covariates, if it shows something else
 * @param earlier the latest clear difference before that, if it is in the other direction; for the
 *     primary cause, also if the last is unclear
 * @param subdistribution empty with a single cause
 * @param byArm the same with censoring weights by arm, if that matters
 * @param rivals the competing causes that help or oppose; their hazards all go one way
 */
record Finding(
    Cause cause,
    Term term,
    Benefit benefit,
    boolean primary,
    boolean survival,
    double t,
    Optional<Pair> risks,
    Shown difference,
    Optional<Shown> adjusted,
    Optional<Earlier> earlier,
    Shown hazard,
    Optional<Shown> subdistribution,
    Optional<Shown> byArm,
    Optional<Pair> medians,
    Doubts doubts,
    Competition competition,
    List<Rival> rivals) {
  /** Of the arm, and of the reference. */
  record Pair(String arm, String reference) {}

  /** An estimate and its limits as they are printed. */
  record Shown(Direction direction, String estimate, String lower, String upper) {
    static final Shown NONE = new Shown(Direction.NOT_ESTIMABLE, "", "", "");

    static Shown of(Interval interval, double none, DoubleFunction<String> format) {
      return new Shown(
          Direction.of(interval, none),
          Display.of(interval.estimate(), format),
          Display.of(interval.lower(), format),
          Display.of(interval.upper(), format));
    }
  }

  record Earlier(double t, Shown difference) {}

  record Rival(Cause cause, Direction hazard) {}

  /** What limits the reading. The last two say what the hazard ratio's interval leaves open. */
  record Doubts(
      boolean crossing,
      boolean changing,
      boolean fewAtRisk,
      boolean fewEvents,
      Estimate events,
      Estimate referenceEvents,
      boolean halving,
      boolean doubling) {}

  /** How the competing hazards bear on the cause's incidence. */
  enum Competition implements Keyword {
    NONE,
    HELPS,
    OPPOSES
  }

  /** Whether anything in it is clear. */
  boolean notable() {
    return difference.direction.clear() || hazard.direction.clear() || doubts.crossing;
  }

  /** Whether the incidence or the hazard is clearly on the wrong side. */
  boolean harmful() {
    Direction worse = benefit == Benefit.FEWER ? Direction.HIGHER : Direction.LOWER;
    return difference.direction == worse || hazard.direction == worse;
  }

  static Finding of(EndpointView view, Cause cause, Term term) {
    double t = view.lastKnownTimepoint();
    boolean survival = IncidenceTopic.asSurvival(view);
    Level arm = requireNonNull(term.level());
    Shown difference = difference(view, cause, term, t);
    Shown hazard = ratio(view, cause, term, Hazard.CAUSE_SPECIFIC.main(view, cause, term));
    // A competing hazard pushes the incidence the other way than it goes itself.
    Direction seen = difference.direction.clear() ? difference.direction : hazard.direction;
    List<Rival> others =
        view.causes().stream()
            .filter(other -> !other.equals(cause))
            .map(
                other ->
                    new Rival(
                        other,
                        Direction.of(
                            ModelsTopic.mainEffect(view, Hazard.CAUSE_SPECIFIC, other, term))))
            .toList();
    List<Rival> helping =
        others.stream().filter(other -> difference.direction.opposes(other.hazard)).toList();
    List<Rival> opposing =
        others.stream().filter(other -> seen.clear() && other.hazard == seen).toList();
    return new Finding(
        cause,
        term,
        cause.benefit(),
        cause.equals(view.endpoint().primary()),
        survival,
        t,
        pair(
            view,
            arm,
            (survival ? EventFreeSurvival.KEY : Curves.INCIDENCE.cause(cause)).at(t),
            Display::percent),
        difference,
        adjusted(view, cause, term, t)
            .filter(
                one ->
                    one.direction != difference.direction
                        && one.direction != Direction.NOT_ESTIMABLE),
        view.times().timepoints().stream()
            .filter(before -> before < t)
            .map(before -> new Earlier(before, difference(view, cause, term, before)))
            .filter(
                one ->
                    one.difference.direction.clear()
                        && one.difference.direction != difference.direction
                        && (difference.direction.clear()
                            || cause.equals(view.endpoint().primary())))
            .reduce((first, later) -> later),
        hazard,
        Optional.of(cause)
            .filter(unused -> view.endpoint().hasCompetingCauses())
            .map(
                unused -> ratio(view, cause, term, Hazard.SUBDISTRIBUTION.main(view, cause, term))),
        Optional.of(cause)
            .filter(unused -> Caution.UNEQUAL_CENSORING.raised(view.results(), cause, arm))
            .map(unused -> ratio(view, cause, term, WeightsByArm.KEY.cause(cause).term(term))),
        survival && view.ran(Quantiles.NAME)
            ? pair(view, arm, Quantiles.key(0.5), Tables.timeFormat(view))
            : Optional.empty(),
        doubts(view, cause, term),
        !helping.isEmpty()
            ? Competition.HELPS
            : opposing.isEmpty() ? Competition.NONE : Competition.OPPOSES,
        helping.isEmpty() ? opposing : helping);
  }

  /** Empty unless both have an estimate. */
  private static Optional<Pair> pair(
      EndpointView view, Level arm, Key key, DoubleFunction<String> format) {
    List<Estimate> both =
        Stream.of(arm, view.arms().get(0))
            .map(one -> view.results().number(key.group(one), "estimate"))
            .toList();
    return Optional.of(new Pair(Display.of(both.get(0), format), Display.of(both.get(1), format)))
        .filter(unused -> both.stream().allMatch(Estimate::exists));
  }

  private static Shown difference(EndpointView view, Cause cause, Term term, double t) {
    if (!view.ran(RiskContrasts.NAME)) {
      return Shown.NONE;
    }
    Interval interval =
        view.results()
            .interval(RiskContrasts.key(RiskContrast.DIFFERENCE).cause(cause).term(term).at(t));
    return Shown.of(
        interval,
        0,
        Cell.pointsFormat(interval, view.margins(cause, term, Measure.RISK_DIFFERENCE)));
  }

  private static Optional<Shown> adjusted(EndpointView view, Cause cause, Term term, double t) {
    return Optional.of(AdjustedContrasts.DIFFERENCE.cause(cause).term(term).at(t))
        .filter(unused -> view.ran(AdjustedContrasts.class) && !view.endpoint().adjust().isEmpty())
        .map(view.results()::interval)
        .map(interval -> Shown.of(interval, 0, Cell.pointsFormat(interval, List.of())));
  }

  private static Shown ratio(EndpointView view, Cause cause, Term term, Key key) {
    Interval interval = view.results().effect(key).interval();
    return Shown.of(
        interval, 1, Cell.ratioFormat(interval, ModelsTopic.margins(view, cause, term)));
  }

  private static Doubts doubts(EndpointView view, Cause cause, Term term) {
    Results results = view.results();
    Level arm = requireNonNull(term.level());
    Effect hazard = ModelsTopic.mainEffect(view, Hazard.CAUSE_SPECIFIC, cause, term);
    List<Level> both = List.of(arm, view.arms().get(0));
    return new Doubts(
        Caution.CURVES_CROSS.raised(results, cause, arm),
        Caution.NON_PROPORTIONAL.raised(results, cause, arm)
            && Proportionality.changing(view, results, cause).contains(Hazard.CAUSE_SPECIFIC),
        Caution.FEW_AT_RISK.concerns(results).stream()
            .anyMatch(
                one ->
                    both.contains(one.arm().orElseThrow())
                        && one.time().orElseThrow() <= view.lastKnownTimepoint()),
        Caution.FEW_EVENTS.concerns(results).stream()
            .anyMatch(
                one ->
                    one.cause().equals(Optional.of(cause))
                        && one.arm().filter(both::contains).isPresent()),
        results.number(Subjects.EVENTS.cause(cause).group(arm), "n"),
        results.number(Subjects.EVENTS.cause(cause).group(both.get(1)), "n"),
        hazard.lower().orNaN() <= 0.5,
        hazard.upper().orNaN() >= 2);
  }
}
