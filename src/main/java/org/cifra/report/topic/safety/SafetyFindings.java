package org.cifra.report.topic.safety;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.safety.AdverseEventRisks;
import org.cifra.data.AdverseEvents;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;

/** What the adverse events show, in sentences. */
public final class SafetyFindings {
  private static final int MOST_NAMED = 3;

  private SafetyFindings() {}

  /** Of any event and of each set, and then the largest differences. */
  public static List<Text> all(EndpointView view) {
    SafetyView events = new SafetyView(view);
    Stream<Text> sets =
        events.sets().stream()
            .flatMap(
                set ->
                    view.comparisons().stream()
                        .filter(term -> events.difference(set, term).estimate().exists())
                        .map(term -> events.words().any(events.when(), excess(events, set, term))));
    return Stream.concat(sets, largest(view).stream()).toList();
  }

  /** Among all the terms and the plan's sets, on either side. None without arms. */
  public static List<Text> largest(EndpointView view) {
    SafetyView events = new SafetyView(view);
    record Found(AdverseEvents.Group group, Term term, double size) {}
    List<SafetyTopic.Words.Excess> largest =
        events.groups(AdverseEvents.Kind.SET, AdverseEvents.Kind.TERM).stream()
            .flatMap(
                group ->
                    view.comparisons().stream()
                        .map(
                            term ->
                                new Found(
                                    group,
                                    term,
                                    Math.abs(events.difference(group, term).estimate().orNaN())))
                        .filter(one -> one.size > 0)
                        .max(Comparator.comparingDouble(Found::size))
                        .stream())
            .sorted(Comparator.comparingDouble(one -> -one.size))
            .limit(MOST_NAMED)
            .map(one -> excess(events, one.group, one.term))
            .toList();
    return largest.isEmpty()
        ? List.of()
        : List.of(
            events
                .words()
                .largest(
                    events.when(),
                    largest,
                    view.results().number(AdverseEventRisks.WHOLE, "terms")));
  }

  private static SafetyTopic.Words.Excess excess(
      SafetyView events, AdverseEvents.Group group, Term term) {
    Function<Level, String> risk =
        arm ->
            Display.of(
                events.risk(group, AdverseEventRisks.EVENT, arm).estimate(), Display::percent);
    Level arm = requireNonNull(term.level());
    return new SafetyTopic.Words.Excess(
        events.label(group),
        arm,
        risk.apply(arm),
        risk.apply(events.view().arms().get(0)),
        Cell.points(events.difference(group, term), List.of()).whole());
  }
}
