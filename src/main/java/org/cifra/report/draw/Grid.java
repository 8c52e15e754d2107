package org.cifra.report.draw;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Lays panels out in rows across the page, with their titles and any numbers at risk. */
public final class Grid {
  private static final double TITLE_WIDTH = 13;
  private static final double RIGHT = 10;
  private static final double TOP = 5;
  private static final double LONGEST_ARM_LABEL = 95;

  /**
   * A titled panel. Neighbours with the same title share it.
   *
   * @param panel null if there is nothing to plot; the remark then says why
   */
  public record Tile(String title, String subtitle, @Nullable Panel panel, String remark) {
    public static Tile of(String title, Panel panel) {
      return new Tile(title, "", panel, "");
    }
  }

  /**
   * One arm's line of numbers under the time axis, for each tile. Neighbours with the same heading
   * share it.
   */
  public record AtRisk(
      String heading,
      String label,
      LineStyle style,
      List<Double> times,
      List<DoubleFunction<String>> countAt) {}

  private final int columns;
  private final double plotHeight;
  private final String xTitle;
  private final String yTitle;
  private final List<AtRisk> atRisk;

  public Grid(int columns, double plotHeight, String xTitle, String yTitle, List<AtRisk> atRisk) {
    this.columns = columns;
    this.plotHeight = plotHeight;
    this.xTitle = xTitle;
    this.yTitle = yTitle;
    this.atRisk = atRisk;
  }

  /** How many intervals between ticks suit the height of the plots. */
  public int intervals() {
    return (int) (plotHeight / 16);
  }

  /** A strip for each row of tiles. */
  public List<Drawing> strips(List<Tile> tiles) {
    double labels =
        tiles.stream()
            .map(Tile::panel)
            .filter(Objects::nonNull)
            .mapToDouble(panel -> panel.y().widestLabel())
            .max()
            .orElse(0);
    double inset =
        Math.max(Math.max(labels, 15) + 7, widestCount() / 2 + 4)
            + (tiles.stream()
                    .anyMatch(tile -> tile.panel() != null && !tile.panel().yTitle().isEmpty())
                ? TITLE_WIDTH
                : 0);
    double keys = atRisk.isEmpty() ? 0 : armLabelWidth() + Legend.KEY_WIDTH + widestCount() / 2 + 4;
    double gutter = Math.max(yTitle.isEmpty() ? 0 : TITLE_WIDTH, keys - inset);
    Measures measures = new Measures(gutter, inset, Math.floor((Artwork.WIDTH - gutter) / columns));
    List<Drawing> strips = new ArrayList<>();
    for (int start = 0; start < tiles.size(); start += columns) {
      strips.add(
          strip(tiles.subList(start, Math.min(tiles.size(), start + columns)), start, measures));
    }
    return strips;
  }

  /** The room left of all tiles, the room left of each plot, and the width of a tile. */
  private record Measures(double gutter, double inset, double tile) {
    double plot() {
      return tile - inset - RIGHT;
    }
  }

  private Drawing strip(List<Tile> tiles, int first, Measures m) {
    Drawing titles = Drawing.space(m.gutter(), 0);
    for (int start = 0, end = 0; start < tiles.size(); start = end) {
      while (end < tiles.size() && tiles.get(end).title().equals(tiles.get(start).title())) {
        end++;
      }
      double width = (end - start) * m.tile() - m.inset();
      titles =
          titles
              .beside(Drawing.space(m.inset(), 0))
              .beside(Drawing.text(tiles.get(start).title(), Typeface.BOLD, width, Pen.Align.LEFT));
    }
    Drawing subtitles = Drawing.space(m.gutter(), 0);
    Drawing plots = gutter(m);
    for (int t = 0; t < tiles.size(); t++) {
      Tile tile = tiles.get(t);
      int place = first + t;
      subtitles =
          subtitles
              .beside(Drawing.space(m.inset(), 0))
              .beside(
                  Drawing.text(
                      tile.subtitle(), Typeface.REGULAR, m.tile() - m.inset(), Pen.Align.LEFT));
      plots = plots.beside(new Drawing(m.tile(), height(), pen -> draw(pen, tile, place, m)));
    }
    return Drawing.column(List.of(titles, subtitles, plots, Drawing.space(Artwork.WIDTH, 3)));
  }

