package org.cifra.report.topic;

import java.util.List;
import org.cifra.plan.AnalysisName;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;

/**
 * Shows one analysis, or a few that belong together: their share of each part of the report. It is
 * asked only about the endpoints on which one of them was run. A part may be empty.
 */
public interface Topic {
  /** What every topic says. */
  interface Titled {
    /** The heading of its part of a section. */
    String title();
  }

  /** What a topic says if an analysis of it may be skipped, or not honour the cohort's design. */
  interface Skippable extends Titled {
    /** How the methods speak of the analysis in saying that it was left out. */
    String leftOut(AnalysisName analysis);
  }

  /** What a topic says if its part of the methods needs no facts of its own. */
  interface Described {
    Text methods();
  }

  Class<? extends Titled> words();

  /** What was done, for the study as a whole. */
  default List<Text> methods(List<EndpointView> endpoints) {
    return endpoints.get(0).words(words()) instanceof Described described
        ? List.of(described.methods())
        : List.of();
  }

  /** What stands with its methods. */
  default List<Block> methodsExhibits(ReportView report) {
    return List.of();
  }

  /** What it shows of the trial as a whole. */
  default List<Block> overview(ReportView report) {
    return List.of();
  }

  /** Printed in the section of every endpoint. */
  default List<Block> core(EndpointView view) {
    return List.of();
  }

  /** Printed in the section of a primary endpoint. */
  default List<Block> body(EndpointView view) {
    return List.of();
  }

  default String title(EndpointView view) {
    return view.words(words()).title();
  }

  /** Left to the web page, unless all is to be printed. */
  default List<Block> supplement(EndpointView view) {
    return List.of();
  }

  /** Printed in the appendix, for a primary endpoint. */
  default List<Block> appendix(EndpointView view) {
    return List.of();
  }

  /**
   * Whether the plan asked for it by a key. A secondary endpoint then has its body and appendix
   * printed too, in the appendix.
   */
  default boolean requested(EndpointView view) {
    return false;
  }

  /** The diagnostics of whatever is doubtful, for an endpoint whose appendix is not printed. */
  default List<Block> ofDoubts(EndpointView view) {
    return List.of();
  }
}
