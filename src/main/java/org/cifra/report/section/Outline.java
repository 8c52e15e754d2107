package org.cifra.report.section;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.Findings;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.design.DesignAgainstData;
import org.cifra.plan.Plan;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.checks.InfluenceTopic;
import org.cifra.report.topic.checks.ModelChecksTopic;
import org.cifra.report.topic.checks.ResidualTestsTopic;
import org.cifra.report.topic.dependence.NetRiskTopic;
import org.cifra.report.topic.dependence.TippingTopic;
import org.cifra.report.topic.dependence.WorstCasesTopic;
import org.cifra.report.topic.design.DesignReport;
import org.cifra.report.topic.design.DesignTables;
import org.cifra.report.topic.design.ObservedTable;
import org.cifra.report.topic.hazards.LunnMcNeilTopic;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.hazards.ObservedExpectedTopic;
import org.cifra.report.topic.hazards.OtherModelsTopic;
import org.cifra.report.topic.hazards.TimeVaryingTopic;
import org.cifra.report.topic.incidence.AbsoluteEffectsTopic;
import org.cifra.report.topic.incidence.ArmTestsTopic;
import org.cifra.report.topic.incidence.IncidenceTopic;
import org.cifra.report.topic.incidence.PredictionsTopic;
import org.cifra.report.topic.incidence.RiskMeasuresTopic;
import org.cifra.report.topic.incidence.RiskSetsTopic;
import org.cifra.report.topic.interim.ConductPart;
import org.cifra.report.topic.interim.MonitoringTopic;
import org.cifra.report.topic.interim.ProjectionPart;
import org.cifra.report.topic.subgroups.SubgroupsTopic;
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

  public static Document of(TrialResults trialResults, String version, @Nullable LocalDate date) {
    Plan plan = trialResults.plan();
    Sections sections = new Sections();
    List<Block> opening = List.of();
    if (trialResults.audience() == TrialResults.Audience.OPEN) {
      addOpen(trialResults, sections);
    } else if (trialResults.findings().isEmpty()) {
      DesignReport.of(trialResults)
          .forEach(part -> sections.add(part.title(), part.newPage(), part.blocks()));
    } else {
      opening =
          trialResults.audience() == TrialResults.Audience.CLOSED
              ? Shells.blank(plan, BoardPage.of(trialResults))
              : opening;
      addAnalyses(trialResults, sections);
    }
    // The open report's readers must not learn the seed of the mask.
    if (trialResults.audience() != TrialResults.Audience.OPEN) {
      sections.appendix(
          plan.masked() ? "The plan, masked" : "The plan as given",
          List.of(new Block.Listing(plan.text().stripTrailing())));
    }
    sections.appendix("Software and inputs", Provenance.of(trialResults, version));
    return TitlePage.document(trialResults, date, opening, sections.all());
  }

  /** The tables that a terminal shows. */
  public static List<Table> headlines(TrialResults trialResults) {
    return switch (trialResults.audience()) {
      case CLOSED -> List.of();
      case OPEN -> List.of(ProjectionPart.table(trialResults.monitored()));
      case EVERYONE ->
          trialResults.findings().isEmpty()
              ? new DesignTables(trialResults).headlines(DesignReport.cautions(trialResults))
              : trialResults.findings().stream().map(SummaryPage::table).toList();
    };
  }

  private static void addOpen(TrialResults trialResults, Sections sections) {
    List<Findings> all = trialResults.findings();
    Findings monitored = trialResults.monitored();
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
    sections.add(
        "Enrolment", false, Shells.blank(trialResults.plan(), ConductPart.enrolment(monitored)));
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
                Shells.blank(trialResults.plan(), ProjectionPart.of(monitored)).stream(),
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

  private static void addAnalyses(TrialResults trialResults, Sections sections) {
    List<Findings> all = trialResults.findings();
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
        .filter(findings -> DesignAgainstData.applies(findings.scope()))
        .forEach(
            findings ->
                sections.add(
                    "The design beside the data",
                    false,
                    List.of(ObservedTable.of(trialResults, findings))));
    sections.appendixParts(
        "Model checks",
        true,
        chapters.stream().flatMap(chapter -> chapter.checks.stream()).toList());
    sections.appendixParts(
        "Further methods",
        false,
        chapters.stream().flatMap(chapter -> chapter.further.stream()).toList());
    sections.appendixParts("The design", false, DesignReport.of(trialResults));
  }
}
