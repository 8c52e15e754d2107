package org.cifra.report.topic.dependence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Row;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.HeatMap;
import org.cifra.report.draw.Legend;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Direction;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.stats.Estimate;

/** A tipping-point map, and the mildest departure on it that changes a conclusion. */
public record TippingTopic(TippingPoints kind) implements Topic {

  /** One cell of one map. */
  record Departure(Term arm, Dependence.Step reference, Dependence.Step others, Direction shown) {
    /**
     * The distance from independence; of two alike, that which treats the arms more alike is
     * milder.
     */
    static final Comparator<Departure> BY_SIZE =
        Comparator.comparingDouble(
                (Departure d) -> (float) (Math.abs(log(d.reference)) + Math.abs(log(d.others))))
            .thenComparingDouble(d -> Math.abs(log(d.reference) - log(d.others)));

    private static double log(Dependence.Step delta) {
      return StrictMath.log(Math.max(delta.value(), 1e-9));
    }
  }

  private boolean competing() {
    return kind == TippingPoints.COMPETING;
  }

  private String after() {
    return competing() ? "after a competing event" : "after informative censoring";
  }

  private String id() {
    return competing() ? "tipping" : "tipping-censoring";
  }

  @Override
  public String title() {
    return competing() ? "Tipping points" : "Tipping points for informative censoring";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    String what =
        competing()
            ? "Each subject with a competing event is given a later time to the cause"
            : "Each subject censored with an informative code is given a later time to every cause,"
                + " of which the first counts";
    return Topic.methodsIf(
        endpoints,
        kind::applies,
        title() + ".",
        what
            + ", drawn from the main cause-specific model (refitted to a bootstrap sample each"
            + " time) with the hazard of the cause multiplied by a delta for their arm, and"
            + " censored at the largest observed time. The refits are pooled by Rubin’s rules."
            + " Delta 1 is independence."
            + (endpoints.get(0).plan().masked()
                ? ""
                : " The random seed is " + endpoints.get(0).plan().methods().seed() + "."));
  }

