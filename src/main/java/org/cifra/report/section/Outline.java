package org.cifra.report.section;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.TrialResults;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.document.Table;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Placed;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.design.DesignReport;
import org.cifra.report.topic.design.DesignTables;
import org.cifra.report.topic.hypotheses.HypothesesTopic;
import org.cifra.report.topic.incidence.IncidenceTopic;
import org.cifra.report.topic.interim.ConductPart;
import org.cifra.report.topic.interim.ProjectionPart;
import org.cifra.report.words.WordsIn;
import org.jspecify.annotations.Nullable;

/** Puts each kind of report together, in its order. */
public final class Outline {
  @WordsIn("outline.ftl")
  interface Words {
    record Titles(
        String summary,
        String methods,
        String subjects,
        String checks,
        String further,
        String design,
        String plan,
        String software,
        String enrolment,
        String completeness,
        String events) {}

    Titles titles();
  }

  private final List<Placed> topics;
  private final ReportView report;
  private final Words.Titles titles;
  private final Sections sections;

  public Outline(List<Placed> topics, ReportView report) {
    this.topics = topics;
    this.report = report;
    titles = report.words(Words.class).titles();
    sections = new Sections(report);
  }

  public Document document(String version, @Nullable LocalDate date) {
    if (report.audience() == TrialResults.Audience.OPEN) {
      addOpen();
    } else if (report.endpoints().isEmpty()) {
      DesignReport.of(report)
          .forEach(part -> sections.addAsWritten(part.title(), part.newPage(), part.blocks()));
    } else {
      addAnalyses();
    }
    // The open report's readers must not learn the seed of the mask.
    if (report.audience() != TrialResults.Audience.OPEN) {
      sections.appendixAsWritten(
          titles.plan(), List.of(new Block.Listing(report.plan().text().stripTrailing())));
    }
    sections.appendixAsWritten(titles.software(), Provenance.of(report, version));
    return TitlePage.document(
        report,
        date,
        report.audience() == TrialResults.Audience.CLOSED
            ? sections.blank(BoardPage.of(report))
            : List.of(),
        sections.all());
  }

  /** The tables that a terminal shows. */
  public static List<Table> headlines(ReportView report) {
    return switch (report.audience()) {
      case CLOSED -> List.of();
      case OPEN -> List.of(ProjectionPart.table(report.monitored()));
      case EVERYONE ->
          report.endpoints().isEmpty()
              ? new DesignTables(report).headlines(DesignReport.cautions(report))
              : Stream.concat(
                      report.mainEndpoints().stream().map(SummaryPage::table),
                      Stream.of(report)
                          .filter(unused -> !report.plan().tested().hypotheses().isEmpty())
                          .map(HypothesesTopic::table))
                  .toList();
    };
  }

  private Stream<Topic> topics(EndpointView view, Placed.Where... where) {
    return topics.stream()
        .filter(placed -> List.of(where).contains(placed.where()) && placed.shows(view))
        .map(Placed::topic);
  }

  private List<Block> subjects(EndpointView view) {
    return topics(view, Placed.Where.SUBJECTS).flatMap(topic -> topic.body(view).stream()).toList();
  }

  private <T> List<T> ofAll(Function<EndpointView, List<T>> each) {
    return report.endpoints().stream().map(each).flatMap(List::stream).toList();
  }

  private void addOpen() {
    EndpointView monitored = report.monitored();
    sections.addAsWritten(
        titles.summary(),
        false,
        List.of(
            new Block.Bullets(
                "",
                Stream.concat(
                        ConductPart.summary(monitored).stream(),
                        Stream.of(ProjectionPart.summary(monitored)))
                    .toList())));
    sections.add(titles.enrolment(), false, ConductPart.enrolment(monitored));
    sections.add(titles.subjects(), false, ofAll(this::subjects));
    sections.add(titles.completeness(), false, ofAll(ConductPart::completeness));
    sections.add(
        titles.events(),
        false,
        Stream.concat(
                ProjectionPart.of(monitored).stream(),
                report.endpoints().stream()
                    .filter(other -> !other.equals(monitored))
                    .map(IncidenceTopic::events))
            .toList());
    sections.addAsWritten(
        titles.methods(),
        false,
        MethodsSection.open(
            report,
            Stream.concat(
                    ConductPart.methods(monitored).stream(),
                    ProjectionPart.methods(monitored).stream())
                .toList()));
  }

  private void addAnalyses() {
    List<EndpointView> all = report.endpoints();
    topics.stream()
        .filter(
            placed -> placed.where() == Placed.Where.ANSWER && all.stream().anyMatch(placed::shows))
        .forEach(
            placed ->
                sections.add(
                    placed.topic().title(all.get(0)), false, placed.topic().overview(report)));
    List<Section.Part> summaries = report.mainEndpoints().stream().map(this::summary).toList();
    if (all.size() > 1) {
      sections.addParts(titles.summary(), true, summaries);
    } else {
      sections.add(titles.summary(), true, summaries.get(0).blocks());
    }
    sections.addAsWritten(titles.methods(), true, MethodsSection.of(report, topics));
    sections.add(titles.subjects(), false, ofAll(this::subjects));
    all.forEach(view -> sections.addParts(view.endpoint().label(), all.size() > 1, body(view)));
    all.forEach(
        view ->
            topics(view, Placed.Where.OWN_SECTION)
                .forEach(topic -> sections.add(topic.title(view), false, topic.body(view))));
    sections.appendixParts(
        titles.checks(), true, ofAll(view -> appendix(view, Placed.Where.CHECKS)));
    sections.appendixParts(
        titles.further(), false, ofAll(view -> appendix(view, Placed.Where.RESULTS)));
    sections.appendixPartsAsWritten(titles.design(), false, DesignReport.of(report));
  }

  private List<Section.Part> body(EndpointView view) {
    return topics(view, Placed.Where.RESULTS, Placed.Where.CHECKS)
        .map(
            topic ->
                new Section.Part(
                    topic.title(view),
                    false,
                    Stream.concat(topic.body(view).stream(), topic.supplement(view).stream())
                        .toList()))
        .toList();
  }

  private List<Section.Part> appendix(EndpointView view, Placed.Where where) {
    return topics(view, where)
        .map(
            topic ->
                new Section.Part(
                    view.terms().captionTitle(topic.appendixTitle(view)),
                    false,
                    topic.appendix(view)))
        .toList();
  }

  private Section.Part summary(EndpointView view) {
    List<Block> shown = new ArrayList<>(subjects(view));
    Stream.of(body(view), appendix(view, Placed.Where.CHECKS), appendix(view, Placed.Where.RESULTS))
        .flatMap(List::stream)
        .forEach(part -> shown.addAll(part.blocks()));
    List<Topic> raising =
        Stream.concat(
                topics(view, Placed.Where.RESULTS, Placed.Where.CHECKS),
                topics(view, Placed.Where.SUBJECTS))
            .toList();
    return new Section.Part(
        view.endpoint().label(),
        !view.equals(report.endpoints().get(0)),
        Stream.of(
                List.of(EstimandLines.of(view)),
                VariantsTable.of(view),
                SummaryPage.of(
                    view,
                    raising.stream().flatMap(topic -> topic.reading(view).stream()).toList(),
                    raising.stream().flatMap(topic -> topic.cautions(view).stream()).toList(),
                    shown))
            .flatMap(List::stream)
            .toList());
  }
}
