package org.cifra.report.section;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Volume;
import org.cifra.analysis.design.Observed;
import org.cifra.analysis.trust.TippingPoints;
import org.cifra.plan.Plan;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.core.ArmTestsTopic;
import org.cifra.report.topic.core.IncidenceTopic;
import org.cifra.report.topic.core.ModelChecksTopic;
import org.cifra.report.topic.core.ModelsTopic;
import org.cifra.report.topic.core.WorstCasesTopic;
import org.cifra.report.topic.design.DesignReport;
import org.cifra.report.topic.design.DesignTables;
import org.cifra.report.topic.design.ObservedTable;
import org.cifra.report.topic.further.AbsoluteEffectsTopic;
import org.cifra.report.topic.further.LunnMcNeilTopic;
import org.cifra.report.topic.further.ObservedExpectedTopic;
import org.cifra.report.topic.further.OtherModelsTopic;
import org.cifra.report.topic.further.PredictionsTopic;
import org.cifra.report.topic.further.RiskMeasuresTopic;
import org.cifra.report.topic.further.RiskSetsTopic;
import org.cifra.report.topic.further.SubgroupsTopic;
import org.cifra.report.topic.further.TimeVaryingTopic;
import org.cifra.report.topic.interim.ConductPart;
import org.cifra.report.topic.interim.MonitoringTopic;
import org.cifra.report.topic.interim.ProjectionPart;
import org.cifra.report.topic.trust.InfluenceTopic;
import org.cifra.report.topic.trust.NetRiskTopic;
import org.cifra.report.topic.trust.ResidualTestsTopic;
import org.cifra.report.topic.trust.TippingTopic;
import org.jspecify.annotations.Nullable;

