package org.cifra.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.CohortDesign;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Placed;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** What was done, written from the plan. */
final class MethodsSection {
  @WordsIn("methods.ftl")
  interface Words {
    record Skipped(String phrase, AnalysisName name) {}

    Text arms(List<Definition.Pool> pools, boolean untested);

    Text cutoff();

    Text definition(
        Definition it,
        boolean modelled,
        Optional<String> parent,
        boolean readLikeParent,
        boolean safety);

    /** What several analyses cannot allow for. */
    record NotRun(List<CohortDesign.Feature> because, List<String> phrases) {}

    Text design(
        Optional<Verbatim> entry,
        Optional<Verbatim> cluster,
        Optional<Verbatim> weights,
        Optional<Estimate> clusters,
        boolean modelled,
        List<NotRun> notRun);

    Text conventions(boolean hypotheses);

    Text leftOut(List<Skipped> analyses);
  }

  private MethodsSection() {}

  static List<Block> of(ReportView report, List<Placed> topics) {
    Words words = report.words(Words.class);
    Plan plan = report.plan();
    Citations citations = new Citations(report);
    List<Block> blocks = new ArrayList<>();
    Consumer<Text> paragraph = text -> blocks.add(new Block.Paragraph(citations.numbered(text)));
    paragraph.accept(words.arms(Definition.pools(plan), !plan.testing().equals(plan.tested())));
    definitions(report, topics, true).forEach(paragraph);
    for (Placed placed : topics) {
      List<EndpointView> shown = report.followed().stream().filter(placed::shows).toList();
      if (!shown.isEmpty()) {
        placed.topic().methods(shown).forEach(paragraph);
        blocks.addAll(placed.topic().methodsExhibits(report));
      }
    }
    paragraph.accept(words.conventions(!plan.tested().hypotheses().isEmpty()));
    if (!plan.skipped().isEmpty()) {
      paragraph.accept(
          words.leftOut(
              plan.skipped().stream()
                  .map(
                      name ->
                          new Words.Skipped(
                              phrase(
                                  report, topics, analysis -> analysis.name().equals(name), name),
                              name))
                  .toList()));
    }
    blocks.addAll(citations.references());
    return blocks;
  }

  /** For the open report, which fits no model. */
  static List<Block> open(ReportView report, List<Text> further) {
    Citations citations = new Citations(report);
    List<Block> blocks = new ArrayList<>();
    Stream.concat(definitions(report, List.of(), false).stream(), further.stream())
        .forEach(text -> blocks.add(new Block.Paragraph(citations.numbered(text))));
    blocks.addAll(citations.references());
    return blocks;
  }

  private static List<Text> definitions(ReportView report, List<Placed> topics, boolean modelled) {
    return Stream.concat(
            report.plan().cutoff().map(date -> report.words(Words.class).cutoff()).stream(),
            report.followed().stream()
                .flatMap(
                    view ->
                        Stream.concat(
                            Stream.of(definition(view, modelled && !view.isSafety())),
                            design(view, topics, modelled).stream())))
        .toList();
  }

  private static Text definition(EndpointView view, boolean modelled) {
    Definition own = Definition.of(view.endpoint());
    Optional<Endpoint> parent =
        view.plan().endpoints().stream()
            .filter(other -> other.id().equals(view.endpoint().standing().parent()))
            .findFirst();
    return view.words(Words.class)
        .definition(
            own,
            modelled,
            parent.map(Endpoint::label),
            parent.map(Definition::of).filter(own::readsLike).isPresent(),
            view.isSafety());
  }

  private static String phrase(
      ReportView report, List<Placed> topics, Predicate<Analysis> which, AnalysisName skipped) {
    return topics.stream()
        .filter(placed -> placed.analyses().stream().anyMatch(which))
        .map(placed -> report.words(placed.topic().words()))
        .filter(Topic.Skippable.class::isInstance)
        .map(words -> ((Topic.Skippable) words).leftOut(skipped))
        .findFirst()
        .orElseThrow();
  }

  private static Optional<Text> design(EndpointView view, List<Placed> topics, boolean modelled) {
    CohortDesign design = view.endpoint().design();
    if (design.features().isEmpty()) {
      return Optional.empty();
    }
    Function<CohortDesign.Feature, Optional<Verbatim>> column =
        feature ->
            Optional.ofNullable(design.column(feature)).map(name -> new Verbatim(name.text()));
    Map<List<CohortDesign.Feature>, List<String>> notRun = new LinkedHashMap<>();
    view.notRun()
        .forEach(
            one ->
                notRun
                    .computeIfAbsent(one.because(), unused -> new ArrayList<>())
                    .add(
                        phrase(
                            view.report(), topics, one.analysis()::equals, one.analysis().name())));
    return Optional.of(
        view.words(Words.class)
            .design(
                column.apply(CohortDesign.Feature.ENTRY),
                column.apply(CohortDesign.Feature.CLUSTER),
                column.apply(CohortDesign.Feature.WEIGHTS),
                column
                    .apply(CohortDesign.Feature.CLUSTER)
                    .map(unused -> view.results().number(Subjects.CLUSTERS, "n")),
                modelled,
                notRun.entrySet().stream()
                    .map(group -> new Words.NotRun(group.getKey(), group.getValue()))
                    .toList()));
  }
}
