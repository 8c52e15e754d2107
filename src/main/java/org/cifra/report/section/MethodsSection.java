package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Population;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.source.Condition;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Block;
import org.cifra.report.document.Display;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;

/** What was done, written from the plan. */
final class MethodsSection {
  private static final Pattern QUOTED = Pattern.compile("“[^”]*”");

  private MethodsSection() {}

  static List<Block> of(List<AnalysisSet> endpoints, List<Topic> topics) {
    AnalysisSet any = endpoints.get(0);
    List<Text> paragraphs = new ArrayList<>(List.of(arms(any)));
    paragraphs.addAll(cutoff(any.plan()));
    endpoints.forEach(
        scope ->
            paragraphs.add(
                endpoint(scope)
                    .then(
                        model(scope)
                            + (scope.endpoint().timepoints().isEmpty()
                                ? " The plan names no timepoints; those shown are round values"
                                    + " within follow-up."
                                : ""))));
    topics.forEach(topic -> paragraphs.addAll(topic.methods(endpoints)));
    paragraphs.add(conventions(any));
    List<String> skipped =
        any.plan().skipped().stream()
            .map(analysis -> analysis.whenSkipped() + " (" + analysis.keyword() + ")")
            .toList();
    if (!skipped.isEmpty()) {
      paragraphs.add(
          Text.leadIn(
              "Left out.",
              "The plan skips these analyses, which were left out: " + Words.list(skipped) + "."));
    }
    return paragraphs.stream().<Block>map(Block.Paragraph::new).toList();
  }

  /** For the open report, which fits no model. */
  static List<Block> open(List<AnalysisSet> endpoints, List<Text> further) {
    return Stream.of(
            cutoff(endpoints.get(0).plan()),
            endpoints.stream().map(MethodsSection::endpoint).toList(),
            further)
        .flatMap(List::stream)
        .<Block>map(Block.Paragraph::new)
        .toList();
  }

  private static List<Text> cutoff(Plan plan) {
    return plan
        .cutoff()
        .map(
            date ->
                Text.leadIn(
                    "Cut-off.",
                    "Subjects who entered after "
                        + date
                        + " are left out. Later events and follow-up are censored at that date."))
        .stream()
        .toList();
  }

  private static Text arms(AnalysisSet scope) {
    if (scope.plan().masked()) {
      return Text.leadIn(
          "Arms.",
          "The arms are masked by letters in random order, and compared with "
              + scope.arms().get(0).label()
              + " only because its letter is first. To keep the mask, the design and the list of"
              + " influential subjects are left out, and “[arm]” stands wherever the plan names an"
              + " arm.");
    }
    return Text.leadIn(
        "Arms.",
        scope
            .treatment()
            .map(
                t ->
                    Words.list(t.compared().stream().map(Level::label).toList())
                        + (t.compared().size() > 1 ? " are each" : " is")
                        + " compared with "
                        + t.reference().label()
                        + ", the reference.")
            .orElse("The study is analysed as one cohort, with no comparison of arms."));
  }

  private static Text endpoint(AnalysisSet scope) {
    Endpoint endpoint = scope.endpoint();
    List<String> causes =
        scope.causes().stream()
            .map(
                cause ->
                    cause.label()
                        + " ("
                        + (cause.occurrence() == null
                            ? codes(cause.codes())
                            : occurrence(cause.occurrence()))
                        + ")")
            .toList();
    String event =
        endpoint.hasCompetingCauses()
            ? "The time to the first of these competing causes: "
                + Words.list(causes)
                + ". The primary cause is "
                + endpoint.primary().label()
                + "."
            : "The time to "
                + causes.get(0)
                + ". With no competing cause this is ordinary survival, so Gray’s test, the"
                + " Fine–Gray model and the worst cases do not apply.";
    String censored =
        endpoint.censored().isEmpty()
            ? ""
            : " Follow-up is censored for " + codes(endpoint.censored()) + ".";
    String derived =
        endpoint.derived()
            ? " The earliest event counts, and a tie goes to the cause listed first in the plan;"
                + " without any, follow-up is censored at the last contact."
            : "";
    return Text.leadIn(
        "Endpoint: " + endpoint.label() + ".",
        shown(
                scope.plan(),
                event
                    + censored
                    + derived
                    + records(endpoint)
                    + time(endpoint)
                    + population(endpoint.population()))
            + endpoint.further().landmark().stream()
                .mapToObj(
                    t ->
                        " This is a landmark analysis: it keeps only those who were event-free and"
                            + " still followed after "
                            + Words.time(scope, t)
                            + ", with any internal covariate fixed at its value then. Times still"
                            + " count from entry.")
                .findFirst()
                .orElse(""));
  }

