package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.plan.AnalysisName;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Placed;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** What was done, written from the plan. */
final class MethodsSection {
  @WordsIn("methods.ftl")
  interface Words {
    record Skipped(String phrase, AnalysisName name) {}

    Text arms();

    Text cutoff();

    Text definition(Definition it, boolean modelled);

    Text conventions();

    Text leftOut(List<Skipped> analyses);
  }

  private MethodsSection() {}

  static List<Block> of(ReportView report, List<Placed> topics) {
    Words words = report.words(Words.class);
    List<Text> paragraphs = new ArrayList<>(List.of(words.arms()));
    paragraphs.addAll(definitions(report, true));
    for (Placed placed : topics) {
      List<EndpointView> shown = report.endpoints().stream().filter(placed::shows).toList();
      paragraphs.addAll(shown.isEmpty() ? List.of() : placed.topic().methods(shown));
    }
    paragraphs.add(words.conventions());
    if (!report.plan().skipped().isEmpty()) {
      paragraphs.add(
          words.leftOut(
              report.plan().skipped().stream()
                  .map(name -> new Words.Skipped(phrase(report, topics, name), name))
                  .toList()));
    }
    return paragraphs.stream().<Block>map(Block.Paragraph::new).toList();
  }

  /** For the open report, which fits no model. */
  static List<Block> open(ReportView report, List<Text> further) {
    return Stream.concat(definitions(report, false).stream(), further.stream())
        .<Block>map(Block.Paragraph::new)
        .toList();
  }

  private static List<Text> definitions(ReportView report, boolean modelled) {
    return Stream.concat(
            report.plan().cutoff().map(date -> report.words(Words.class).cutoff()).stream(),
            report.endpoints().stream()
                .map(
                    view ->
                        view.words(Words.class)
                            .definition(Definition.of(view.endpoint()), modelled)))
        .toList();
  }

  private static String phrase(ReportView report, List<Placed> topics, AnalysisName skipped) {
    return topics.stream()
        .filter(
            placed ->
                placed.analyses().stream().anyMatch(analysis -> analysis.name().equals(skipped)))
        .map(placed -> report.words(placed.topic().words()))
        .filter(Topic.Skippable.class::isInstance)
        .map(words -> ((Topic.Skippable) words).leftOut(skipped))
        .findFirst()
        .orElseThrow();
  }
}
