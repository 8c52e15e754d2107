package org.cifra.report.draw;

import java.util.List;

/**
 * A figure as strips across the page. A page may break between strips.
 *
 * @param head the legend, which is repeated after such a break
 */
public record Artwork(Drawing head, List<Drawing> strips) {
  /** The print width of a page, in points. */
  public static final double WIDTH = 504;

  public Drawing whole() {
    return head.above(Drawing.column(strips));
  }
}