  private double height() {
    return atRisk.isEmpty() ? atRiskTop() : top(atRisk.size() - 1) + Pen.LINE;
  }

  /** Of a line of numbers, under its heading and all before it. */
  private double top(int row) {
    return atRiskTop()
        + (row + atRisk.stream().limit(row + 1L).map(AtRisk::heading).distinct().count())
            * Pen.LINE;
  }

  private double atRiskTop() {
    return TOP + plotHeight + Panel.AXIS_HEIGHT + Pen.LINE;
  }

  private Drawing gutter(Measures m) {
    return new Drawing(
        m.gutter(),
        height(),
        pen -> {
          pen.textUpwards(yTitle, m.gutter() - TITLE_WIDTH, TOP + plotHeight / 2);
          for (int row = 0; row < atRisk.size(); row++) {
            AtRisk arm = atRisk.get(row);
            double y = top(row);
            pen.text(
                row > 0 && atRisk.get(row - 1).heading().equals(arm.heading()) ? "" : arm.heading(),
                Typeface.BOLD,
                0,
                y - Pen.LINE,
                Pen.Align.LEFT);
            pen.place(Legend.lineKey(arm.style()), 0, y);
            pen.text(
                armLabelWidth() > 0 ? arm.label() : "",
                Typeface.REGULAR,
                Legend.KEY_WIDTH + 4,
                y,
                Pen.Align.LEFT);
          }
        });
  }

  private void draw(Pen pen, Tile tile, int place, Measures m) {
    Panel panel = tile.panel();
    if (panel == null) {
      pen.outline(new Rectangle2D.Double(m.inset(), TOP, m.plot(), plotHeight), LineStyle.GUIDE);
      Drawing remark =
          Drawing.text(
              pen.isBlank() ? "" : tile.remark(), Typeface.REGULAR, m.plot() - 6, Pen.Align.CENTRE);
      pen.place(remark, m.inset() + 3, TOP + (plotHeight - remark.height()) / 2);
      return;
    }
    Axis x = panel.x().spaced(m.plot(), Math.max(panel.x().widestLabel(), widestCount()) + 5);
    panel.draw(pen, new Rectangle2D.Double(m.inset(), TOP, m.plot(), plotHeight), x);
    pen.textUpwards(
        panel.yTitle(),
        m.inset() - panel.y().widestLabel() - 7 - TITLE_WIDTH,
        TOP + plotHeight / 2);
    pen.text(
        panel.xTitle(xTitle),
        Typeface.REGULAR,
        m.inset() + m.plot() / 2,
        atRiskTop() - Pen.LINE,
        Pen.Align.CENTRE);
    for (int row = 0; row < atRisk.size(); row++) {
      for (Axis.Tick tick : x.ticks()) {
        double at = m.inset() + Panel.offset(x, tick.position(), m.plot());
        pen.text(
            atRisk.get(row).countAt().get(place).apply(tick.position()),
            Typeface.REGULAR,
            at,
            top(row),
            Pen.Align.CENTRE);
      }
    }
  }

  private double widestCount() {
    return atRisk.stream()
        .flatMap(arm -> arm.times().stream().map(arm.countAt().get(0)::apply))
        .mapToDouble(Typeface.REGULAR::width)
        .max()
        .orElse(0);
  }

  /** Long labels would squeeze the plots; the key then stands alone, as in the legend. */
  private double armLabelWidth() {
    double widest =
        atRisk.stream().mapToDouble(arm -> Typeface.REGULAR.width(arm.label())).max().orElse(0);
    return widest <= LONGEST_ARM_LABEL ? widest + 4 : 0;
  }
}
