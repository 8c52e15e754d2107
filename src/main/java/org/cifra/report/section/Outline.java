package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.Findings;
import org.cifra.analysis.trust.TippingPoints;
import org.cifra.data.Trial;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.core.ArmTestsTopic;
import org.cifra.report.topic.core.IncidenceTopic;
import org.cifra.report.topic.core.ModelChecksTopic;
import org.cifra.report.topic.core.ModelsTopic;
import org.cifra.report.topic.core.WorstCasesTopic;
import org.cifra.report.topic.further.AbsoluteEffectsTopic;
import org.cifra.report.topic.further.LunnMcNeilTopic;
import org.cifra.report.topic.further.ObservedExpectedTopic;
import org.cifra.report.topic.further.OtherModelsTopic;
import org.cifra.report.topic.further.PredictionsTopic;
import org.cifra.report.topic.further.RiskMeasuresTopic;
import org.cifra.report.topic.further.RiskSetsTopic;
import org.cifra.report.topic.further.SubgroupsTopic;
import org.cifra.report.topic.further.TimeVaryingTopic;
import org.cifra.report.topic.trust.InfluenceTopic;
import org.cifra.report.topic.trust.NetRiskTopic;
import org.cifra.report.topic.trust.ResidualTestsTopic;
import org.cifra.report.topic.trust.TippingTopic;

/** Puts the report together, in its order. */
public final class Outline {
  private static final List<Topic> TOPICS =
      List.of(
          new IncidenceTopic(),
          new ArmTestsTopic(),
          new ModelsTopic(),
          new ModelChecksTopic(),
          new ResidualTestsTopic(),
          new InfluenceTopic(),
          new OtherModelsTopic(),
          new LunnMcNeilTopic(),
          new AbsoluteEffectsTopic(),
          new ObservedExpectedTopic(),
          new SubgroupsTopic(),
          new WorstCasesTopic(),
          new TippingTopic(TippingPoints.COMPETING),
          new TippingTopic(TippingPoints.CENSORING),
          new NetRiskTopic(),
          new RiskMeasuresTopic(),
          new TimeVaryingTopic(),
          new PredictionsTopic(),
          new RiskSetsTopic());

  private Outline() {}

  public static Document of(Trial trial, List<Findings> all, String version) {
    List<Section> sections = new ArrayList<>();
    List<Section.Part> summaries = all.stream().map(findings -> summary(all, findings)).toList();
    sections.add(
        all.size() > 1
            ? Section.of("1", "Summary", true, summaries)
            : new Section("1", "Summary", true, summaries.get(0).blocks(), List.of()));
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
              all.size() > 1,
              parts));
    }
    char letter = 'A';
    for (boolean checks : List.of(true, false)) {
      List<Section.Part> parts = appendix(all, checks);
      if (parts.stream().anyMatch(part -> !part.blocks().isEmpty())) {
        sections.add(
            Section.of(
                String.valueOf(letter++),
                checks ? "Model checks" : "Further methods",
                checks,
                parts));
      }
    }
    sections.add(
        new Section(
            String.valueOf(letter++),
            "The plan as given",
            false,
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

  private static List<Section.Part> appendix(List<Findings> all, boolean checks) {
    List<Section.Part> parts = new ArrayList<>();
    for (Findings findings : all) {
      String suffix = all.size() > 1 ? ": " + findings.scope().endpoint().label() : "";
      TOPICS.stream()
          .filter(topic -> topic.checksModels() == checks)
          .forEach(
              topic ->
                  parts.add(
                      new Section.Part(
                          topic.appendixTitle() + suffix, false, topic.appendix(findings))));
    }
    return parts;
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
        findings.scope().endpoint().label(),
        !first,
        SummaryPage.of(
            findings,
            TOPICS.stream().flatMap(topic -> topic.reading(findings).stream()).toList(),
            cautions,
            shown));
  }
}
