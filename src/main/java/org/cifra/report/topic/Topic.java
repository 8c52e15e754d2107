package org.cifra.report.topic;

import java.util.List;
import java.util.function.Predicate;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;

/** Presents one analysis: its share of each part of the report. A part may be empty. */
public interface Topic {
  /** The heading of its part of an endpoint's section. */
  String title();

  /** What was done, for the study as a whole. */
  default List<Text> methods(List<AnalysisSet> endpoints) {
    return List.of();
  }

  default List<Block> body(Findings findings) {
    return List.of();
  }

  /** The heading of its part of an appendix. */
  default String appendixTitle() {
    return title();
  }

  default List<Block> appendix(Findings findings) {
    return List.of();
  }

  /** Whether its appendix is the one of model checks. */
  default boolean checksModels() {
    return false;
  }

  /** What it adds to the summary's reading of the ratios. */
  default List<Text> reading(Findings findings) {
    return List.of();
  }

  /** What the reader of the summary should be warned of. */
  default List<Text> cautions(Findings findings) {
    return List.of();
  }

  /** One paragraph of methods, if the topic applies to any endpoint. */
  static List<Text> methodsIf(
      List<AnalysisSet> endpoints, Predicate<AnalysisSet> applies, String leadIn, String text) {
    return endpoints.stream().anyMatch(applies) ? List.of(Text.leadIn(leadIn, text)) : List.of();
  }
}
