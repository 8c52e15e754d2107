package org.cifra.report.topic.incidence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cifra.analysis.incidence.Quantiles;
import org.cifra.analysis.result.Key;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.draw.Trace;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.curve.Quantile;

/** The medians and quartiles of the time to an event. */
public final class QuantilesTopic implements Topic {
  @WordsIn("incidence/quantiles.ftl")
  interface Words extends Skippable, Described {
    record Headings(String title, String spanner, String any, String notReached, String note) {}

    Headings table();

    String share(String percent);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    Words said = view.words(Words.class);
    Words.Headings words = said.table();
    Function<UnaryOperator<Key>, List<Table.Line>> lines =
        which ->
            view.arms().stream()
                .map(
                    arm ->
                        Table.Line.of(
                            arm.label(),
                            Quantiles.SHARES.stream()
                                .map(
                                    share ->
                                        cell(view, which.apply(Quantiles.key(share)).group(arm)))
                                .toList()))
                .toList();
    List<Table.Group> groups =
        new ArrayList<>(
            view.endpoint().hasCompetingCauses()
                ? Tables.byCause(view, cause -> lines.apply(key -> key.cause(cause)))
                : List.of());
    groups.add(new Table.Group(words.any(), lines.apply(key -> key)));
    return List.of(
        new Table(
            Captions.of(view, "quantiles", words.title()),
            Tables.armStub(view),
            Quantiles.SHARES.stream()
                .map(share -> new Table.Column(words.spanner(), said.share(Display.level(share))))
                .toList(),
            groups,
            List.of(words.note())));
  }

  /** A time and its limits, each of which may not have been reached. */
  public static Cell cell(EndpointView view, Key key) {
    Interval time = view.results().limits(key);
    String notReached = view.words(Words.class).table().notReached();
    Function<Estimate, String> shown =
        value ->
            value.exists()
                ? Display.of(value, Tables.timeFormat(view))
                : Trace.mark(value.row(), notReached);
    return time.estimate() instanceof Estimate.NotEstimable none
            && !none.reason().equals(Quantile.NOT_REACHED)
        ? Cell.count(none)
        : new Cell(
            shown.apply(time.estimate()),
            " (" + shown.apply(time.lower()) + "–" + shown.apply(time.upper()) + ")",
            "");
  }
}
