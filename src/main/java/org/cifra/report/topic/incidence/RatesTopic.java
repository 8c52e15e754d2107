package org.cifra.report.topic.incidence;

import java.util.List;
import org.cifra.analysis.incidence.Rates;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** Events over the time at risk. */
public final class RatesTopic implements Topic {
  @WordsIn("incidence/rates.ftl")
  interface Words extends Skippable, Described {
    record Headings(String title, String events, String years, String rate, String note) {}

    Headings table();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    Words.Headings words = view.words(Words.class).table();
    return List.of(
        new Table(
            Captions.of(view, "rates", words.title()),
            Tables.armStub(view),
            Tables.columns("", words.events(), words.years(), words.rate()),
            Tables.byCause(
                view, view.arms(), Level::label, (cause, arm) -> cells(view.results(), cause, arm)),
            List.of(words.note())));
  }

  private static List<Cell> cells(Results results, Cause cause, Level arm) {
    Key key = Rates.KEY.cause(cause).group(arm);
    return List.of(
        Cell.count(results.number(Subjects.EVENTS.cause(cause).group(arm), "n")),
        Cell.of(results.number(key, "subject-years"), years -> Display.fixed(years, 1)),
        Cell.positive(results.limits(key), rate -> Display.fixed(rate, 2)));
  }
}
