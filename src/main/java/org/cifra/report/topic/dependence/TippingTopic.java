package org.cifra.report.topic.dependence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.dependence.Departure;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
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
    /** The mildest departure that changes the conclusion of one comparison. */
    record Tip(Term term, Direction main, Direction shown, double own, double reference) {}

    record Imputed(Cause cause, Estimate subjects, Estimate redrawn) {}

    record Labels(String below, String above, String across, String up) {}

    record Ratio(Hazard hazard, String value) {}

    String censoringTitle();

    Text methods(boolean competing, String seed);

    Text reading(
        boolean competing,
        Cause cause,
        List<Cause> rivals,
        boolean estimable,
        List<Tip> tips,
        double least,
        double most);

    FigureWords figure(
        boolean competing, List<Verbatim> codes, int imputations, List<Imputed> causes);

    Labels labels();

    String main(List<Ratio> ratios, String error);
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

  /** For each cause and comparison, the mildest departure that changes its conclusion. */
  private Block reading(EndpointView view) {
    Words words = view.words(Words.class);
    List<Text> sentences = new ArrayList<>();
    List<Dependence.Step> deltas = view.endpoint().dependence().deltas();
    for (Cause cause : view.causes()) {
      List<Departure> all = Departure.all(view, view.results(), kind, cause);
      List<Words.Tip> tips =
          view.comparisons().stream()
              .flatMap(
                  arm ->
                      all.stream()
                          .filter(
                              one ->
                                  one.arm().equals(arm) && one.changes(view, view.results(), cause))
                          .limit(1))
              .map(
                  one ->
                      new Words.Tip(
                          one.arm(),
                          one.main(view, view.results(), cause),
                          one.shown(),
                          one.others().value(),
                          one.reference().value()))
              .toList();
      sentences.add(
          words.reading(
              competing(),
              cause,
              view.causes().stream().filter(other -> !other.equals(cause)).toList(),
              !all.isEmpty(),
              tips,
              deltas.get(0).value(),
              deltas.get(deltas.size() - 1).value()));
    }
    return new Block.Bullets(title(view), sentences);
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
        reading(view),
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

  @Override
  public boolean requested(EndpointView view) {
    return !competing();
  }
}
