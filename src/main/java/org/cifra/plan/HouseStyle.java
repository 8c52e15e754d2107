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
    String figurePrefix,
    Detail detail) {
  public static final HouseStyle PLAIN =
      new HouseStyle(Paper.LETTER, null, "", "", "", "", Detail.BY_ROLE);

  /** How much of the results the paged forms print. */
  public enum Detail implements Keyword {
    BY_ROLE,
    FULL
  }

  /** A size of paper. */
  public enum Paper implements Keyword {
    LETTER,
    A4
  }

  /** A PNG or else a JPEG picture, and the size in points at which it is shown. */
  public record Logo(InputFile file, byte[] content, boolean png, double width, double height) {}
}
