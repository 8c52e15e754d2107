package org.cifra.plan;

import org.cifra.plan.source.InputFile;
import org.cifra.plan.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * How a sponsor wants its reports to look. A text is empty if the plan leaves it out.
 *
 * @param tablePrefix what stands before a table's number, with its separator: "14.2."
 */
public record HouseStyle(
    Paper paper,
    @Nullable Logo logo,
    String header,
    String footer,
    String tablePrefix,
    String figurePrefix) {
  public static final HouseStyle PLAIN = new HouseStyle(Paper.LETTER, null, "", "", "", "");

  /** A size of paper. */
  public enum Paper implements Keyword {
    LETTER,
    A4
  }

  /** A PNG or else a JPEG picture, and the size in points at which it is shown. */
  public record Logo(InputFile file, byte[] content, boolean png, double width, double height) {}
}
