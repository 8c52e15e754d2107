package org.cifra.report.draw;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cifra.stats.Effect;

/**
 * A forest plot on a log axis: each row has one ratio for each model, with its numbers beside it.
 */
public final class Forest {
  private static final double LABELS = 165;
  private static final double ROW = 13;
  private static final double TALLEST_STRIP = 230;

  /** The axis stops here; an interval that goes further ends in an arrow. */
  private static final double FURTHEST = 20;

  /** A ratio, and how it is printed. */
  public record Entry(Effect effect, String printed) {}

  /** A row; without entries, it heads the indented rows below it. */
  public record Line(String label, boolean indented, List<Entry> entries) {}

  /** Rows under a heading. */
  public record Group(String heading, List<Line> lines, Sides sides, List<Double> margins) {
    public Group(String heading, List<Line> lines) {
      this(heading, lines, new Sides("", ""), List.of());
    }
  }

  /** What a ratio below 1 favours, and one above; empty if neither does. */
  public record Sides(String left, String right) {}

  /** A model's name in the legend, and the heading of its numbers. */
  public record Model(String name, String heading) {}

  private final List<Model> models;
  private final double numbersWidth;
  private final double plotWidth;
  private final Axis axis;
  private final String axisTitle;

  private Forest(List<Model> models, List<Group> groups, String axisTitle) {
    this.models = models;
    this.axisTitle = axisTitle;
    List<Entry> entries =
        groups.stream()
            .flatMap(group -> group.lines().stream())
            .flatMap(line -> line.entries().stream())
            .toList();
    numbersWidth =
        8
            + DoubleStream.concat(
                    entries.stream().mapToDouble(entry -> Typeface.REGULAR.width(entry.printed())),
                    models.stream().mapToDouble(model -> Typeface.BOLD.width(model.heading())))
                .max()
                .orElse(0);
    plotWidth = Artwork.WIDTH - LABELS - models.size() * numbersWidth - 16;
    double[] limits =
        entries.stream()
            .flatMapToDouble(
                entry ->
                    DoubleStream.of(entry.effect().lower().orNaN(), entry.effect().upper().orNaN()))
            .filter(limit -> !Double.isNaN(limit))
            .toArray();
    double low = Math.max(1 / FURTHEST, Math.min(0.5, Arrays.stream(limits).min().orElse(1)));
    double high = Math.min(FURTHEST, Math.max(2, Arrays.stream(limits).max().orElse(1)));
    Axis all = Axis.log(low, high, 6);
    axis = all.spaced(plotWidth, all.widestLabel() + 2);
  }

  public static Artwork of(List<Model> models, List<Group> groups, String axisTitle) {
    Forest forest = new Forest(models, groups, axisTitle);
    Legend legend = new Legend();
    for (int m = 0; m < models.size(); m++) {
      int model = m;
      legend.add(
          models.get(m).name(),
          new Drawing(8, Pen.LINE, pen -> Whiskers.marker(pen, model, 4, Pen.LINE / 2)));
    }
    List<Drawing> strips = new ArrayList<>();
    groups.forEach(group -> strips.addAll(forest.strips(group)));
    return new Artwork(legend.drawing(), strips);
  }

  private List<Drawing> strips(Group group) {
    List<Drawing> strips = new ArrayList<>();
    Drawing rows = Drawing.NOTHING;
    for (Line line : group.lines()) {
      if (rows.height() > TALLEST_STRIP) {
        strips.add(strip(group, rows));
        rows = Drawing.NOTHING;
      }
      rows = rows.above(row(line));
    }
    strips.add(strip(group, rows));
    return strips;
  }

  private Whiskers whiskers() {
    return new Whiskers(axis, LABELS + 8, plotWidth);
  }

  private Drawing strip(Group group, Drawing rows) {
    Drawing head =
        Drawing.text(
            group.heading(),
            Typeface.BOLD,
            Artwork.WIDTH - models.size() * numbersWidth,
            Pen.Align.LEFT);
    for (Model model : models) {
      head =
          head.beside(Drawing.text(model.heading(), Typeface.BOLD, numbersWidth, Pen.Align.RIGHT));
    }
    Drawing body =
        new Drawing(
            Artwork.WIDTH,
            rows.height() + Panel.AXIS_HEIGHT + Pen.LINE + 7,
            pen -> {
              pen.line(0, 1.5, Artwork.WIDTH, 1.5, LineStyle.AXIS);
              new Panel(axis, new Axis(0, 1, List.of()))
                  .line(Points.segment(0, -1, 0, 2), LineStyle.GUIDE)
                  .draw(
                      pen,
                      new Rectangle2D.Double(
                          LABELS + 8, 2, plotWidth, Math.ceil(rows.height()) + 2),
                      axis);
              group
                  .margins()
                  .forEach(
                      margin ->
                          whiskers().rule(pen, margin, 2, rows.height() + 4, Whiskers.MARGIN));
              pen.place(rows, 0, 3);
              double y = rows.height() + Panel.AXIS_HEIGHT + 3;
              pen.text(
                  group.sides().left().isEmpty() ? axisTitle : "",
                  Typeface.REGULAR,
                  LABELS + 8 + plotWidth / 2,
                  y,
                  Pen.Align.CENTRE);
              pen.text(
                  fitted(group.sides().left()),
                  Typeface.REGULAR,
                  whiskers().x(0) - 5,
                  y,
                  Pen.Align.RIGHT);
              pen.text(
                  fitted(group.sides().right()),
                  Typeface.REGULAR,
                  whiskers().x(0) + 5,
                  y,
                  Pen.Align.LEFT);
            });
    return head.above(body);
  }

  private Drawing row(Line line) {
    double indent = line.indented() ? 9 : 0;
    Drawing label = Drawing.text(line.label(), Typeface.REGULAR, LABELS - indent, Pen.Align.LEFT);
    double height = Math.max(ROW, label.height() + 2);
    return new Drawing(
        Artwork.WIDTH,
        height,
        pen -> {
          pen.place(label, indent, (height - label.height()) / 2);
          for (int m = 0; m < line.entries().size(); m++) {
            Entry entry = line.entries().get(m);
            whiskers()
                .draw(pen, m, entry.effect(), height / 2 + (m - (models.size() - 1) / 2.0) * 5.2);
            pen.text(
                entry.printed(),
                Typeface.REGULAR,
                Artwork.WIDTH - (models.size() - 1 - m) * numbersWidth,
                (height - Pen.LINE) / 2,
                Pen.Align.RIGHT);
          }
        });
  }

  private static String fitted(String side) {
    List<String> lines = Typeface.REGULAR.wrap(side, LABELS);
    return lines.size() < 2 ? side : lines.get(0) + "…";
  }
}
