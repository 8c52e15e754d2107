package org.cifra.report.section;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.TrialResults;
import org.cifra.plan.endpoint.Standing;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Placed;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.checks.CautionsTopic;
import org.cifra.report.topic.design.DesignReport;
import org.cifra.report.topic.design.DesignTables;
import org.cifra.report.topic.hypotheses.HypothesesTopic;
import org.cifra.report.topic.incidence.IncidenceTopic;
import org.cifra.report.topic.interim.ConductPart;
import org.cifra.report.topic.interim.ProjectionPart;
import org.cifra.report.topic.interim.ThisLook;
import org.cifra.report.topic.safety.SafetyFindings;
import org.cifra.report.topic.safety.SafetyTables;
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
        String events,
        String supplement) {}

    Titles titles();

    String endpointTitle(Optional<Standing.Role> role);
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

  /** All that the web page holds. */
  public Document document(String version, @Nullable LocalDate date) {
    List<Section.Part> supplement = new ArrayList<>();
    if (report.audience() == TrialResults.Audience.OPEN) {
      addOpen();
    } else if (designOnly(report)) {
      DesignReport.of(report)
          .forEach(part -> sections.addAsWritten(part.title(), part.newPage(), part.blocks()));
    } else {
      addAnalyses(supplement);
    }
    // The open report's readers must not learn the seed of the mask.
    if (report.audience() != TrialResults.Audience.OPEN) {
      sections.appendixAsWritten(
          titles.plan(), List.of(new Block.Listing(report.plan().text().stripTrailing())));
    }
    sections.appendixAsWritten(
        titles.software(), Provenance.of(report, version, !supplement.isEmpty()));
    // It comes last, so that the forms that leave it out skip no exhibit's number.
    sections.foldedAppendix(titles.supplement(), supplement);
    return TitlePage.document(report, date, sections.blank(opening()), sections.all());
  }

  /** The open report has no commentary, whose writer may have seen the arms. */
  private List<Block> opening() {
    if (report.audience() == TrialResults.Audience.OPEN) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>();
    if (report.audience() == TrialResults.Audience.CLOSED) {
      blocks.addAll(BoardPage.of(report));
    } else if (!designOnly(report)) {
      blocks.addAll(overview(Placed.Where.ANSWER));
      if (!report.monitored().isEmpty()) {
        blocks.addAll(finalLook());
      }
      blocks.addAll(AnswerPage.of(report));
    }
    blocks.addAll(Commentary.of(report, report.plan().study().commentary()));
    return blocks;
  }

  static boolean designOnly(ReportView report) {
    return report.followed().isEmpty();
  }

  /** The hypotheses, if there are any, have the decisions. */
  private List<Block> finalLook() {
    return report.plan().testing().hypotheses().isEmpty()
        ? List.of(new Block.Bullets("", ThisLook.verdicts(report)), ThisLook.table(report))
        : List.of(ThisLook.table(report));
  }

  private void addAdverseEvents() {
    report
        .safety()
        .ifPresent(
            view ->
                topics(view, Placed.Where.ADVERSE_EVENTS)
                    .forEach(
                        topic -> {
                          List<Block> blocks = new ArrayList<>();
                          if (view.treatment().isPresent()) {
                            blocks.add(
                                new Block.Bullets(
                                    report.words(FindingSentences.Words.class).title(),
                                    SafetyFindings.all(view)));
                          }
                          blocks.addAll(
                              report.audience() == TrialResults.Audience.OPEN
                                  ? List.of()
                                  : Commentary.of(report, view.endpoint().standing().commentary()));
                          blocks.addAll(topic.core(view));
                          sections.add(topic.title(view), false, blocks);
                        }));
  }

  private List<Block> overview(Placed.Where where) {
    return topics.stream()
        .filter(
            placed -> placed.where() == where && report.followed().stream().anyMatch(placed::shows))
        .flatMap(placed -> placed.topic().overview(report).stream())
        .toList();
  }

  private List<Block> subjects(
      EndpointView view, BiFunction<Topic, EndpointView, List<Block>> part) {
    return topics(view, Placed.Where.SUBJECTS)
        .flatMap(topic -> part.apply(topic, view).stream())
        .toList();
  }

  private <T> List<T> ofAll(Function<EndpointView, List<T>> each) {
    return report.endpoints().stream().map(each).flatMap(List::stream).toList();
  }

  /** For the plan's author, on the terminal. */
  public static List<Text> advice(ReportView report) {
    return report.audience() == TrialResults.Audience.EVERYONE && !report.plan().shells()
        ? report.mainEndpoints().stream()
            .flatMap(view -> CautionsTopic.advice(view).stream())
            .toList()
        : List.of();
  }

  /** The tables that a terminal shows. */
  public static List<Table> headlines(ReportView report) {
    return switch (report.audience()) {
      case CLOSED -> List.of();
      case OPEN -> ProjectionPart.all(report).stream().map(ProjectionPart::table).toList();
      case EVERYONE ->
          designOnly(report)
              ? new DesignTables(report).headlines(DesignReport.cautions(report))
              : Stream.concat(
                      Stream.concat(
                          report.mainEndpoints().stream().map(EffectsTable::of),
                          report.safety().map(SafetyTables::overview).stream()),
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

  private void addOpen() {
    EndpointView first = report.monitored().get(0);
    List<ProjectionPart> projections = ProjectionPart.all(report);
    sections.addAsWritten(
        titles.summary(),
        false,
        List.of(
            new Block.Bullets(
                "",
                Stream.concat(
                        ConductPart.summary(first).stream(),
                        projections.stream().map(ProjectionPart::summary))
                    .toList())));
    sections.add(titles.enrolment(), false, ConductPart.enrolment(first));
    sections.add(
        titles.subjects(),
        false,
        ofAll(
            view ->
                Stream.concat(
                        subjects(view, Topic::supplement).stream(),
                        subjects(view, Topic::body).stream())
                    .toList()));
    sections.add(titles.completeness(), false, ofAll(ConductPart::completeness));
    sections.add(
        titles.events(),
        false,
        Stream.concat(
                projections.stream().flatMap(one -> one.blocks().stream()),
                report.endpoints().stream()
                    .filter(other -> other.monitored().isEmpty())
                    .map(IncidenceTopic::events))
            .toList());
    addAdverseEvents();
    Stream<Text> ofEvents =
        report.safety().stream()
            .flatMap(
                view ->
                    topics(view, Placed.Where.ADVERSE_EVENTS)
                        .flatMap(topic -> topic.methods(List.of(view)).stream()));
    sections.addAsWritten(
        titles.methods(),
        false,
        MethodsSection.open(
            report,
            Stream.of(
                    ConductPart.methods(first).stream(),
                    projections.stream().flatMap(one -> one.methods().stream()).distinct(),
                    ofEvents)
                .flatMap(texts -> texts)
                .toList()));
  }

  private void addAnalyses(List<Section.Part> supplement) {
    List<EndpointView> main = report.mainEndpoints();
    EndpointView described =
        main.stream()
            .min(Comparator.comparing(EndpointView::role))
            .or(report::safety)
            .orElseThrow();
    sections.add(
        titles.subjects(),
        false,
        Stream.concat(
                overview(Placed.Where.SUBJECTS).stream(), subjects(described, Topic::body).stream())
            .toList());
    List<EndpointParts> all = new ArrayList<>();
    for (EndpointView view : report.endpoints()) {
      EndpointParts parts = new EndpointParts(view, topics);
      all.add(parts);
      if (main.contains(view)) {
        sections.add(
            view.words(Words.class)
                .endpointTitle(Optional.ofNullable(view.endpoint().standing().role())),
            false,
            parts.section());
      }
      supplement.add(
          new Section.Part(
              view.terms().captionTitle(titles.subjects()),
              false,
              Stream.concat(
                      subjects(view, Topic::supplement).stream(),
                      view.equals(described)
                          ? Stream.empty()
                          : subjects(view, Topic::body).stream())
                  .toList()));
      supplement.addAll(parts.supplement());
    }
    report
        .endpoints()
        .forEach(
            view ->
                topics(view, Placed.Where.OWN_SECTION)
                    .forEach(topic -> sections.add(topic.title(view), false, topic.body(view))));
    addAdverseEvents();
    sections.addAsWritten(titles.methods(), false, MethodsSection.of(report, topics));
    appendix(titles.checks(), all.stream().map(EndpointParts::checks).toList());
    appendix(titles.further(), all.stream().map(EndpointParts::further).toList());
    sections.appendixPartsAsWritten(titles.design(), false, DesignReport.of(report));
  }

  /** With a part for each endpoint, if there are several. */
  private void appendix(String title, List<Section.Part> parts) {
    if (report.mainEndpoints().size() > 1) {
      sections.appendixParts(title, false, parts);
    } else {
      sections.appendixAsWritten(
          title, sections.blank(parts.stream().flatMap(part -> part.blocks().stream()).toList()));
    }
  }
}
