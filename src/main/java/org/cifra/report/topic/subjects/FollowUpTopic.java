package org.cifra.report.topic.subjects;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.cifra.analysis.subjects.FollowUp;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.topic.ByArm;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** For how long the subjects were followed. */
public final class FollowUpTopic implements Topic {
  @WordsIn("subjects/follow-up.ftl")
  interface Words extends Skippable {

    record Lengths(
        String title,
        String stub,
        String median,
        String firstQuartile,
        String thirdQuartile,
        String longest,
        String note) {}

    Lengths table();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> body(EndpointView view) {
    Words.Lengths words = view.words(Words.class).table();
    DoubleFunction<String> time = Tables.timeFormat(view);
    BiFunction<String, String, Table.Line> line =
        (label, statistic) ->
            Table.Line.of(
                label,
                ByArm.cells(
                    view,
                    FollowUp.KEY,
                    key -> Cell.of(view.results().number(key, statistic), time)));
    List<Table.Line> lines =
        List.of(
            line.apply(words.median(), "median"),
            line.apply(words.firstQuartile(), "q1"),
            line.apply(words.thirdQuartile(), "q3"),
            line.apply(words.longest(), "max"));
    return List.of(
        new Table(
            Captions.of(view, "follow-up", words.title()),
            words.stub(),
            ByArm.columns(view),
            List.of(new Table.Group("", lines)),
            List.of(words.note())));
  }
}
