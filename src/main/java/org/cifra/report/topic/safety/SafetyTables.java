package org.cifra.report.topic.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.safety.AdverseEventRisks;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.data.AdverseEvents;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.words.TableWords;

/** The tables of the adverse events. None has a p-value. */
public final class SafetyTables {
  private SafetyTables() {}

  private static boolean withRisks(SafetyView events) {
    return events.view().report().audience() != TrialResults.Audience.OPEN;
  }

  private static Table table(
      SafetyView events,
      String id,
      TableWords words,
      List<Table.Column> columns,
      List<Table.Group> groups) {
    EndpointView view = events.view();
    return new Table(
        new Exhibit.Caption(
            id,
            words.title(),
            view.terms().population(view.results().number(Subjects.ANALYSED, "n"))),
        words.stub(),
        columns,
        groups,
        words.note().isEmpty() ? List.of() : List.of(words.note()));
  }

  /** Any event, and the plan's sets. */
  public static Table overview(EndpointView view) {
    SafetyView events = new SafetyView(view);
    SafetyTopic.Words.Columns names = events.words().columns();
    List<Table.Column> columns =
        new ArrayList<>(Tables.columns("", names.subjects(), names.records(), names.rate()));
    columns.addAll(
        withRisks(events) ? Tables.columns("", names.risk(), names.competing()) : List.of());
    columns.addAll(
        view.treatment().isPresent() ? Tables.columns("", names.difference()) : List.of());
    return table(
        events,
        "adverse-overview",
        events
            .words()
            .overview(events.when(), events.plan().followUp().causes(), withRisks(events)),
        columns,
        events.sets().stream()
            .map(
                set ->
                    new Table.Group(
                        events.label(set),
                        view.arms().stream().map(arm -> overviewLine(events, set, arm)).toList()))
            .toList());
  }

