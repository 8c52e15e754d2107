package org.cifra.analysis.checks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.dependence.Departure;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.dependence.WorstCases;
import org.cifra.analysis.hazards.HazardRatios;
import org.cifra.analysis.hazards.WeightsByArm;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.Predictions;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subgroups.Interaction;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;

/** When each kind of caution is raised. docs/report.md states the same rules. */
record CautionRules(AnalysisSet set, Results results) {
  private static final int LEAST_EVENTS = 5;
  private static final int LEAST_AT_RISK = 10;
  private static final int LEAST_CLUSTERS = 30;
  private static final int EVENTS_PER_COEFFICIENT = 10;

  /** The most by which one more event may move an estimate. */
  private static final double LARGEST_STEP = 0.05;

  boolean canTell(Caution kind) {
    return switch (kind) {
      case NON_PROPORTIONAL ->
          Hazard.of(set).stream().map(Hazard::check).anyMatch(results::hasAny)
              || results.hasAny(ResidualTests.NAME);
      case TEST_DISAGREES -> Hazard.of(set).stream().map(Hazard::armTest).anyMatch(results::hasAny);
      case TIPPING ->
          results.hasAny(TippingPoints.COMPETING.name())
              || results.hasAny(TippingPoints.CENSORING.name());
      case WORST_CASE -> results.hasAny(WorstCases.NAME);
      case INTERACTION -> results.hasAny(Interaction.NAME);
      case INCOHERENT_PREDICTIONS ->
          results.has(Predictions.SUMS.at(set.times().lastTimepoint()), "subjects-past-one");
      case FEW_ENTERED -> set.endpoint().design().entry() != null;
      case FEW_CLUSTERS -> set.endpoint().design().cluster() != null;
      default -> true;
    };
  }

  Stream<Caution.Concern> concerns(Caution kind) {
    return switch (kind) {
      case CURVES_CROSS ->
          comparisons((cause, term) -> Crossing.of(set, results, cause, term).isPresent());
      case UNEQUAL_CENSORING -> comparisons(this::weightsMatter);
      case FEW_ENTERED ->
          set.arms().stream()
              .filter(
                  arm ->
                      results.number(Curves.SMALLEST_EARLY.group(arm), "n").orNaN() < LEAST_AT_RISK)
              .map(Caution.Concern.WHOLE::in);
      case FEW_CLUSTERS -> whole(results.count(Subjects.CLUSTERS, "n") < LEAST_CLUSTERS);
      case FEW_EVENTS -> set.causes().stream().flatMap(this::fewEvents);
      case NON_PROPORTIONAL ->
          set.causes().stream()
              .filter(
                  cause ->
                      enoughEvents(cause)
                          && !Proportionality.changing(set, results, cause).isEmpty())
              .map(Caution.Concern::of);
      case TEST_DISAGREES ->
          comparisons(
              (cause, term) ->
                  Hazard.of(set).stream().anyMatch(hazard -> disagree(hazard, cause, term)));
      case FEW_AT_RISK -> set.arms().stream().flatMap(arm -> fewAtRisk(arm).stream());
      case TIPPING ->
          comparisons((cause, term) -> cause.equals(set.endpoint().primary()) && tips(cause, term));
      case WORST_CASE ->
          comparisons(
              (cause, term) ->
                  cause.equals(set.endpoint().primary())
                      && !WorstCases.changing(set, results, cause, term).isEmpty());
      case INTERACTION -> set.causes().stream().flatMap(this::interactions);
      case SMALL_STRATA -> whole(smallStrata());
      case SUBJECTS_LEFT_OUT ->
          whole(!set.mainVariables().isEmpty() && results.count(Subjects.LEFT_OUT, "n") > 0);
      case INCOHERENT_PREDICTIONS -> whole(Predictions.sumPastOne(set, results));
    };
  }

  private static Stream<Caution.Concern> whole(boolean raised) {
    return raised ? Stream.of(Caution.Concern.WHOLE) : Stream.empty();
  }

