package org.cifra.report.document;

import java.util.List;
import java.util.Locale;

/** A piece of a section. The templates have a macro for each kind. */
public sealed interface Block
    permits Block.Paragraph, Block.Bullets, Block.Listing, Block.Facts, Exhibit {
  default String kind() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** Running text. */
  record Paragraph(Text text) implements Block {}

  /**
   * A list under a small heading, which may be empty. Items that have their own numbers are not
   * marked.
   */
  record Bullets(String heading, List<Text> items, boolean marked) implements Block {
    public Bullets(String heading, List<Text> items) {
      this(heading, items, true);
    }
  }

  /** Text shown as typed, line by line. */
  record Listing(String text) implements Block {}

  /** Names with their values. */
  record Facts(List<Document.Fact> facts) implements Block {}
}
