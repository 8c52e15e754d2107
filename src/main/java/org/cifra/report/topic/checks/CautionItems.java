package org.cifra.report.topic.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.checks.Caution;
import org.cifra.analysis.checks.Crossing;
import org.cifra.analysis.checks.Proportionality;
import org.cifra.analysis.dependence.WorstCases;
import org.cifra.analysis.hazards.HazardRatios;
import org.cifra.analysis.hazards.WeightsByArm;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subgroups.Interaction;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Estimate;

/** Looks up the numbers that a caution quotes. */
final class CautionItems {
  private CautionItems() {}

  static CautionsTopic.Words.Item of(EndpointView view, Caution kind, Caution.Concern concern) {
    Optional<Crossing> crossing =
        kind == Caution.CURVES_CROSS
            ? Crossing.of(view, view.results(), concern.cause().orElseThrow(), term(view, concern))
            : Optional.empty();
    return new CautionsTopic.Words.Item(
        concern.cause(),
        concern.arm(),
        concern.variable(),
        concern.time(),
        counts(view, kind, concern),
        values(view, kind, concern),
        kind == Caution.NON_PROPORTIONAL
            ? Proportionality.changing(view, view.results(), concern.cause().orElseThrow())
            : List.of(),
        crossing.flatMap(Crossing::lowerAt),
        crossing.flatMap(Crossing::higherAt),
        kind == Caution.WORST_CASE
            ? shifts(view, concern.cause().orElseThrow(), term(view, concern))
            : List.of());
  }

  private static Term term(EndpointView view, Caution.Concern concern) {
    return new Term(view.treatment().orElseThrow(), concern.arm().orElseThrow());
  }

  private static List<Estimate> counts(EndpointView view, Caution kind, Caution.Concern concern) {
    Results results = view.results();
    return switch (kind) {
      case FEW_AT_RISK ->
          List.of(
              results.number(
                  Curves.AT_RISK
                      .group(concern.arm().orElseThrow())
                      .at(concern.time().orElseThrow()),
                  "n"));
      case FEW_EVENTS -> {
        Cause cause = concern.cause().orElseThrow();
        yield concern.arm().isPresent()
            ? List.of(results.number(Subjects.EVENTS.cause(cause).group(concern.arm().get()), "n"))
            : Stream.of("events", "coefficients")
                .map(
                    statistic ->
                        results.number(
                            HazardRatios.wholeModel(
                                view,
                                Hazard.CAUSE_SPECIFIC,
                                ModelSpec.main(view).orElseThrow(),
                                cause),
                            statistic))
                .toList();
      }
      case FEW_ENTERED ->
          List.of(results.number(Curves.SMALLEST_EARLY.group(concern.arm().orElseThrow()), "n"));
      case FEW_CLUSTERS -> List.of(results.number(Subjects.CLUSTERS, "n"));
      case SUBJECTS_LEFT_OUT ->
          List.of(results.number(Subjects.LEFT_OUT, "n"), results.number(Subjects.ANALYSED, "n"));
      default -> List.of();
    };
  }

  private static List<String> values(EndpointView view, Caution kind, Caution.Concern concern) {
    Results results = view.results();
    return switch (kind) {
      case UNEQUAL_CENSORING -> {
        Cause cause = concern.cause().orElseThrow();
        yield Stream.of(
                Hazard.SUBDISTRIBUTION.main(view, cause, term(view, concern)),
                WeightsByArm.KEY.cause(cause).term(term(view, concern)))
            .map(key -> Cell.ratio(results.effect(key)).whole())
            .toList();
      }
      case FEW_ENTERED ->
          List.of(
              Display.of(
                  results.number(Curves.SMALLEST_EARLY.group(concern.arm().orElseThrow()), "time"),
                  Tables.timeFormat(view)));
      case NON_PROPORTIONAL ->
          smallest(
              Proportionality.tests(
                  view, results, concern.cause().orElseThrow(), view.treatment().orElseThrow()));
      case INTERACTION ->
          smallest(
              view.tests(
                      hazard ->
                          Interaction.key(
                              hazard,
                              concern.cause().orElseThrow(),
                              concern.variable().orElseThrow()))
                  .map(ChiSquare::p));
      default -> List.of();
    };
  }

  private static List<String> smallest(Stream<Estimate> tests) {
    return List.of(
        Display.of(
            tests.min(Comparator.comparingDouble(Estimate::orNaN)).orElseThrow(),
            Display::pEquals));
  }

  private static List<CautionsTopic.Words.Shift> shifts(EndpointView view, Cause cause, Term term) {
    return WorstCases.changing(view, view.results(), cause, term).stream()
        .map(
            key ->
                new CautionsTopic.Words.Shift(
                    key.equals(WorstCases.ALL_FAIL),
                    Direction.of(view.results().effect(key.cause(cause).term(term)))))
        .toList();
  }
}
