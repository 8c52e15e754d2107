package org.cifra.report.topic.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.design.DesignAgainstData;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.stats.Effect;

/** A column of what was observed, and one of what each scenario assumed. */
record ObservedTable(
    TrialDesign design, Results assumed, EndpointView view, ObservedTopic.Words.Labels words) {
  static Table of(EndpointView view) {
    TrialDesign design = requireNonNull(view.plan().design());
    ObservedTopic.Words.Labels words =
        view.words(ObservedTopic.Words.class).table(requireNonNull(design.unit()));
    ObservedTable table = new ObservedTable(design, view.report().design(), view, words);
    List<Table.Column> columns = new ArrayList<>(Tables.columns("", words.observed()));
    table
        .design
        .scenarios()
        .forEach(scenario -> columns.add(new Table.Column(words.assumed(), scenario.label())));
    return new Table(
        Captions.of(view, "design-observed", words.title()),
        "",
        columns,
        view.comparisons().stream()
            .map(term -> new Table.Group(view.terms().versus(term), table.lines(term)))
            .toList(),
        List.of(words.note()));
  }

  private List<Table.Line> lines(Term term) {
    Key pair = DesignAgainstData.KEY.term(term);
    List<Table.Line> lines = new ArrayList<>();
    lines.add(
        line(
            words.subjects(),
            seen(pair, "size", Display::count),
            s -> planned(Sizing.key(s), "size", Display::count)));
    lines.add(
        line(
            words.share(),
            seen(pair, "allocation", Display::percent),
            s -> Cell.text(Display.percent(s.allocation()))));
    lines.add(
        line(
            words.events(),
            seen(pair, "events", Display::count),
            s -> planned(Sizing.key(s), "expected-events", Display::count)));
    lines.add(
        line(
            words.chance(),
            seen(pair, "event-probability", Display::percent),
            s -> planned(Sizing.key(s), "event-probability", Display::percent)));
    List<Level> arms = List.of(view.arms().get(0), requireNonNull(term.level()));
    for (int cause : new int[] {1, 2}) {
      lines.add(Table.Line.of(cause == 1 ? words.interest() : words.competing(), List.of()));
      for (Level arm : arms) {
        lines.add(
            new Table.Line(
                arm.label(),
                true,
                cells(
                    seen(DesignAgainstData.hazard(arm, cause), "hazard", Display::significant),
                    s ->
                        planned(
                            Sizing.key(s, arms.indexOf(arm), cause),
                            "hazard",
                            Display::significant))));
      }
    }
    for (Cause cause : view.causes()) {
      lines.add(Table.Line.of(cause.label(), List.of()));
      for (Hazard hazard : Hazard.of(view)) {
        Effect effect =
            view.results()
                .effect(ModelSpec.alone(term.variable()).key(hazard.model(), cause).term(term));
        lines.add(
            new Table.Line(
                view.terms().ratioHeading(hazard),
                true,
                cells(
                    Cell.text(Cell.ratio(effect).whole()).because(Cell.ratio(effect).reason()),
                    s -> ratio(s, cause, hazard))));
      }
    }
    return lines;
  }

  /**
   * The competing ratio is that of all other causes together, so it is one cause's only if there is
   * no other.
   */
  private Cell ratio(Scenario scenario, Cause cause, Hazard hazard) {
    if (cause.equals(view.endpoint().primary())) {
      return planned(Sizing.key(scenario, hazard), "ratio", Display::ratio);
    }
    return hazard == Hazard.CAUSE_SPECIFIC && view.causes().size() == 2
        ? planned(Sizing.key(scenario), "competing-ratio", Display::ratio)
        : DesignTables.NOT_ASSUMED;
  }

  private Cell seen(Key key, String statistic, DoubleFunction<String> format) {
    return Cell.of(view.results().number(key, statistic), format);
  }

  private Cell planned(Key key, String statistic, DoubleFunction<String> format) {
    return DesignTables.cell(assumed, key, statistic, format);
  }

  private Table.Line line(String label, Cell seen, Function<Scenario, Cell> planned) {
    return Table.Line.of(label, cells(seen, planned));
  }

  private List<Cell> cells(Cell seen, Function<Scenario, Cell> planned) {
    return Stream.concat(Stream.of(seen), design.scenarios().stream().map(planned)).toList();
  }
}