  private Stream<Caution.Concern> comparisons(BiPredicate<Cause, Term> raised) {
    return set.causes().stream()
        .flatMap(
            cause ->
                set.comparisons().stream()
                    .filter(term -> raised.test(cause, term))
                    .map(term -> Caution.Concern.of(cause).in(requireNonNull(term.level()))));
  }

  private boolean significant(Estimate p) {
    return p.orNaN() < set.confidence().alpha();
  }

  private boolean weightsMatter(Cause cause, Term term) {
    Key byArm = WeightsByArm.KEY.cause(cause).term(term);
    if (!results.has(byArm, "coef")) {
      return false;
    }
    Effect main = results.effect(Hazard.SUBDISTRIBUTION.main(set, cause, term));
    return Math.abs(results.number(byArm, "coef").orNaN() - main.coefficient().orNaN())
        > main.standardError().orNaN() / 2;
  }

  /** The arms that have too few; and the cause as a whole if its model has. */
  private Stream<Caution.Concern> fewEvents(Cause cause) {
    boolean ofModel =
        ModelSpec.main(set)
            .map(main -> HazardRatios.wholeModel(set, Hazard.CAUSE_SPECIFIC, main, cause))
            .filter(
                key ->
                    results.count(key, "events")
                        < EVENTS_PER_COEFFICIENT * results.count(key, "coefficients"))
            .isPresent();
    return Stream.concat(
        set.arms().stream()
            .filter(
                arm -> results.count(Subjects.EVENTS.cause(cause).group(arm), "n") < LEAST_EVENTS)
            .map(Caution.Concern.of(cause)::in),
        Stream.of(Caution.Concern.of(cause)).filter(unused -> ofModel));
  }

  /** In two arms at least; with fewer, the test of proportionality says nothing. */
  private boolean enoughEvents(Cause cause) {
    return set.arms().stream()
            .filter(
                arm -> results.count(Subjects.EVENTS.cause(cause).group(arm), "n") >= LEAST_EVENTS)
            .count()
        > 1;
  }

  /** Whether a modest departure undoes a clear effect. */
  private boolean tips(Cause cause, Term term) {
    return Stream.of(TippingPoints.COMPETING, TippingPoints.CENSORING)
        .filter(kind -> results.hasAny(kind.name()))
        .flatMap(kind -> Departure.all(set, results, kind, cause).stream())
        .anyMatch(
            one ->
                one.arm().equals(term)
                    && one.modest()
                    && one.main(set, results, cause).clear()
                    && one.changes(set, results, cause));
  }

  private boolean disagree(Hazard hazard, Cause cause, Term term) {
    Key test = Key.of(hazard.armTest()).cause(cause).term(term);
    Direction ratio = Direction.of(results.effect(hazard.main(set, cause, term)));
    return results.has(test, "p")
        && results.number(test, "p").exists()
        && ratio != Direction.NOT_ESTIMABLE
        && ratio.clear() != significant(results.number(test, "p"));
  }

  /** From the first timepoint at which it holds. */
  private Optional<Caution.Concern> fewAtRisk(Level arm) {
    Outcomes outcomes = set.subjects(arm).outcomes();
    StepCurve eventFree = KaplanMeier.estimate(outcomes, cause -> cause != Outcomes.CENSORED);
    return set.times().timepoints().stream()
        .filter(
            t ->
                outcomes.size() > 0
                    && (outcomes.atRisk(t) == 0
                        || eventFree.at(t) > LARGEST_STEP * outcomes.atRisk(t)))
        .findFirst()
        .map(Caution.Concern.WHOLE.in(arm)::at);
  }

  private Stream<Caution.Concern> interactions(Cause cause) {
    return set.endpoint().further().subgroups().stream()
        .filter(
            variable ->
                Hazard.of(set).stream()
                    .anyMatch(
                        hazard ->
                            significant(
                                results.number(Interaction.key(hazard, cause, variable), "p"))))
        .map(Caution.Concern.of(cause)::by);
  }

  private boolean smallStrata() {
    return !set.endpoint().strata().isEmpty()
        && DesignMatrix.of(
                set.cohort().complete(set.mainVariables()), List.of(), set.endpoint().strata())
            .data()
            .smallStrata();
  }
}
