package org.cifra.report.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A row for each item: its value in two arms as dots, and beside them the difference with its
 * interval.
 */
public final class DotPlot {
  private static final double LABELS = 150;
  private static final double PLOT = 165;
  private static final double SECOND = Artwork.WIDTH - PLOT - 4;
  private static final int MOST_IN_STRIP = 18;
  private static final LineStyle RULE = LineStyle.solid(new Color(0xE4E4E4), 0.5f);

  /** The reference's value and the arm's, and their difference. */
  public record Row(
      String label, double reference, double arm, double difference, double lower, double upper) {}

  /** The rows of the arm at this place in the plan. */
  public record Group(String heading, int arm, List<Row> rows) {}

  private final Axis values;
  private final Axis differences;
  private final List<String> titles;

  private DotPlot(List<Row> all, List<String> titles) {
    this.titles = titles;
    values =
        Axis.fromZero(
            all.stream().mapToDouble(row -> Math.max(row.reference, row.arm)).max().orElse(0), 5);
    differences =
        Axis.linear(
            Math.min(0, all.stream().mapToDouble(Row::lower).min().orElse(0)),
            Math.max(0, all.stream().mapToDouble(Row::upper).max().orElse(0)),
            5);
  }

  public static Artwork of(
      List<String> arms, List<Group> groups, String valueTitle, String differenceTitle) {
    DotPlot plot =
        new DotPlot(
            groups.stream().flatMap(group -> group.rows.stream()).toList(),
            List.of(valueTitle, differenceTitle));
    Legend legend = new Legend();
    IntStream.range(0, arms.size())
        .forEach(
            arm ->
                legend.add(
                    arms.get(arm),
                    new Drawing(8, Pen.LINE, pen -> dot(pen, arm, 4, Pen.LINE / 2))));
    List<Drawing> strips = new ArrayList<>();
    for (Group group : groups) {
      for (int from = 0; from < group.rows.size(); from += MOST_IN_STRIP) {
        strips.add(
            plot.strip(
                group,
                group.rows.subList(from, Math.min(group.rows.size(), from + MOST_IN_STRIP))));
      }
    }
    return new Artwork(legend.drawing(), strips);
  }

  private Drawing strip(Group group, List<Row> rows) {
    Drawing body = Drawing.column(rows.stream().map(row -> row(row, group.arm)).toList());
    return Drawing.text(group.heading, Typeface.BOLD, Artwork.WIDTH, Pen.Align.LEFT)
        .above(
            new Drawing(
                Artwork.WIDTH,
                body.height() + Panel.AXIS_HEIGHT + Pen.LINE + 6,
                pen -> {
                  Axis none = new Axis(0, 1, List.of());
                  new Panel(values, none)
                      .draw(pen, new Rectangle2D.Double(LABELS, 0, PLOT, body.height()), values);
                  new Panel(differences, none)
                      .line(Points.segment(0, -1, 0, 2), LineStyle.GUIDE)
                      .draw(
                          pen, new Rectangle2D.Double(SECOND, 0, PLOT, body.height()), differences);
                  pen.place(body, 0, 0);
                  pen.text(
                      titles.get(0),
                      Typeface.REGULAR,
                      LABELS + PLOT / 2,
                      body.height() + Panel.AXIS_HEIGHT,
                      Pen.Align.CENTRE);
                  pen.text(
                      titles.get(1),
                      Typeface.REGULAR,
                      SECOND + PLOT / 2,
                      body.height() + Panel.AXIS_HEIGHT,
                      Pen.Align.CENTRE);
                }));
  }

  private Drawing row(Row row, int arm) {
    Drawing label = Drawing.text(row.label, Typeface.REGULAR, LABELS - 6, Pen.Align.LEFT);
    double y = label.height() / 2 + 0.5;
    DoubleUnaryOperator x = difference -> SECOND + Panel.offset(differences, difference, PLOT);
    return new Drawing(
        Artwork.WIDTH,
        label.height() + 1,
        pen -> {
          pen.place(label, 0, 0);
          pen.line(LABELS, y, LABELS + PLOT, y, RULE);
          if (!pen.isBlank()) {
            dot(pen, arm, LABELS + Panel.offset(values, row.arm, PLOT), y);
            dot(pen, 0, LABELS + Panel.offset(values, row.reference, PLOT), y);
            pen.line(
                x.applyAsDouble(row.lower),
                y,
                x.applyAsDouble(row.upper),
                y,
                LineStyle.solid(Color.BLACK, 0.8f));
            Whiskers.marker(pen, 0, x.applyAsDouble(row.difference), y);
          }
        });
  }

  /** The reference's is open, so that the two differ in grey too. */
  private static void dot(Pen pen, int arm, double x, double y) {
    Shape circle = new Ellipse2D.Double(x - 2.6, y - 2.6, 5.2, 5.2);
    if (arm == 0) {
      pen.outline(circle, LineStyle.solid(LineStyle.arm(arm).colour(), 0.9f));
    } else {
      pen.fill(circle, LineStyle.arm(arm).colour());
    }
  }
}
