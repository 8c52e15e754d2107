package org.cifra.report.document;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** A piece of a section. The templates have a macro for each kind. */
public sealed interface Block
    permits Block.Paragraph, Block.Bullets, Block.Listing, Block.Facts, Exhibit {
  default String kind() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** With each of its running texts changed. */
  default Block withTexts(UnaryOperator<Text> change) {
    if (this instanceof Bullets list) {
      return new Bullets(list.heading, list.items.stream().map(change).toList(), list.marked);
    }
    return this instanceof Paragraph paragraph ? new Paragraph(change.apply(paragraph.text)) : this;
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
