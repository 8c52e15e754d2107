package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.Findings;
import org.cifra.data.Trial;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ArmTestsTopic;
import org.cifra.report.topic.IncidenceTopic;
import org.cifra.report.topic.ModelChecksTopic;
import org.cifra.report.topic.ModelsTopic;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.WorstCasesTopic;

/** Puts the report together, in its order. */
public final class Outline {
  private static final List<Topic> TOPICS =
      List.of(
          new IncidenceTopic(),
          new ArmTestsTopic(),
          new ModelsTopic(),
          new ModelChecksTopic(),
          new WorstCasesTopic());

  private Outline() {}

  public static Document of(Trial trial, List<Findings> all, String version) {
    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.of(
            "1", "Summary", true, all.stream().map(findings -> summary(all, findings)).toList()));
    sections.add(
        new Section(
            "2",
            "Methods",
            true,
            MethodsSection.of(all.stream().map(Findings::scope).toList(), TOPICS),
            List.of()));
    sections.add(
        new Section(
            "3",
            "Subjects",
            false,
            all.stream().flatMap(findings -> SubjectsSection.of(all, findings).stream()).toList(),
            List.of()));
    for (Findings findings : all) {
      List<Section.Part> parts =
          TOPICS.stream()
              .map(topic -> new Section.Part(topic.title(), false, topic.body(findings)))
              .toList();
      sections.add(
          Section.of(
              String.valueOf(sections.size() + 1),
              findings.scope().endpoint().label(),
              true,
              parts));
    }
    char letter = 'A';
    for (Topic topic : TOPICS) {
      List<Section.Part> parts =
          all.stream()
              .map(
                  findings ->
                      new Section.Part(
                          findings.scope().endpoint().label(), false, topic.appendix(findings)))
              .toList();
      if (parts.stream().anyMatch(part -> !part.blocks().isEmpty())) {
        sections.add(Section.of(String.valueOf(letter), topic.title(), letter++ == 'A', parts));
      }
    }
    sections.add(
        new Section(
            String.valueOf(letter++),
            "The plan as given",
            true,
            List.of(new Block.Listing(trial.plan().text().stripTrailing())),
            List.of()));
    sections.add(
        new Section(
            String.valueOf(letter),
            "Software and inputs",
            false,
            Provenance.of(trial, version),
            List.of()));
    return TitlePage.document(trial, sections);
  }

  private static Section.Part summary(List<Findings> all, Findings findings) {
    List<Block> shown = new ArrayList<>(SubjectsSection.of(all, findings));
    TOPICS.forEach(topic -> shown.addAll(topic.body(findings)));
    TOPICS.forEach(topic -> shown.addAll(topic.appendix(findings)));
    List<Text> cautions = new ArrayList<>();
    TOPICS.forEach(topic -> cautions.addAll(topic.cautions(findings)));
    cautions.addAll(SubjectsSection.cautions(findings));
    boolean first = findings.equals(all.get(0));
    return new Section.Part(
        findings.scope().endpoint().label(), !first, SummaryPage.of(findings, cautions, shown));
  }
}
