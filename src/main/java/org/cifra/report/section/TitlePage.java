package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import org.cifra.data.Trial;
import org.cifra.plan.Plan;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.topic.Words;

/** What the title page and the head of each page say. */
final class TitlePage {
  private TitlePage() {}

  static Document document(Trial trial, List<Section> sections) {
    Plan.Study study = trial.plan().study();
    List<Document.Fact> facts = new ArrayList<>();
    facts.add(new Document.Fact("Study", study.id()));
    facts.add(new Document.Fact("Sponsor", study.sponsor()));
    facts.add(new Document.Fact("Plan version", study.planVersion()));
    trial
        .sources()
        .forEach(
            source ->
                facts.add(
                    new Document.Fact(
                        "Data",
                        source.file().name() + " (" + Words.count(source.rows(), "row") + ")")));
    facts.removeIf(fact -> fact.value().isEmpty());
    return new Document(
        study.title().isEmpty() ? study.id() : study.title(),
        study.id(),
        study.planVersion().isEmpty() ? "" : "Plan version " + study.planVersion(),
        facts,
        sections);
  }
}
