package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.text.Keyword;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Direction;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.words.WordsIn;

/**
 * Reads the two ratios of each cause together. The rules are in docs/report.md; they look only at
 * whether each interval of the main model excludes 1.
 */
final class RatioReading {
  @WordsIn("reading.ftl")
  interface Words {
    Text comparison(
        Term it, List<Finding> findings, List<Cause> unclear, List<Cause> unknown, int causes);
  }

  /** What the two models show for one cause in one comparison. */
  record Evidence(Cause cause, Direction hazard, Direction incidence) {
    boolean both(Direction direction) {
      return hazard == direction && incidence == direction;
    }
  }

  /** How the competing hazards bear on a cause's incidence. */
  enum Competition implements Keyword {
    NONE,
    UNCLEAR,
    HELPS,
    OPPOSES,
    UNKNOWN
  }

  /** The rivals are the competing causes that help or oppose; their hazards all go one way. */
  record Finding(Evidence own, Competition competition, List<Evidence> rivals) {}

  private RatioReading() {}

  static List<Text> of(EndpointView view) {
    List<Hazard> hazards = Hazard.of(view);
    List<Text> paragraphs = new ArrayList<>();
    for (Term term : view.comparisons()) {
      List<Evidence> evidence = new ArrayList<>();
      for (Cause cause : view.causes()) {
        List<Direction> shown =
            hazards.stream()
                .map(hazard -> Direction.of(ModelsTopic.mainEffect(view, hazard, cause, term)))
                .toList();
        evidence.add(new Evidence(cause, shown.get(0), shown.get(shown.size() - 1)));
      }
      paragraphs.add(read(view.words(Words.class), term, evidence));
    }
    return paragraphs;
  }

  static Text read(Words words, Term term, List<Evidence> causes) {
    Function<Direction, List<Cause>> all =
        direction ->
            causes.stream().filter(one -> one.both(direction)).map(Evidence::cause).toList();
    return words.comparison(
        term,
        causes.stream()
            .filter(own -> !own.both(Direction.UNCLEAR) && !own.both(Direction.NOT_ESTIMABLE))
            .map(own -> finding(own, causes.stream().filter(other -> !other.equals(own)).toList()))
            .toList(),
        all.apply(Direction.UNCLEAR),
        all.apply(Direction.NOT_ESTIMABLE),
        causes.size());
  }

  /** A competing hazard pushes the incidence the other way than it goes itself. */
  private static Finding finding(Evidence own, List<Evidence> others) {
    Direction seen = own.incidence.clear() ? own.incidence : own.hazard;
    List<Evidence> helping = others.stream().filter(other -> other.hazard.opposes(seen)).toList();
    List<Evidence> opposing = others.stream().filter(other -> other.hazard == seen).toList();
    if (own.incidence.clear() && !helping.isEmpty()) {
      return new Finding(own, Competition.HELPS, helping);
    }
    if (!opposing.isEmpty()) {
      return new Finding(own, Competition.OPPOSES, opposing);
    }
    Competition rest =
        others.stream().allMatch(other -> other.hazard == Direction.UNCLEAR)
            ? Competition.UNCLEAR
            : Competition.UNKNOWN;
    return new Finding(own, others.isEmpty() ? Competition.NONE : rest, List.of());
  }
}
