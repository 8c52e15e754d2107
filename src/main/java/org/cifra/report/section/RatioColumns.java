package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.RowForest;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.stats.Effect;

/**
 * The last columns of a table of several endpoints: the treatment's ratios in the main models, and
 * their forest plot.
 */
final class RatioColumns {
  /** One that has every kind of ratio that the table needs. */
  private final EndpointView widest;

  private final RowForest forest;

  RatioColumns(List<EndpointView> endpoints) {
    widest =
        endpoints.stream()
            .filter(view -> view.endpoint().hasCompetingCauses())
            .findFirst()
            .orElse(endpoints.get(0));
    List<Effect> all = new ArrayList<>();
    for (EndpointView view : endpoints) {
      view.causes()
          .forEach(
              cause -> view.comparisons().forEach(term -> all.addAll(effects(view, cause, term))));
    }
    forest = new RowForest(all);
  }

  private static List<Effect> effects(EndpointView view, Cause cause, Term term) {
    return Hazard.of(view).stream()
        .map(hazard -> ModelsTopic.mainEffect(view, hazard, cause, term))
        .toList();
  }

  List<Table.Column> columns() {
    return Hazard.of(widest).stream()
        .map(hazard -> Table.Column.of(widest.terms().ratioHeading(hazard)))
        .toList();
  }

  Drawing plotHead() {
    return forest.head(Hazard.of(widest).stream().map(widest.terms()::ratio).toList());
  }

  /** The row of a comparison, after its first cells. */
  Table.Line line(
      String label,
      boolean indented,
      List<Cell> first,
      EndpointView view,
      Cause cause,
      Term term,
      List<Double> margins) {
    List<Effect> effects = effects(view, cause, term);
    return new Table.Line(
        label,
        indented,
        cells(first, effects.stream().map(effect -> Cell.ratio(effect.interval(), margins))),
        forest.row(effects, margins));
  }

  Table.Line reference(String label, List<Cell> first, EndpointView view) {
    return new Table.Line(
        label,
        true,
        cells(first, Hazard.of(view).stream().map(unused -> Tables.firstArm(view, "1"))),
        forest.row(List.of(), List.of()));
  }

  private List<Cell> cells(List<Cell> first, Stream<Cell> ratios) {
    return Stream.concat(
            first.stream(),
            Stream.concat(ratios, Stream.of(Cell.EMPTY)).limit(Hazard.of(widest).size()))
        .toList();
  }
}
