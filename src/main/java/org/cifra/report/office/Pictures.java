package org.cifra.report.office;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cifra.report.document.Document;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Png;

/** A document's figures as PNG pictures, each drawn once. */
public final class Pictures {
  /** What a page must have room for beside a figure: a heading, its caption and its notes. */
  private static final double AROUND_FIGURE = 130;

  private final double room;
  private final Map<String, byte[]> wholes = new ConcurrentHashMap<>();
  private final Map<String, List<Inline>> paged = new ConcurrentHashMap<>();

  public Pictures(Document document) {
    room = document.portrait().printHeight() - AROUND_FIGURE;
  }

  public byte[] whole(Figure figure) {
    return wholes.computeIfAbsent(figure.id(), unused -> Png.of(figure.artwork().get().whole()));
  }

  /** One picture for each page that the figure takes. */
  List<Inline> pages(Figure figure) {
    return paged.computeIfAbsent(
        figure.id(),
        unused -> {
          List<Drawing> pages = figure.artwork().get().pages(room);
          return pages.stream()
              .map(page -> fitted(pages.size() == 1 ? whole(figure) : Png.of(page), page, figure))
              .toList();
        });
  }

  private static Inline fitted(byte[] png, Drawing drawing, Figure figure) {
    double scale = Artwork.WIDTH / (drawing.width() + 2 * Png.BLEED);
    return new Inline.Picture(
        png, true, Artwork.WIDTH, scale * (drawing.height() + 2 * Png.BLEED), figure.description());
  }

  /** A plot for a table's cell. It has no margin, so that it meets those above and below. */
  static Inline small(Drawing plot, String description) {
    Drawing trimmed =
        new Drawing(
            plot.width() - 2 * Png.BLEED,
            plot.height() - 2 * Png.BLEED,
            pen -> pen.place(plot, -Png.BLEED, -Png.BLEED));
    return new Inline.Picture(Png.of(trimmed), true, plot.width(), plot.height(), description);
  }
}