  @Override
  public List<Text> reading(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!kind.applies(scope)) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    List<String> stable = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      List<Departure> all = departures(findings, cause);
      Function<Term, Direction> main =
          arm -> Direction.of(ModelsTopic.mainEffect(findings, Hazard.CAUSE_SPECIFIC, cause, arm));
      List<Departure> changing = all.stream().filter(d -> d.shown != main.apply(d.arm)).toList();
      if (changing.isEmpty()) {
        (all.isEmpty() ? unknown : stable).add(cause.label());
      } else {
        sentences.add(cause.label() + ": " + change(scope, changing));
      }
    }
    if (!stable.isEmpty()) {
      sentences.add(0, Words.list(stable) + ": no departure on the grid changes the conclusion");
    }
    if (!unknown.isEmpty()) {
      sentences.add(Words.list(unknown) + ": not estimable");
    }
    return List.of(
        Text.leadIn(
                competing() ? "Tipping point." : "Informative censoring.",
                String.join(". ", sentences))
            .see(Captions.id(scope, id())));
  }

  /** Names every arm whose conclusion can change, and then the mildest departure that does it. */
  private String change(AnalysisSet scope, List<Departure> changing) {
    Departure d = Collections.min(changing, Departure.BY_SIZE);
    List<String> arms =
        changing.stream().map(one -> requireNonNull(one.arm.level()).label()).distinct().toList();
    boolean bothWays = changing.stream().anyMatch(one -> one.shown.opposes(d.shown));
    String who =
        arms.size() == 1 && !bothWays
            ? ""
            : "the conclusion can tip for "
                + Words.list(arms)
                + (bothWays ? ", either way" : "")
                + ". At the mildest, ";
    String arm = requireNonNull(d.arm.level()).label();
    String result =
        who
            + "the hazard with "
            + arm
            + (d.shown.clear()
                ? " would be clearly " + d.shown.word()
                : " would no longer differ clearly");
    if (d.reference.value() == 1 && d.others.value() == 1) {
      return result + " even under independence, so the result is borderline";
    }
    return result
        + " had those "
        + (competing() ? "with a competing event" : "informatively censored")
        + " stayed at risk, at "
        + d.others.text()
        + "× the usual hazard in that arm and "
        + d.reference.text()
        + "× in "
        + scope.arms().get(0).label();
  }

  /** The cells that have an estimate. */
  private List<Departure> departures(Findings findings, Cause cause) {
    List<Dependence.Step> deltas = findings.scope().endpoint().dependence().deltas();
    List<Departure> all = new ArrayList<>();
    for (Term arm : findings.scope().comparisons()) {
      deltas.forEach(
          reference ->
              deltas.forEach(
                  others ->
                      all.add(
                          new Departure(
                              arm,
                              reference,
                              others,
                              Direction.of(
                                  findings
                                      .results()
                                      .effect(kind.key(cause, reference, others).term(arm)))))));
    }
    all.removeIf(d -> d.shown == Direction.NOT_ESTIMABLE);
    return all;
  }

  @Override
  public List<Block> body(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!kind.applies(scope)) {
      return List.of();
    }
    List<Row> rows =
        findings.results().rows().stream()
            .filter(row -> row.key().analysis() == kind.key(scope.endpoint().primary()).analysis())
            .toList();
    String counts =
        scope.causes().stream()
            .map(
                cause ->
                    " "
                        + cause.label()
                        + ": "
                        + Words.count(
                            findings.results().number(kind.key(cause), "imputed"), "subject")
                        + " imputed, "
                        + Words.count(
                            findings.results().number(kind.key(cause), "redrawn"),
                            "bootstrap sample")
                        + " redrawn.")
            .collect(Collectors.joining());

    List<String> notes = new ArrayList<>();
    notes.add(
        Words.abbreviations(scope)
            + " Each square is the "
            + Words.ratio(scope, Hazard.CAUSE_SPECIFIC)
            + " if the hazard of the cause "
            + after()
            + " is multiplied by those deltas: one for "
            + Words.reference(scope)
            + ", and one for all others. It is bold where its "
            + Words.ci(scope)
            + " excludes 1, and a heavy line marks where that changes."
            + informativeCodes(scope)
            + " "
            + scope.endpoint().dependence().imputations()
            + " imputations, with the same random numbers in every square. Deltas of 1 are the main"
            + " analysis, and the error that the other squares share with its imputation is taken"
            + " out of them. The Monte Carlo error is the largest standard error of a log ratio"
            + " that is due to them."
            + counts);
    rows.stream()
        .flatMap(
            row ->
                row.value() instanceof Estimate.NotEstimable none
                    ? Stream.of("NE, not estimable: " + none.reason() + ".")
                    : Stream.<String>empty())
        .distinct()
        .forEach(notes::add);
    return List.of(
        new Figure(
            Captions.of(
                findings, id(), "Tipping-point map: the hazard " + after(), Subjects.IN_MAIN_MODEL),
            "For each cause and comparison, a heat map of the hazard ratio over the deltas of "
                + Words.reference(scope)
                + " and the other arms, with a border where significance changes.",
            () -> artwork(findings),
            notes));
  }

  private Artwork artwork(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Drawing> maps =
        scope.causes().stream()
            .flatMap(cause -> scope.comparisons().stream().map(arm -> map(findings, cause, arm)))
            .toList();
    int across = HeatMap.across(scope.endpoint().dependence().deltas().size());
    List<Drawing> strips =
        IntStream.iterate(0, i -> i < maps.size(), i -> i + across)
            .mapToObj(i -> Drawing.row(maps.subList(i, Math.min(maps.size(), i + across))))
            .toList();
    return new Artwork(
        new Legend()
            .area("Ratio below 1", HeatMap.colour(-0.7))
            .area("Ratio above 1", HeatMap.colour(0.7))
            .drawing(),
        strips);
  }

  private Drawing map(Findings findings, Cause cause, Term arm) {
    AnalysisSet scope = findings.scope();
    List<Dependence.Step> deltas = scope.endpoint().dependence().deltas();
    List<List<Key>> keys =
        deltas.stream()
            .map(
                others ->
                    deltas.stream()
                        .map(reference -> kind.key(cause, reference, others).term(arm))
                        .toList())
            .toList();
    Optional<Estimate> error =
        keys.stream()
            .flatMap(List::stream)
            .map(key -> findings.results().number(key, "mc-error"))
            .filter(Estimate::exists)
            .max(Comparator.comparingDouble(Estimate::orNaN));
    String main =
        Hazard.of(scope).stream()
            .map(
                hazard ->
                    Words.ratio(scope, hazard)
                        + " "
                        + Cell.ratio(ModelsTopic.mainEffect(findings, hazard, cause, arm)).lead())
            .collect(Collectors.joining(", "));
    return HeatMap.of(
        cause.label() + ": " + requireNonNull(arm.level()).label(),
        "Main "
            + main
            + error
                .map(
                    largest ->
                        "; Monte Carlo error " + Display.of(largest, x -> Display.fixed(x, 3)))
                .orElse(""),
        deltas.stream().map(Dependence.Step::text).toList(),
        "Delta, " + Words.reference(scope).replaceFirst("^the ", ""),
        "Delta, this arm",
        keys.stream()
            .map(
                row ->
                    row.stream()
                        .map(findings.results()::effect)
                        .map(
                            effect ->
                                new HeatMap.Square(
                                    Cell.ratio(effect).lead(),
                                    effect.coefficient().orNaN(),
                                    Direction.of(effect),
                                    Direction.of(effect).clear()))
                        .toList())
            .toList());
  }

  private String informativeCodes(AnalysisSet scope) {
    return competing()
        ? ""
        : " The informative codes are "
            + Words.list(
                scope.endpoint().dependence().informative().stream()
                    .map(code -> "“" + scope.plan().shown(code) + "”")
                    .toList())
            + ".";
  }
}
