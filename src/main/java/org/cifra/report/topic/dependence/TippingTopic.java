package org.cifra.report.topic.dependence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.plan.endpoint.Level;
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
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** A tipping-point map, and the mildest departure on it that changes a conclusion. */
public record TippingTopic(TippingPoints kind) implements Topic {
  @WordsIn("dependence/tipping.ftl")
  interface Words extends Skippable {
    /**
     * The mildest departure that changes a cause's conclusion, and every arm whose conclusion can
     * change.
     */
    record Tip(
        Cause cause,
        List<Level> arms,
        boolean bothWays,
        Term term,
        Direction shown,
        double own,
        double reference) {}

    record Imputed(Cause cause, Estimate subjects, Estimate redrawn) {}

    record Labels(String below, String above, String across, String up) {}

    record Ratio(Hazard hazard, String value) {}

    String censoringTitle();

    Text methods(boolean competing, String seed);

    Text reading(
        boolean competing, List<Cause> stable, List<Tip> tips, List<Cause> unknown, String figure);

    FigureWords figure(
        boolean competing, List<Verbatim> codes, int imputations, List<Imputed> causes);

    Labels labels();

    String main(List<Ratio> ratios, String error);
  }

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

  private String id() {
    return competing() ? "tipping" : "tipping-censoring";
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public String title(EndpointView view) {
    return competing() ? view.words(Words.class).title() : view.words(Words.class).censoringTitle();
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    EndpointView any = endpoints.get(0);
    return List.of(
        any.words(Words.class).methods(competing(), String.valueOf(any.plan().methods().seed())));
  }

  @Override
  public List<Text> reading(EndpointView view) {

    List<Words.Tip> tips = new ArrayList<>();
    List<Cause> stable = new ArrayList<>();
    List<Cause> unknown = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<Departure> all = departures(view, cause);
      Function<Term, Direction> main =
          arm -> Direction.of(ModelsTopic.mainEffect(view, Hazard.CAUSE_SPECIFIC, cause, arm));
      List<Departure> changing = all.stream().filter(d -> d.shown != main.apply(d.arm)).toList();
      if (changing.isEmpty()) {
        (all.isEmpty() ? unknown : stable).add(cause);
      } else {
        tips.add(tip(cause, changing));
      }
    }
    return List.of(
        view.words(Words.class)
            .reading(competing(), stable, tips, unknown, Captions.id(view, id())));
  }

  /** Of the departures that change a conclusion. */
  private static Words.Tip tip(Cause cause, List<Departure> changing) {
    Departure mildest = Collections.min(changing, Departure.BY_SIZE);
    return new Words.Tip(
        cause,
        changing.stream().map(one -> requireNonNull(one.arm.level())).distinct().toList(),
        changing.stream().anyMatch(one -> one.shown.opposes(mildest.shown)),
        mildest.arm,
        mildest.shown,
        mildest.others.value(),
        mildest.reference.value());
  }

  /** The cells that have an estimate. */
  private List<Departure> departures(EndpointView view, Cause cause) {
    List<Dependence.Step> deltas = view.endpoint().dependence().deltas();
    List<Departure> all = new ArrayList<>();
    for (Term arm : view.comparisons()) {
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
                                  view.results()
                                      .effect(kind.key(cause, reference, others).term(arm)))))));
    }
    all.removeIf(d -> d.shown == Direction.NOT_ESTIMABLE);
    return all;
  }

  @Override
  public List<Block> body(EndpointView view) {
    Results results = view.results();
    Dependence dependence = view.endpoint().dependence();
    FigureWords words =
        view.words(Words.class)
            .figure(
                competing(),
                Verbatim.all(dependence.informative()),
                dependence.imputations(),
                view.causes().stream()
                    .map(
                        cause ->
                            new Words.Imputed(
                                cause,
                                results.number(kind.key(cause), "imputed"),
                                results.number(kind.key(cause), "redrawn")))
                    .toList());
    List<String> notes = new ArrayList<>(List.of(words.note()));
    results.rows().stream()
        .filter(row -> row.key().analysis().equals(kind.name()))
        .map(row -> Cell.count(row.value()).reason())
        .filter(reason -> !reason.isEmpty())
        .distinct()
        .forEach(reason -> notes.add(view.terms().notEstimable(reason)));
    return List.of(
        new Figure(
            Captions.of(view, id(), words.title(), Subjects.IN_MAIN_MODEL),
            words.description(),
            () -> artwork(view),
            notes));
  }

  private Artwork artwork(EndpointView view) {
    List<Drawing> maps =
        view.causes().stream()
            .flatMap(cause -> view.comparisons().stream().map(arm -> map(view, cause, arm)))
            .toList();
    int across = HeatMap.across(view.endpoint().dependence().deltas().size());
    List<Drawing> strips =
        IntStream.iterate(0, i -> i < maps.size(), i -> i + across)
            .mapToObj(i -> Drawing.row(maps.subList(i, Math.min(maps.size(), i + across))))
            .toList();
    Words.Labels words = view.words(Words.class).labels();
    return new Artwork(
        new Legend()
            .area(words.below(), HeatMap.colour(-0.7))
            .area(words.above(), HeatMap.colour(0.7))
            .drawing(),
        strips);
  }

  private Drawing map(EndpointView view, Cause cause, Term arm) {
    List<Dependence.Step> deltas = view.endpoint().dependence().deltas();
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
            .map(key -> view.results().number(key, "mc-error"))
            .filter(Estimate::exists)
            .max(Comparator.comparingDouble(Estimate::orNaN));
    Words words = view.words(Words.class);
    List<Words.Ratio> main =
        Hazard.of(view).stream()
            .map(
                hazard ->
                    new Words.Ratio(
                        hazard,
                        Cell.ratio(ModelsTopic.mainEffect(view, hazard, cause, arm)).lead()))
            .toList();
    return HeatMap.of(
        cause.label() + ": " + requireNonNull(arm.level()).label(),
        words.main(
            main, error.map(largest -> Display.of(largest, x -> Display.fixed(x, 3))).orElse("")),
        deltas.stream().map(Dependence.Step::text).toList(),
        words.labels().across(),
        words.labels().up(),
        keys.stream()
            .map(
                row ->
                    row.stream()
                        .map(view.results()::effect)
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
}
