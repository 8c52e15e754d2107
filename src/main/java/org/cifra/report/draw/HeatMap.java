package org.cifra.report.draw;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A square map of ratios, shaded by their size, with a heavy border between its regions. */
public final class HeatMap {
  private static final double LEFT = 42;
  private static final double ROW = 14;
  private static final double NARROWEST = 34;
  private static final LineStyle BORDER = LineStyle.solid(Color.BLACK, 1.6f);

  /** Ratios this far from 1 get the full colour. */
  private static final double SATURATED = StrictMath.log(3);

  /**
   * One square.
   *
   * @param logRatio NaN if there is none
   * @param region neighbours of different regions have a border between them
   */
  public record Square(String text, double logRatio, Enum<?> region, boolean bold) {}

  private HeatMap() {}

  /** How many maps with so many values a side fit across the page. */
  public static int across(int values) {
    return LEFT + values * NARROWEST <= Artwork.WIDTH / 2 ? 2 : 1;
  }

  /** The squares are by row from the bottom, and then by column. */
  public static Drawing of(
      String title,
      String subtitle,
      List<String> ticks,
      String xTitle,
      String yTitle,
      List<List<Square>> squares) {
    int n = ticks.size();
    double width = Artwork.WIDTH / across(n);
    double column = Math.min(44, (width - LEFT - 6) / n);
    double height = Math.max(n * ROW, Typeface.REGULAR.width(yTitle));
    double row = height / n;
    Drawing map =
        new Drawing(
            width,
            height + 2 * Pen.LINE + 12,
            pen -> {
              pen.textUpwards(yTitle, 0, 3 + height / 2);
              pen.text(
                  xTitle,
                  Typeface.REGULAR,
                  LEFT + n * column / 2,
                  height + Pen.LINE + 6,
                  Pen.Align.CENTRE);
              for (int i = 0; i < n; i++) {
                pen.text(
                    ticks.get(i),
                    Typeface.REGULAR,
                    LEFT - 4,
                    3 + height - (i + 0.5) * row - Pen.LINE / 2,
                    Pen.Align.RIGHT);
                pen.text(
                    ticks.get(i),
                    Typeface.REGULAR,
                    LEFT + (i + 0.5) * column,
                    height + 5,
                    Pen.Align.CENTRE);
              }
              pen.place(
                  new Drawing(n * column, height, inner -> draw(inner, squares, column, row)),
                  LEFT,
                  3);
            });
    return Drawing.column(
        List.of(
            Drawing.text(title, Typeface.BOLD, width - 8, Pen.Align.LEFT),
            Drawing.text(subtitle, Typeface.REGULAR, width - 8, Pen.Align.LEFT),
            map));
  }

  private static void draw(Pen pen, List<List<Square>> squares, double width, double height) {
    int n = squares.size();
    Path2D borders = new Path2D.Double();
    for (int r = 0; r < n; r++) {
      for (int c = 0; c < n; c++) {
        Square square = squares.get(r).get(c);
        Rectangle2D box = new Rectangle2D.Double(c * width, (n - 1 - r) * height, width, height);
        pen.fill(box, colour(pen.isBlank() ? 0 : square.logRatio));
        pen.text(
            square.text,
            square.bold && !pen.isBlank() ? Typeface.BOLD : Typeface.REGULAR,
            box.getCenterX(),
            box.getCenterY() - Pen.LINE / 2,
            Pen.Align.CENTRE);
        if (c > 0 && !square.region.equals(squares.get(r).get(c - 1).region)) {
          borders.append(
              new Line2D.Double(box.getMinX(), box.getMinY(), box.getMinX(), box.getMaxY()), false);
        }
        if (r > 0 && !square.region.equals(squares.get(r - 1).get(c).region)) {
          borders.append(
              new Line2D.Double(box.getMinX(), box.getMaxY(), box.getMaxX(), box.getMaxY()), false);
        }
      }
    }
    pen.outline(new Rectangle2D.Double(0, 0, n * width, n * height), LineStyle.GUIDE);
    if (!pen.isBlank()) {
      pen.outline(borders, BORDER);
    }
  }

  /** White at 1, purple below and orange above. */
  public static Color colour(double logRatio) {
    double depth = Double.isNaN(logRatio) ? 0 : Math.min(1, Math.abs(logRatio) / SATURATED);
    Color full = logRatio < 0 ? new Color(0x998EC3) : new Color(0xF1A340);
    IntUnaryOperator mix = channel -> (int) Math.round(255 + depth * (channel - 255));
    return new Color(
        mix.applyAsInt(full.getRed()),
        mix.applyAsInt(full.getGreen()),
        mix.applyAsInt(full.getBlue()));
  }
}
