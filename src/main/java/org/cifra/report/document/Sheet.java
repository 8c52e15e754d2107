package org.cifra.report.document;

import org.cifra.plan.HouseStyle;
import org.cifra.report.draw.Artwork;

/**
 * A page, and the margins around its print area, in points. The header and the footer lie within
 * the margins.
 */
public record Sheet(
    double width, double height, double top, double right, double bottom, double left) {
  /** The print width of a page on its side. */
  public static final double WIDE = 684;

  /**
   * Three quarters of an inch, clear of all text: at the left, or at the top of a page on its side.
   */
  private static final double BINDING = 54;

  /** Elsewhere three eighths of an inch are clear, beyond a line of header or footer. */
  private static final double TOP = 50;

  private static final double BOTTOM = 46;
  private static final double MARGIN_LINE = 12;

  static Sheet of(Document document, boolean landscape) {
    boolean letter = document.style().paper() == HouseStyle.Paper.LETTER;
    double across = letter ? 612 : 595.28;
    double down = letter ? 792 : 841.89;
    double header = MARGIN_LINE * (document.headerLines().size() - 1);
    double footer = MARGIN_LINE * Math.max(0, document.footerLines().size() - 1);
    // On A4 the print area stays that of US Letter, so the pages break alike.
    return landscape
        ? new Sheet(
            down,
            across,
            TOP + BINDING / 2 + header,
            (down - WIDE) / 2,
            BOTTOM + footer,
            (down - WIDE) / 2)
        : new Sheet(
            across,
            down,
            TOP + header,
            across - BINDING - Artwork.WIDTH,
            BOTTOM + footer + down - 792,
            BINDING);
  }

  public double printHeight() {
    return height - top - bottom;
  }
}