  /** What stands in quotes comes from the user's files, and may name an arm. */
  private static String shown(Plan plan, String text) {
    return QUOTED
        .matcher(text)
        .replaceAll(quoted -> Matcher.quoteReplacement(plan.shown(quoted.group())));
  }

  private static String codes(List<String> codes) {
    return (codes.size() == 1 ? "code " : "codes ")
        + Words.list(codes.stream().map(code -> "“" + code + "”").toList());
  }

  private static String occurrence(Occurrence occurrence) {
    return "at “"
        + occurrence.at().text()
        + "”"
        + (occurrence.when().isEmpty() ? "" : ", when " + conditions(occurrence.when()));
  }

  private static String records(Endpoint endpoint) {
    String selected = endpoint.where().isEmpty() ? "" : " where " + conditions(endpoint.where());
    if (endpoint.source() != null) {
      return " Each subject’s record is their row of “"
          + endpoint.source().file().getFileName()
          + "”"
          + selected
          + ".";
    }
    return selected.isEmpty() ? "" : " The records are the rows" + selected + ".";
  }

  private static String time(Endpoint endpoint) {
    Endpoint.Time time = endpoint.time();
    String status =
        endpoint.status() == null
            ? ""
            : " The codes are in column “" + endpoint.status().text() + "”.";
    String last = "“" + time.column().text() + "”";
    String end = endpoint.derived() ? "last contact" : "event or censoring";
    String source =
        time.from() == null
            ? " The time of " + end + " is in " + last
            : " Time runs from the date in “"
                + time.from().text()
                + (time.elapsed()
                    ? "”, with its time of day, to that of "
                    : "”, which is day 1, to that of ")
                + end
                + " in "
                + last;
    String lengths =
        Stream.of(time.unit(), time.report())
            .filter(unit -> unit != TimeUnit.DAYS)
            .map(
                unit ->
                    unit == TimeUnit.HOURS
                        ? "a day is 24 hours"
                        : "a "
                            + unit.keyword().replaceFirst("s$", "")
                            + " is "
                            + Decimals.plain(unit.days())
                            + " days")
            .collect(Collectors.joining("; "));
    return status
        + source
        + ", in "
        + time.unit().keyword()
        + (time.unit() == time.report()
            ? "."
            : ", reported in " + time.report().keyword() + " (" + lengths + ").");
  }

  private static String population(Population population) {
    return population.conditions().isEmpty()
        ? " The population is every subject."
        : " The population, "
            + population.label()
            + ", has the subjects for whom "
            + conditions(population.conditions())
            + ".";
  }

  private static String conditions(List<Condition> conditions) {
    return Words.list(
        conditions.stream()
            .map(
                c ->
                    "“"
                        + c.column().text()
                        + "” is "
                        + c.codeTexts().stream()
                            .sorted()
                            .map(code -> "“" + code + "”")
                            .collect(Collectors.joining(" or ")))
            .toList());
  }

  private static String model(AnalysisSet scope) {
    Endpoint endpoint = scope.endpoint();
    if (scope.mainVariables().isEmpty()) {
      return " With neither arms nor covariates to adjust for, no model is fitted.";
    }
    String adjusted =
        scope.treatment().isPresent() ? "holds the treatment, adjusted for " : "holds ";
    return " The main model "
        + (endpoint.adjust().isEmpty()
            ? "holds the treatment alone."
            : adjusted
                + Words.labels(endpoint.adjust())
                + "; each variable is also fitted by itself.")
        + (endpoint.strata().isEmpty()
            ? ""
            : " Tests and models are stratified by "
                + (endpoint.strata().size() > 1 ? "the combinations of " : "")
                + Words.labels(endpoint.strata())
                + ".");
  }

  private static Text conventions(AnalysisSet scope) {
    return Text.leadIn(
        "Conventions.",
        "Confidence intervals are "
            + Display.level(scope.confidence().level())
            + " and p-values two-sided, with no adjustment for multiplicity. In the summary, a"
            + " ratio is called lower or higher when its interval in the main model excludes 1;"
            + " otherwise there is “no clear difference”, which is not evidence of no effect. NE"
            + " marks what is not estimable, and a footnote gives the reason.");
  }
}
