package org.cifra.report.topic.incidence;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.EventFreeSurvival;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.Methods;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ByArm;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** The events, and the cumulative incidence as a table and as curves. */
public final class IncidenceTopic implements Topic {
  @WordsIn("incidence/incidence.ftl")
  interface Words extends Skippable {
    record Events(String title, String stub, String censored, String intercurrent, String note) {}

    record Estimates(
        String title,
        String stub,
        String atRisk,
        String incidence,
        String eventFree,
        String note) {}

    Text methods(Methods.CifVariance variance, boolean eventFree, boolean strata);

    Events events(boolean composite, boolean intercurrent);

    String intercurrent(String event, IntercurrentEvent.Strategy strategy);

    Estimates table(boolean eventFree);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    EndpointView any = endpoints.get(0);
    return List.of(
        any.words(Words.class)
            .methods(
                any.plan().methods().cifVariance(),
                any.ran(EventFreeSurvival.NAME),
                endpoints.stream().anyMatch(view -> !view.endpoint().strata().isEmpty())));
  }

  /** With one cause, the curve falls, as for survival. */
  public static boolean asSurvival(EndpointView view) {
    return !view.endpoint().hasCompetingCauses() && view.ran(EventFreeSurvival.NAME);
  }

  public static String curvesId(EndpointView view) {
    return Captions.id(view, asSurvival(view) ? "event-free-curves" : "incidence-curves");
  }

  /** Whether the table of events says more than that of the effects. */
  private static boolean detailed(EndpointView view) {
    return !view.data().endings().parts().isEmpty()
        || !view.endpoint().estimand().intercurrent().isEmpty();
  }

  @Override
  public List<Block> core(EndpointView view) {
    Figure curves =
        asSurvival(view) ? new CurveFigures(view).eventFree() : new CurveFigures(view).incidence();
    return detailed(view) ? List.of(curves, events(view)) : List.of(curves);
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    CurveFigures figures = new CurveFigures(view);
    return view.endpoint().hasCompetingCauses()
        ? List.of(incidence(view), figures.stacked(), figures.cumulativeHazards())
        : List.of(incidence(view), figures.cumulativeHazards());
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    List<Block> blocks = new ArrayList<>(detailed(view) ? List.of() : List.of(events(view)));
    if (view.ran(EventFreeSurvival.NAME) && !asSurvival(view)) {
      blocks.add(new CurveFigures(view).eventFree());
    }
    return blocks;
  }

  /** Each cause with any components, and the intercurrent events. */
  public static Table events(EndpointView view) {
    List<IntercurrentEvent> intercurrent = view.endpoint().estimand().intercurrent();
    Words.Events words =
        view.words(Words.class)
            .events(!view.data().endings().parts().isEmpty(), !intercurrent.isEmpty());
    List<Table.Line> lines = new ArrayList<>();
    for (Cause cause : view.causes()) {
      lines.add(Table.Line.of(cause.label(), ByArm.shares(view, Subjects.EVENTS.cause(cause))));
      view.data()
          .endings()
          .of(cause)
          .forEach(
              part ->
                  lines.add(
                      new Table.Line(
                          part.label(), true, ByArm.shares(view, Subjects.component(part)))));
    }
    lines.add(Table.Line.of(words.censored(), ByArm.shares(view, Subjects.EVENTS.censored())));
    List<Table.Group> groups = new ArrayList<>(List.of(new Table.Group("", lines)));
    if (!intercurrent.isEmpty()) {
      groups.add(
          new Table.Group(
              words.intercurrent(),
              intercurrent.stream()
                  .map(
                      event ->
                          Table.Line.of(
                              view.words(Words.class).intercurrent(event.label(), event.strategy()),
                              ByArm.shares(view, Subjects.intercurrent(event))))
                  .toList()));
    }
    return new Table(
        Captions.of(view, "events", words.title()),
        words.stub(),
        ByArm.columns(view),
        groups,
        List.of(words.note()));
  }

  private static Table incidence(EndpointView view) {
    Results results = view.results();
    boolean eventFree = view.ran(EventFreeSurvival.NAME);
    Words.Estimates words = view.words(Words.class).table(eventFree);
    List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of(words.atRisk())));

    view.causes().forEach(cause -> columns.add(new Table.Column(words.incidence(), cause.label())));
    if (eventFree) {
      columns.add(Table.Column.of(words.eventFree()));
    }
    List<Table.Group> groups = new ArrayList<>();
    for (Level arm : view.arms()) {
      List<Table.Line> lines = new ArrayList<>();
      for (double t : view.times().timepoints()) {
        List<Cell> cells =
            new ArrayList<>(
                List.of(Cell.count(results.number(Curves.AT_RISK.group(arm).at(t), "n"))));
        view.causes()
            .forEach(
                cause ->
                    cells.add(
                        Cell.percent(
                            results.interval(Curves.INCIDENCE.cause(cause).group(arm).at(t)))));
        if (eventFree) {
          cells.add(Cell.percent(results.interval(EventFreeSurvival.KEY.group(arm).at(t))));
        }
        lines.add(Table.Line.of(view.terms().timepoint(t), cells));
      }
      groups.add(new Table.Group(arm.equals(AnalysisSet.EVERYONE) ? "" : arm.label(), lines));
    }
    return new Table(
        Captions.of(view, "incidence", words.title()),
        words.stub(),
        columns,
        groups,
        List.of(words.note()));
  }
}