  private static Table.Line overviewLine(SafetyView events, AdverseEvents.Group set, Level arm) {
    EndpointView view = events.view();
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                events.subjects(set, arm),
                Cell.count(events.number(Subjects.EVENTS, set, arm, "records")),
                events.rate(set, arm)));
    if (withRisks(events)) {
      cells.add(Cell.percent(events.risk(set, AdverseEventRisks.EVENT, arm)));
      cells.add(
          Cell.of(events.risk(set, AdverseEventRisks.COMPETING, arm).estimate(), Display::percent));
    }
    view.treatment()
        .ifPresent(
            treatment ->
                cells.add(
                    arm.equals(treatment.reference())
                        ? Tables.firstArm(view, "0")
                        : Cell.points(
                            events.difference(set, new Term(treatment, arm)), List.of())));
    return Table.Line.of(
        view.terms()
            .armHeading(arm, view.results().number(Subjects.ANALYSED.group(arm), "n"))
            .replace('\n', ' '),
        cells);
  }

  /** Of those sets that have models. */
  static List<Block> ratios(SafetyView events) {
    EndpointView view = events.view();
    SafetyTopic.Words.Ratios words = events.words().ratios();
    List<Table.Group> groups = new ArrayList<>();
    for (AdverseEvents.Group set : events.sets()) {
      Function<Term, List<Key>> keys =
          term ->
              Stream.of(AdverseEventRisks.EVENT, AdverseEventRisks.COMPETING)
                  .flatMap(
                      cause ->
                          Stream.of(Hazard.values())
                              .map(
                                  hazard ->
                                      Key.of(hazard.model())
                                          .within(set.subset())
                                          .variant("unadjusted")
                                          .cause(cause)
                                          .term(term)))
                  .toList();
      List<Table.Line> lines =
          view.comparisons().stream()
              .filter(term -> view.results().has(keys.apply(term).get(0), "ratio"))
              .map(
                  term ->
                      Table.Line.of(
                          view.terms().versus(term),
                          keys.apply(term).stream()
                              .map(
                                  key ->
                                      view.results().has(key, "ratio")
                                          ? Cell.ratio(view.results().effect(key))
                                          : Cell.EMPTY)
                              .toList()))
              .toList();
      if (!lines.isEmpty()) {
        groups.add(new Table.Group(events.label(set), lines));
      }
    }
    List<Table.Column> columns =
        Stream.of(words.event(), words.competing())
            .flatMap(
                spanner ->
                    Stream.of(Hazard.values())
                        .map(hazard -> new Table.Column(spanner, events.words().ratioName(hazard))))
            .toList();
    return groups.isEmpty()
        ? List.of()
        : List.of(
            table(
                events,
                "adverse-ratios",
                new TableWords(words.title(), "", words.note()),
                columns,
                groups));
  }

  /** One for each comparison, so that it stays upright. */
  static List<Block> terms(SafetyView events) {
    List<Term> comparisons = events.view().comparisons();
    return comparisons.isEmpty()
        ? List.of(terms(events, "adverse-terms", Optional.empty()))
        : comparisons.stream()
            .<Block>map(
                term ->
                    terms(
                        events,
                        "adverse-terms-" + (comparisons.indexOf(term) + 1),
                        Optional.of(term)))
            .toList();
  }

  private static Table terms(SafetyView events, String id, Optional<Term> comparison) {
    EndpointView view = events.view();
    SafetyTopic.Words.Columns names = events.words().columns();
    List<Level> arms =
        Stream.concat(Stream.of(view.arms().get(0)), comparison.map(Term::level).stream()).toList();
    List<Table.Column> columns = new ArrayList<>();
    for (Level arm : arms) {
      String spanner =
          view.terms().armHeading(arm, view.results().number(Subjects.ANALYSED.group(arm), "n"));
      columns.addAll(
          withRisks(events)
              ? Tables.columns(
                  spanner,
                  names.count(),
                  names.shortRate(),
                  names.shortRisk(),
                  names.shortCompeting())
              : Tables.columns(spanner, names.count(), names.shortRate()));
    }
    comparison.ifPresent(unused -> columns.add(Table.Column.of(names.difference())));
    BiFunction<AdverseEvents.Group, Boolean, Table.Line> line =
        (group, indented) ->
            new Table.Line(
                events.label(group),
                indented,
                Stream.concat(
                        arms.stream().flatMap(arm -> cells(events, group, arm)),
                        comparison
                            .map(term -> Cell.points(events.difference(group, term), List.of()))
                            .stream())
                    .toList());
    List<AdverseEvents.Group> terms = events.printedTerms();
    List<AdverseEvents.Group> systems = events.groups(AdverseEvents.Kind.SYSTEM);
    List<Table.Line> lines =
        new ArrayList<>(
            systems.isEmpty()
                ? terms.stream().map(term -> line.apply(term, false)).toList()
                : List.of());
    for (AdverseEvents.Group system : systems) {
      List<Table.Line> own =
          terms.stream()
              .filter(term -> term.system().equals(system.name()))
              .map(term -> line.apply(term, true))
              .toList();
      if (!own.isEmpty() || events.highest(system) >= events.plan().atLeast()) {
        lines.add(line.apply(system, false));
        lines.addAll(own);
      }
    }
    return table(
        events,
        id,
        events
            .words()
            .terms(
                comparison.map(Term::level),
                events.when(),
                Display.level(events.plan().atLeast()),
                withRisks(events),
                !systems.isEmpty()),
        columns,
        List.of(new Table.Group("", lines)));
  }

  private static Stream<Cell> cells(SafetyView events, AdverseEvents.Group group, Level arm) {
    Stream<Cell> risks =
        Stream.of(AdverseEventRisks.EVENT, AdverseEventRisks.COMPETING)
            .filter(unused -> withRisks(events))
            .map(cause -> Cell.of(events.risk(group, cause, arm).estimate(), Display::percent));
    return Stream.concat(Stream.of(events.subjects(group, arm), events.rate(group, arm)), risks);
  }

  static Table accounts(SafetyView events) {
    Function<Key, List<Cell>> count =
        key -> List.of(Cell.count(events.view().results().number(key, "records")));
    List<Table.Line> lines =
        new ArrayList<>(
            List.of(Table.Line.of(events.words().read(), count.apply(AdverseEventRisks.WHOLE))));
    Stream.of(AdverseEvents.Fate.values())
        .filter(fate -> fate != AdverseEvents.Fate.NOT_SELECTED || !events.plan().where().isEmpty())
        .forEach(
            fate ->
                lines.add(
                    new Table.Line(
                        events.words().fate(fate),
                        fate != AdverseEvents.Fate.COUNTED,
                        count.apply(AdverseEventRisks.accounted(fate)))));
    return table(
        events,
        "adverse-records",
        events.words().accounts(),
        Tables.columns("", events.words().columns().records()),
        List.of(new Table.Group("", lines)));
  }
}
