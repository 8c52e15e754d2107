package org.cifra.report.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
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
  private static final double ROW = 15;
  private static final double TALLEST_STRIP = 440;

  /** The axis stops here; an interval that goes further ends in an arrow. */
  private static final double FURTHEST = 20;

  private static final LineStyle WHISKER = LineStyle.solid(Color.BLACK, 0.8f);

  /** A ratio, and how it is printed. */
  public record Entry(Effect effect, String printed) {}

  /** A row; without entries, it heads the indented rows below it. */
  public record Line(String label, boolean indented, List<Entry> entries) {}

  /** Rows under a heading. */
  public record Group(String heading, List<Line> lines) {}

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
          new Drawing(8, Pen.LINE, pen -> marker(pen, model, 4, Pen.LINE / 2)));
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
        strips.add(strip(group.heading(), rows));
        rows = Drawing.NOTHING;
      }
      rows = rows.above(row(line));
    }
    strips.add(strip(group.heading(), rows));
    return strips;
  }

  private Drawing strip(String heading, Drawing rows) {
    Drawing head =
        Drawing.text(
            heading, Typeface.BOLD, Artwork.WIDTH - models.size() * numbersWidth, Pen.Align.LEFT);
    for (Model model : models) {
      head =
          head.beside(Drawing.text(model.heading(), Typeface.BOLD, numbersWidth, Pen.Align.RIGHT));
    }
    Drawing body =
        new Drawing(
            Artwork.WIDTH,
            rows.height() + Panel.AXIS_HEIGHT + Pen.LINE + 10,
            pen -> {
              pen.line(0, 1.5, Artwork.WIDTH, 1.5, LineStyle.AXIS);
              new Panel(axis, new Axis(0, 1, List.of()))
                  .line(Points.segment(0, -1, 0, 2), LineStyle.GUIDE)
                  .draw(
                      pen,
                      new Rectangle2D.Double(
                          LABELS + 8, 2, plotWidth, Math.ceil(rows.height()) + 2),
                      axis);
              pen.place(rows, 0, 3);
              pen.text(
                  axisTitle,
                  Typeface.REGULAR,
                  LABELS + 8 + plotWidth / 2,
                  rows.height() + Panel.AXIS_HEIGHT + 5,
                  Pen.Align.CENTRE);
            });
    return head.above(body);
  }

  private Drawing row(Line line) {
    double indent = line.indented() ? 9 : 0;
    Drawing label = Drawing.text(line.label(), Typeface.REGULAR, LABELS - indent, Pen.Align.LEFT);
    double height = Math.max(ROW, label.height() + 4);
    return new Drawing(
        Artwork.WIDTH,
        height,
        pen -> {
          pen.place(label, indent, (height - label.height()) / 2);
          for (int m = 0; m < line.entries().size(); m++) {
            Entry entry = line.entries().get(m);
            interval(pen, m, entry.effect(), height / 2 + (m - (models.size() - 1) / 2.0) * 5.2);
            pen.text(
                entry.printed(),
                Typeface.REGULAR,
                Artwork.WIDTH - (models.size() - 1 - m) * numbersWidth,
                (height - Pen.LINE) / 2,
                Pen.Align.RIGHT);
          }
        });
  }

  private void interval(Pen pen, int model, Effect effect, double y) {
    if (!effect.ratio().exists() || pen.isBlank()) {
      return;
    }
    double middle = effect.coefficient().orNaN();
    double lower = StrictMath.log(effect.lower().orNaN());
    double upper =
        effect.upper().exists() ? StrictMath.log(effect.upper().orNaN()) : Double.POSITIVE_INFINITY;
    pen.line(x(lower), y, x(upper), y, WHISKER);
    if (lower < axis.low() - 1e-9) {
      arrow(pen, x(lower), y, -1);
    }
    if (upper > axis.high() + 1e-9) {
      arrow(pen, x(upper), y, 1);
    }
    if (middle >= axis.low() && middle <= axis.high()) {
      marker(pen, model, x(middle), y);
    }
  }

  private double x(double logRatio) {
    return LABELS
        + 8
        + Panel.offset(axis, Math.max(axis.low(), Math.min(axis.high(), logRatio)), plotWidth);
  }

  private static void arrow(Pen pen, double x, double y, int direction) {
    Path2D head = new Path2D.Double();
    head.moveTo(x + 3 * direction, y);
    head.lineTo(x - direction, y - 2);
    head.lineTo(x - direction, y + 2);
    pen.fill(head, Color.BLACK);
  }

  /** A filled square for the first model, an open circle for the second. */
  private static void marker(Pen pen, int model, double x, double y) {
    if (model == 0) {
      pen.fill(new Rectangle2D.Double(x - 2.2, y - 2.2, 4.4, 4.4), Color.BLACK);
    } else {
      Shape circle = new Ellipse2D.Double(x - 2.1, y - 2.1, 4.2, 4.2);
      pen.fill(circle, Color.WHITE);
      pen.outline(circle, WHISKER);
    }
  }
}
