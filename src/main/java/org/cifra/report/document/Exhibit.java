package org.cifra.report.document;

import java.util.List;

/** A numbered table or figure. */
public sealed interface Exhibit extends Block permits Table, Figure {
  Caption caption();

  /** Footnotes that apply to the whole exhibit. */
  List<String> notes();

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
