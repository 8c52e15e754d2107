package org.cifra.report.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Component;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.hypotheses.Statement;
import org.cifra.report.words.Setting;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.Wording;
import org.cifra.report.words.WordsIn;

/** What an endpoint asks, in the five attributes of ICH E9(R1). It follows from the plan alone. */
public final class EstimandLines {
  @WordsIn("estimand.ftl")
  interface Words {
    record Lines(
        String population,
        String treatments,
        String variable,
        String intercurrent,
        String summary) {}

    record Pool(Level arm, List<Verbatim> codes) {}

    record Outcome(Cause cause, Benefit benefit, List<String> components) {}

    record Event(String label, IntercurrentEvent.Strategy strategy, double plus, TimeUnit unit) {}

    Lines names();

    Lines lines(
        Optional<Verbatim> column,
        List<Pool> pools,
        List<Outcome> causes,
        List<Event> events,
        List<Statement> hypotheses);
  }

  private EstimandLines() {}

  public static List<Document.Fact> of(Plan plan, Endpoint endpoint, Wording wording) {
    return of(plan, endpoint, wording.of(Words.class, Setting.of(plan).within(endpoint)));
  }

  static Block of(EndpointView view) {
    return new Block.Facts(of(view.plan(), view.endpoint(), view.words(Words.class)));
  }

  private static List<Document.Fact> of(Plan plan, Endpoint endpoint, Words words) {
    Words.Lines names = words.names();
    Words.Lines lines =
        words.lines(
            Optional.ofNullable(endpoint.estimand().treatmentColumn())
                .map(column -> new Verbatim(column.text())),
            Stream.ofNullable(plan.treatment())
                .flatMap(treatment -> treatment.levels().stream())
                .filter(Level::pooled)
                .map(arm -> new Words.Pool(arm, Verbatim.all(arm.inData())))
                .toList(),
            endpoint.causesPrimaryFirst().stream()
                .map(
                    cause ->
                        new Words.Outcome(
                            cause,
                            cause.benefit(),
                            cause.components().stream()
                                .filter(unused -> cause.composite())
                                .map(Component::label)
                                .toList()))
                .toList(),
            endpoint.estimand().intercurrent().stream()
                .map(
                    event ->
                        new Words.Event(
                            event.label(), event.strategy(), event.plus(), endpoint.time().unit()))
                .toList(),
            plan.testing().of(endpoint).stream().map(one -> Statement.of(one, plan)).toList());
    return List.of(
        new Document.Fact(names.population(), lines.population()),
        new Document.Fact(names.treatments(), lines.treatments()),
        new Document.Fact(names.variable(), lines.variable()),
        new Document.Fact(names.intercurrent(), lines.intercurrent()),
        new Document.Fact(names.summary(), lines.summary()));
  }
}
