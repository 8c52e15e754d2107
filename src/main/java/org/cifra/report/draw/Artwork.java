package org.cifra.report.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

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

  /** The strips, as many together as fit this height, each time under the legend. */
  public List<Drawing> pages(double height) {
    List<Drawing> pages = new ArrayList<>();
    for (Drawing strip : strips) {
      boolean fits =
          !pages.isEmpty() && pages.get(pages.size() - 1).height() + strip.height() <= height;
      pages.add((fits ? pages.remove(pages.size() - 1) : head).above(strip));
    }
    return pages;
  }

  public Artwork blank() {
    return new Artwork(
        head,
        strips.stream()
            .map(
                strip ->
                    new Drawing(
                        strip.width(), strip.height(), pen -> strip.strokes().accept(pen.blank())))
            .toList());
  }

  /** A legend, and then the strips of each item. */
  public static <T> Artwork of(Legend legend, List<T> items, Function<T, List<Drawing>> strips) {
    return new Artwork(legend.drawing(), items.stream().map(strips).flatMap(List::stream).toList());
  }
}
