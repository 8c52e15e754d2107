package org.cifra.report.topic.safety;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.Rates;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.safety.AdverseEventRisks;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.data.AdverseEvents;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.words.Verbatim;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.compare.RiskContrast;

/** The results of the adverse events, by group. */
record SafetyView(EndpointView view) {
  SafetyTopic.Words words() {
    return view.words(SafetyTopic.Words.class);
  }

  Safety plan() {
    return requireNonNull(view.plan().safety());
  }

  List<AdverseEvents.Group> groups(AdverseEvents.Kind... kinds) {
    return requireNonNull(view.report().trial().safety()).of(kinds);
  }

  /** Any event, and the plan's sets. */
  List<AdverseEvents.Group> sets() {
    return groups(AdverseEvents.Kind.ANY, AdverseEvents.Kind.SET);
  }

  double time() {
    return view.results().number(AdverseEventRisks.WHOLE, "time").orNaN();
  }

  /** With its unit. */
  String when() {
    return words()
        .when(
            plan().at().stream().boxed().findFirst(),
            Display.of(
                view.results().number(AdverseEventRisks.WHOLE, "time"), Tables.timeFormat(view)));
  }

  String label(AdverseEvents.Group group) {
    return words().group(group.kind(), new Verbatim(group.label()));
  }

  Estimate number(Key key, AdverseEvents.Group group, Level arm, String statistic) {
    return view.results()
        .number(key.within(group.subset()).cause(AdverseEventRisks.EVENT).group(arm), statistic);
  }

  Cell subjects(AdverseEvents.Group group, Level arm) {
    return Cell.pair(
        Cell.count(number(Subjects.EVENTS, group, arm, "n")),
        Cell.of(number(Subjects.EVENTS, group, arm, "proportion"), Display::percent));
  }

  Cell rate(AdverseEvents.Group group, Level arm) {
    return Cell.of(
        number(Rates.KEY, group, arm, "estimate"),
        rate -> rate > 0 && rate < 0.05 ? "<0.1" : Display.fixed(rate, 1));
  }

  Interval risk(AdverseEvents.Group group, Cause cause, Level arm) {
    return view.results()
        .interval(Curves.INCIDENCE.within(group.subset()).cause(cause).group(arm).at(time()));
  }

  Interval difference(AdverseEvents.Group group, Term term) {
    return view.results()
        .limits(
            RiskContrasts.key(RiskContrast.DIFFERENCE)
                .within(group.subset())
                .cause(AdverseEventRisks.EVENT)
                .term(term)
                .at(time()));
  }

  /** Its highest incidence in any arm; where that is not known, the share of subjects stands in. */
  double highest(AdverseEvents.Group group) {
    return view.arms().stream()
        .flatMap(
            arm ->
                Stream.of(
                        risk(group, AdverseEventRisks.EVENT, arm).estimate(),
                        number(Subjects.EVENTS, group, arm, "proportion"))
                    .filter(Estimate::exists)
                    .limit(1))
        .mapToDouble(value -> value.isPlaceholder() ? 1 : value.orNaN())
        .max()
        .orElse(0);
  }

  /** Those that are common enough, the commonest first. */
  List<AdverseEvents.Group> printedTerms() {
    return groups(AdverseEvents.Kind.TERM).stream()
        .filter(term -> highest(term) >= plan().atLeast())
        .sorted(Comparator.comparingDouble(term -> -highest(term)))
        .toList();
  }

  /** Those whose difference is known, the largest first. */
  List<AdverseEvents.Group> byDifference(List<AdverseEvents.Group> terms, Term comparison) {
    return terms.stream()
        .filter(term -> difference(term, comparison).estimate().exists())
        .sorted(
            Comparator.comparingDouble(
                term -> -Math.abs(difference(term, comparison).estimate().orNaN())))
        .toList();
  }
}