/** Puts each kind of report together, in its order. */
public final class Outline {
  private static final List<Topic> TOPICS =
      List.of(
          new MonitoringTopic(),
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

  /** What the report shows of one endpoint, apart from its summary. */
  private record Chapter(
      Findings findings,
      List<Block> subjects,
      List<Section.Part> body,
      List<Section.Part> checks,
      List<Section.Part> further) {
    static Chapter of(List<Findings> all, Findings findings) {
      Plan plan = findings.scope().plan();
      String suffix = all.size() > 1 ? ": " + findings.scope().endpoint().label() : "";
      Function<Boolean, List<Section.Part>> appendix =
          checks ->
              TOPICS.stream()
                  .filter(topic -> topic.checksModels() == checks)
                  .map(
                      topic ->
                          new Section.Part(
                              topic.appendixTitle() + suffix,
                              false,
                              Shells.blank(plan, topic.appendix(findings))))
                  .toList();
      return new Chapter(
          findings,
          SubjectsSection.of(all, findings),
          TOPICS.stream()
              .map(
                  topic ->
                      new Section.Part(
                          topic.title(), false, Shells.blank(plan, topic.body(findings))))
              .toList(),
          appendix.apply(true),
          appendix.apply(false));
    }

    Section.Part summary(boolean newPage) {
      List<Block> shown = new ArrayList<>(subjects);
      Stream.of(body, checks, further)
          .flatMap(List::stream)
          .forEach(part -> shown.addAll(part.blocks()));
      List<Text> cautions = new ArrayList<>();
      TOPICS.forEach(topic -> cautions.addAll(topic.cautions(findings)));
      cautions.addAll(SubjectsSection.cautions(findings));
      return new Section.Part(
          findings.scope().endpoint().label(),
          newPage,
          Shells.blank(
              findings.scope().plan(),
              SummaryPage.of(
                  findings,
                  TOPICS.stream().flatMap(topic -> topic.reading(findings).stream()).toList(),
                  cautions,
                  shown)));
    }
  }

  private Outline() {}

  public static Document of(Volume volume, String version, @Nullable LocalDate date) {
    Plan plan = volume.plan();
    Sections sections = new Sections();
    List<Block> opening = List.of();
    if (volume.audience() == Volume.Audience.OPEN) {
      addOpen(volume, sections);
    } else if (volume.findings().isEmpty()) {
      DesignReport.of(volume)
          .forEach(part -> sections.add(part.title(), part.newPage(), part.blocks()));
    } else {
      opening =
          volume.audience() == Volume.Audience.CLOSED
              ? Shells.blank(plan, BoardPage.of(volume))
              : opening;
      addAnalyses(volume, sections);
    }
    // The open report's readers must not learn the seed of the mask.
    if (volume.audience() != Volume.Audience.OPEN) {
      sections.appendix(
          plan.masked() ? "The plan, masked" : "The plan as given",
          List.of(new Block.Listing(plan.text().stripTrailing())));
    }
    sections.appendix("Software and inputs", Provenance.of(volume, version));
    return TitlePage.document(volume, date, opening, sections.all());
  }

  /** The tables that a terminal shows. */
  public static List<Table> headlines(Volume volume) {
    return switch (volume.audience()) {
      case CLOSED -> List.of();
      case OPEN -> List.of(ProjectionPart.table(volume.monitored()));
      case EVERYONE ->
          volume.findings().isEmpty()
              ? new DesignTables(volume).headlines(DesignReport.cautions(volume))
              : volume.findings().stream().map(SummaryPage::table).toList();
    };
  }

  private static void addOpen(Volume volume, Sections sections) {
    List<Findings> all = volume.findings();
    Findings monitored = volume.monitored();
    sections.add(
        "Summary",
        false,
        List.of(
            new Block.Bullets(
                "",
                Stream.concat(
                        ConductPart.summary(monitored).stream(),
                        ProjectionPart.summary(monitored).stream())
                    .toList())));
    sections.add("Enrolment", false, Shells.blank(volume.plan(), ConductPart.enrolment(monitored)));
    sections.add(
        "Subjects",
        false,
        all.stream().flatMap(findings -> SubjectsSection.of(all, findings).stream()).toList());
    sections.add(
        "Completeness of follow-up",
        false,
        all.stream().flatMap(findings -> ConductPart.completeness(findings).stream()).toList());
    sections.add(
        "Events",
        false,
        Stream.concat(
                Shells.blank(volume.plan(), ProjectionPart.of(monitored)).stream(),
                all.stream().filter(other -> !other.equals(monitored)).map(IncidenceTopic::events))
            .toList());
    sections.add(
        "Methods",
        false,
        MethodsSection.open(
            all.stream().map(Findings::scope).toList(),
            Stream.concat(
                    ConductPart.methods(monitored.scope()).stream(),
                    ProjectionPart.methods(monitored).stream())
                .toList()));
  }

  private static void addAnalyses(Volume volume, Sections sections) {
    List<Findings> all = volume.findings();
    List<Chapter> chapters = all.stream().map(findings -> Chapter.of(all, findings)).toList();
    List<Section.Part> summaries =
        IntStream.range(0, all.size()).mapToObj(i -> chapters.get(i).summary(i > 0)).toList();
    if (all.size() > 1) {
      sections.addParts("Summary", true, summaries);
    } else {
      sections.add("Summary", true, summaries.get(0).blocks());
    }
    sections.add(
        "Methods", true, MethodsSection.of(all.stream().map(Findings::scope).toList(), TOPICS));
    sections.add(
        "Subjects",
        false,
        chapters.stream().flatMap(chapter -> chapter.subjects.stream()).toList());
    chapters.forEach(
        chapter ->
            sections.addParts(
                chapter.findings.scope().endpoint().label(), all.size() > 1, chapter.body));
    all.stream()
        .filter(findings -> Observed.applies(findings.scope()))
        .forEach(
            findings ->
                sections.add(
                    "The design beside the data",
                    false,
                    List.of(ObservedTable.of(volume, findings))));
    sections.appendixParts(
        "Model checks",
        true,
        chapters.stream().flatMap(chapter -> chapter.checks.stream()).toList());
    sections.appendixParts(
        "Further methods",
        false,
        chapters.stream().flatMap(chapter -> chapter.further.stream()).toList());
    sections.appendixParts("The design", false, DesignReport.of(volume));
  }
}
