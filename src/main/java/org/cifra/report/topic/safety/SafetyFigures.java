package org.cifra.report.topic.safety;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cifra.analysis.TimeScale;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.safety.AdverseEventRisks;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.data.AdverseEvents;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.DotPlot;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.words.FigureWords;
import org.cifra.stats.Interval;
import org.cifra.stats.curve.StepCurve;

/** The curves of the sets of adverse events, and the dot plot of the terms. */
final class SafetyFigures {
  private SafetyFigures() {}

  private static Exhibit.Caption caption(SafetyView events, String id, FigureWords words) {
    return new Exhibit.Caption(
        id,
        words.title(),
        events.view().terms().population(events.view().results().number(Subjects.ANALYSED, "n")));
  }

  /** A row for each set: the event, and beside it what competes with it. */
  static Figure curves(SafetyView events) {
    EndpointView view = events.view();
    FigureWords words = events.words().curves();
    return words.figure(
        caption(events, "adverse-curves", words),
        () -> {
          List<Grid.Tile> tiles =
              events.sets().stream()
                  .flatMap(
                      set ->
                          Stream.of(
                              new Grid.Tile(
                                  events.label(set),
                                  events.words().eventPanel(),
                                  panel(view, set, AdverseEventRisks.EVENT),
                                  ""),
                              new Grid.Tile(
                                  events.label(set),
                                  events.words().competingPanel(),
                                  panel(view, set, AdverseEventRisks.COMPETING),
                                  "")))
                  .toList();
          return new Artwork(
              Plots.legend(view, view.arms()).drawing(),
              new Grid(
                      tiles.size() > 2 ? 4 : 2,
                      80,
                      view.terms().labels().timeAxis(),
                      words.axis(),
                      List.of())
                  .strips(tiles));
        });
  }

  private static Panel panel(EndpointView view, AdverseEvents.Group set, Cause cause) {
    TimeScale.CurveAxis axis = view.times().curves();
    BiFunction<Cause, Level, StepCurve> curve =
        (one, arm) ->
            view.results()
                .forPlot(
                    Curves.INCIDENCE.within(set.subset()).cause(one).group(arm), StepCurve.class)
                .orElseThrow()
                .upTo(axis.end())
                .map(f -> 100 * f);
    double top =
        Stream.of(AdverseEventRisks.EVENT, AdverseEventRisks.COMPETING)
            .flatMap(one -> view.arms().stream().map(arm -> curve.apply(one, arm)))
            .mapToDouble(StepCurve::last)
            .max()
            .orElse(0);
    Panel panel = new Panel(Axis.time(axis.end(), axis.ticks()), Axis.fromZero(top, 5));
    view.arms()
        .forEach(arm -> panel.line(Points.steps(curve.apply(cause, arm)), Plots.style(view, arm)));
    return panel;
  }

  static Figure dots(SafetyView events) {
    EndpointView view = events.view();
    FigureWords words = events.words().dots(events.when(), Display.level(events.plan().atLeast()));
    return words.figure(
        caption(events, "adverse-dots", words),
        () -> {
          List<DotPlot.Group> groups =
              view.comparisons().stream()
                  .map(
                      term ->
                          new DotPlot.Group(
                              view.terms().versus(term),
                              view.arms().indexOf(term.level()),
                              events.byDifference(events.printedTerms(), term).stream()
                                  .map(group -> row(events, group, term))
                                  .toList()))
                  .toList();
          return DotPlot.of(
              view.arms().stream().map(Level::label).toList(),
              groups,
              words.axis(),
              events.words().differenceAxis());
        });
  }

  private static DotPlot.Row row(SafetyView events, AdverseEvents.Group group, Term term) {
    Interval difference = events.difference(group, term);
    ToDoubleFunction<Level> risk =
        arm -> 100 * events.risk(group, AdverseEventRisks.EVENT, arm).estimate().orNaN();
    return new DotPlot.Row(
        events.label(group),
        risk.applyAsDouble(events.view().arms().get(0)),
        risk.applyAsDouble(requireNonNull(term.level())),
        100 * difference.estimate().orNaN(),
        100 * difference.lower().orNaN(),
        100 * difference.upper().orNaN());
  }
}
