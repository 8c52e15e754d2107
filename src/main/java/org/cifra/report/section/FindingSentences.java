package org.cifra.report.section;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.EventFreeSurvival;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Display;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.incidence.IncidenceTopic;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;

/** What an endpoint shows, in sentences that carry their numbers. */
final class FindingSentences {
  @WordsIn("findings.ftl")
  interface Words {
    record Count(Estimate events, Estimate subjects) {}

    String title();

    String main();

    Text finding(Finding it, boolean named);

    Text ofOneCohort(
        Cause cause,
        Count had,
        double t,
        Optional<String> risk,
        Optional<Finding.Shown> bounds,
        boolean survival,
        boolean named);
  }

  private FindingSentences() {}

  static List<Text> all(EndpointView view) {
    return of(view, finding -> true, false);
  }

  /**
   * Those of the primary cause, and of any other that shows something. They name their endpoint if
   * there are several.
   */
  static List<Text> main(EndpointView view) {
    return of(
        view,
        finding -> finding.primary() || finding.notable(),
        view.report().mainEndpoints().size() > 1);
  }

  /**
   * Those in which the primary cause does clearly worse. A first page has them whatever the
   * endpoint's role.
   */
  static List<Text> harms(EndpointView view) {
    return view.treatment().isEmpty()
        ? List.of()
        : of(view, finding -> finding.primary() && finding.harmful(), true);
  }

  private static List<Text> of(EndpointView view, Predicate<Finding> wanted, boolean named) {
    if (view.treatment().isEmpty()) {
      return view.causes().stream().map(cause -> ofOneCohort(view, cause, named)).toList();
    }
    return view.comparisons().stream()
        .flatMap(term -> view.causes().stream().map(cause -> Finding.of(view, cause, term)))
        .filter(wanted)
        .map(finding -> view.words(Words.class).finding(finding, named))
        .toList();
  }

  private static Text ofOneCohort(EndpointView view, Cause cause, boolean named) {
    Results results = view.results();
    double t = view.lastKnownTimepoint();
    boolean survival = IncidenceTopic.asSurvival(view);
    Interval risk =
        results.interval((survival ? EventFreeSurvival.KEY : Curves.INCIDENCE.cause(cause)).at(t));
    Finding.Shown shown = Finding.Shown.of(risk, 0, Display::percent);
    return view.words(Words.class)
        .ofOneCohort(
            cause,
            new Words.Count(
                results.number(Subjects.EVENTS.cause(cause), "n"),
                results.number(Subjects.EVENTS, "n")),
            t,
            Optional.of(shown.estimate()).filter(unused -> risk.estimate().exists()),
            Optional.of(shown).filter(unused -> risk.lower().exists()),
            survival,
            named);
  }
}
