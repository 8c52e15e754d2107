package org.cifra.report.section;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cifra.analysis.TrialResults;
import org.cifra.plan.Plan;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.topic.Words;
import org.jspecify.annotations.Nullable;

/** What the title page and the head of each page say. */
final class TitlePage {
  private static final int LONGEST_NAME = 32;

  private TitlePage() {}

  static Document document(
      TrialResults trialResults,
      @Nullable LocalDate date,
      List<Block> opening,
      List<Section> sections) {
    Plan plan = trialResults.plan();
    Plan.Study study = plan.study();
    List<Document.Fact> facts = new ArrayList<>();
    facts.add(new Document.Fact("Study", study.id()));
    facts.add(new Document.Fact("Sponsor", study.sponsor()));
    facts.add(new Document.Fact("Plan version", study.planVersion()));
    trialResults
        .trial()
        .sources()
        .forEach(
            source ->
                facts.add(
                    new Document.Fact(
                        "Data",
                        plan.shown(source.file().name())
                            + " ("
                            + Words.count(source.rows(), "row")
                            + ")")));
    plan.cutoff().ifPresent(cutoff -> facts.add(new Document.Fact("Cut-off", cutoff.toString())));
    facts.add(new Document.Fact("Report date", date == null ? "" : date.toString()));
    facts.removeIf(fact -> fact.value().isEmpty());
    String kind =
        switch (trialResults.audience()) {
          case EVERYONE ->
              trialResults.findings().isEmpty()
                  ? "Sample size and power"
                  : "Competing-risks report";
          case OPEN -> "Open interim report, for the sponsor and the investigators";
          case CLOSED -> "Closed interim report, for the monitoring board only";
        };
    String brief =
        trialResults.audience() == TrialResults.Audience.EVERYONE
            ? kind.toLowerCase(Locale.ROOT)
            : "interim report";
    return new Document(
        plan.shells() ? kind + ": shells, with x for each digit to come" : kind,
        study.title().isEmpty() ? study.id() : study.title(),
        new Document.Running(
            shortened(study.id()) + ": " + brief + (plan.shells() ? " (shells)" : ""),
            study.planVersion().isEmpty() ? "" : "Plan version " + shortened(study.planVersion()),
            banner(trialResults)),
        plan.style(),
        facts,
        opening,
        sections);
  }

  private static String banner(TrialResults trialResults) {
    String data =
        trialResults
            .plan()
            .cutoff()
            .map(cutoff -> "cut-off " + cutoff)
            .orElse("data as supplied, no cut-off");
    return switch (trialResults.audience()) {
      case EVERYONE -> "";
      case OPEN -> "Open · " + data;
      case CLOSED -> "Closed · " + data;
    };
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }
}
