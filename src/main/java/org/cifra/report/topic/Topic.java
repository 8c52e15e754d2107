package org.cifra.report.topic;

import java.util.List;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Scope;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;

/** Presents one analysis: its share of each part of the report. A part may be empty. */
public interface Topic {
  /** The heading of its part of an endpoint's section. */
  String title();

  /** What was done, for the study as a whole. */
  List<Text> methods(List<Scope> endpoints);

  default List<Block> body(Findings findings) {
    return List.of();
  }

  default List<Block> appendix(Findings findings) {
    return List.of();
  }

  /** What the reader of the summary should be warned of. */
  default List<Text> cautions(Findings findings) {
    return List.of();
  }
}
