package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Direction;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.hazards.ModelsTopic;

/**
 * Reads the two ratios of each cause together, in plain sentences. The rules are in docs/report.md;
 * they look only at whether each interval of the main model excludes 1.
 */
final class RatioReading {
  /** What the two models show for one cause in one comparison. */
  record Evidence(String cause, Direction hazard, Direction incidence) {
    boolean both(Direction direction) {
      return hazard == direction && incidence == direction;
    }
  }

  private RatioReading() {}

  static List<Text> of(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Hazard> hazards = Hazard.of(scope);
    List<Text> paragraphs = new ArrayList<>();
    for (Term term : scope.comparisons()) {
      List<Evidence> evidence = new ArrayList<>();
      for (Cause cause : scope.causes()) {
        List<Direction> shown =
            hazards.stream()
                .map(hazard -> Direction.of(ModelsTopic.mainEffect(findings, hazard, cause, term)))
                .toList();
        evidence.add(new Evidence(cause.label(), shown.get(0), shown.get(shown.size() - 1)));
      }
      paragraphs.add(
          Text.leadIn(
              Words.versus(term) + ".", (evidence.size() > 2 ? "\n" : "") + sentences(evidence)));
    }
    return paragraphs;
  }

  /** One comparison. Causes with nothing to show share a sentence. */
  static String sentences(List<Evidence> causes) {
    List<String> sentences = new ArrayList<>();
    for (Evidence own : causes) {
      if (!own.both(Direction.UNCLEAR) && !own.both(Direction.NOT_ESTIMABLE)) {
        sentences.add(
            own.cause()
                + ": "
                + read(own, causes.stream().filter(other -> !other.equals(own)).toList())
                + ".");
      }
    }
    String what = causes.size() > 1 ? "hazard or incidence" : "hazard";
    labels(causes, cause -> cause.both(Direction.UNCLEAR))
        .ifPresent(
            labels ->
                sentences.add(
                    labels
                        + ": no clear difference in "
                        + what
                        + ", which does not rule one out."));
    labels(causes, cause -> cause.both(Direction.NOT_ESTIMABLE))
        .ifPresent(
            labels ->
                sentences.add(
                    labels
                        + ": the usual ratios cannot be estimated, so see the table and the"
                        + " curves."));
    return String.join(causes.size() > 2 ? "\n" : " ", sentences);
  }

  private static String read(Evidence own, List<Evidence> others) {
    Direction hazard = own.hazard();
    Direction incidence = own.incidence();
    if (hazard == Direction.NOT_ESTIMABLE || incidence == Direction.NOT_ESTIMABLE) {
      return "for the hazard, " + alone(hazard) + "; for the incidence, " + alone(incidence);
    }
    if (hazard == incidence) {
      return "both the hazard and the incidence are "
          + hazard.word()
          + competition(incidence, others);
    }
    Optional<String> pushing = competing(others, other -> other.hazard().opposes(incidence));
    String competitors = others.size() > 1 ? "the competing causes" : "the competing cause";
    if (hazard == Direction.UNCLEAR) {
      return "the incidence is "
          + incidence.word()
          + " while its own hazard shows no clear difference, so "
          + pushing.orElse(competitors)
          + " may account for it";
    }
    if (incidence == Direction.UNCLEAR) {
      return "the hazard is "
          + hazard.word()
          + ", but the incidence shows no clear difference"
          + competing(others, other -> other.hazard() == hazard)
              .map(it -> "; " + it + " may offset it")
              .orElse("");
    }
    return "the hazard is "
        + hazard.word()
        + " but the incidence is "
        + incidence.word()
        + ", so "
        + pushing.orElse(competitors)
        + " may outweigh the effect on this cause";
  }

  /** How the competing hazards bear on a cause whose two ratios agree. */
  private static String competition(Direction incidence, List<Evidence> others) {
    if (others.isEmpty()) {
      return "";
    }
    if (others.stream().allMatch(other -> other.hazard() == Direction.UNCLEAR)) {
      return ", with no clear sign of an effect on the competing hazard"
          + (others.size() > 1 ? "s" : "");
    }
    return competing(others, other -> other.hazard().opposes(incidence))
        .map(it -> "; " + it + " may account for part of the difference in incidence")
        .or(
            () ->
                competing(others, other -> other.hazard() == incidence)
                    .map(it -> ", despite " + it))
        .orElse("; the effect on a competing hazard cannot be estimated");
  }

  /** Such as "the higher hazard of Death", for competing causes that all go one way. */
  private static Optional<String> competing(List<Evidence> others, Predicate<Evidence> which) {
    return others.stream()
        .filter(which)
        .findFirst()
        .flatMap(
            first ->
                labels(others, which)
                    .map(labels -> "the " + first.hazard().word() + " hazard of " + labels));
  }

  private static Optional<String> labels(List<Evidence> causes, Predicate<Evidence> which) {
    List<String> labels = causes.stream().filter(which).map(Evidence::cause).toList();
    return labels.isEmpty() ? Optional.empty() : Optional.of(Words.list(labels));
  }

  private static String alone(Direction direction) {
    return switch (direction) {
      case LOWER, HIGHER -> "the ratio shows it to be " + direction.word();
      case UNCLEAR -> "there is no clear difference";
      case NOT_ESTIMABLE -> "no ratio can be estimated";
    };
  }
}
