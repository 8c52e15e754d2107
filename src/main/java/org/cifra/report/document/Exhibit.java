package org.cifra.report.document;

import java.util.List;
import java.util.stream.Stream;

/** A numbered table or figure. */
public sealed interface Exhibit extends Block permits Table, Figure {
  Caption caption();

  /** Footnotes that apply to the whole exhibit. */
  List<String> notes();

  static Stream<Exhibit> among(List<Block> blocks) {
    return blocks.stream().filter(Exhibit.class::isInstance).map(Exhibit.class::cast);
  }

  default String id() {
    return caption().id();
  }

  /**
   * What identifies an exhibit.
   *
   * @param id unique in the document, and never made of a user's text
   * @param subjects names the population and N
   */
  record Caption(String id, String title, String subjects) {}
}
