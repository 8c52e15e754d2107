package org.cifra.report.office;

import java.util.List;

/** What stands on a word processor's pages. */
public sealed interface Piece permits Paragraph, Grid, Piece.Contents {
  /** A list of headings or captions, and the field from which a word processor makes it anew. */
  record Contents(String instruction, List<Paragraph> entries) implements Piece {}
}
