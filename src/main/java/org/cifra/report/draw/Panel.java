package org.cifra.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One pair of axes and what is plotted on them. Points that could not be seen are left out. No
 * chart library draws it: the ticks, the thinning and the layout must all be ours, which leaves a
 * library only the two lines of the axes.
 */
public final class Panel {
  /** The height of the ticks and their labels under the plot. */
  static final double AXIS_HEIGHT = 16;

  /** The size of the smallest detail of a line that is drawn, in points. */
  private static final double DETAIL = 0.4;

  /** So that a line along the edge of the range is drawn whole. */
  private static final double PADDING = 0.02;

  private static final double TICK = 2;

  /** A thing to plot, given the size of one point in the units of each axis. */
  private interface Plotted {
    Mark at(double xUnit, double yUnit);
  }

  /** A path in the units of the axes. Without a stroke it is filled. */
  private record Mark(Shape shape, @Nullable BasicStroke stroke, Color colour) {}

  private final Axis x;
  private final Axis y;
  private final List<Plotted> plotted = new ArrayList<>();

  private String xTitle = "";
  private String yTitle = "";

  public Panel(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  Axis x() {
    return x;
  }

  Axis y() {
    return y;
  }

  /** Gives the axes titles of their own, where they are not those of the other panels. */
  public Panel titled(String across, String upwards) {
    xTitle = across;
    yTitle = upwards;
    return this;
  }

  String xTitle(String shared) {
    return xTitle.isEmpty() ? shared : xTitle;
  }

  String yTitle() {
    return yTitle;
  }

  public Panel line(Points points, LineStyle style) {
    plotted.add(
        (dx, dy) ->
            new Mark(
                path(points.thinnedLine(DETAIL * dx, DETAIL * dy)),
                style.stroke(),
                style.colour()));
    return this;
  }

  /** Fills the space between two lines. */
  public Panel area(Points lower, Points upper, Color colour) {
    plotted.add(
        (dx, dy) -> {
          if (lower.size() == 0) {
            return new Mark(new Path2D.Double(), null, colour);
          }
          Path2D outline = path(lower.thinnedLine(DETAIL * dx, DETAIL * dy));
          Points back = upper.thinnedLine(DETAIL * dx, DETAIL * dy);
          for (int i = back.size() - 1; i >= 0; i--) {
            outline.lineTo(back.x()[i], back.y()[i]);
          }
          outline.closePath();
          return new Mark(outline, null, colour);
        });
    return this;
  }

  /** Each dot is a very short stroke with round ends, so a whole cloud is one small path. */
  public Panel dots(Points points, Color colour, float size) {
    plotted.add(
        (dx, dy) -> {
          Points seen = points.thinnedCloud(0.75 * size * dx, 0.75 * size * dy);
          Path2D dots = new Path2D.Double();
          for (int i = 0; i < seen.size(); i++) {
            dots.moveTo(seen.x()[i], seen.y()[i]);
            dots.lineTo(seen.x()[i] + 0.02 * dx, seen.y()[i]);
          }
          return new Mark(
              dots, new BasicStroke(size, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND), colour);
        });
    return this;
  }

  /** A short upright stroke at each point, as for censoring. */
  public Panel ticks(Points points, Color colour) {
    plotted.add(
        (dx, dy) -> {
          Points seen = points.thinnedCloud(3 * dx, 3 * dy);
          Path2D strokes = new Path2D.Double();
          for (int i = 0; i < seen.size(); i++) {
            strokes.moveTo(seen.x()[i], seen.y()[i] - TICK * dy);
            strokes.lineTo(seen.x()[i], seen.y()[i] + TICK * dy);
          }
          return new Mark(strokes, new BasicStroke(0.5f), colour);
        });
    return this;
  }

  /** Where a position on an axis falls along a plot of this length. */
  static double offset(Axis axis, double position, double length) {
    return ((position - axis.low()) / axis.span() + PADDING) / (1 + 2 * PADDING) * length;
  }

  /**
   * Draws the plot in the given area, with its tick labels outside that.
   *
   * @param shownX this panel's x axis, with only the ticks that have room
   */
  void draw(Pen pen, Rectangle2D area, Axis shownX) {
    drawAxes(pen, area, shownX);
    if (pen.isBlank()) {
      return;
    }
    AffineTransform toPage =
        AffineTransform.getTranslateInstance(
            area.getMinX() + offset(x, 0, area.getWidth()),
            area.getMaxY() - offset(y, 0, area.getHeight()));
    toPage.scale(
        area.getWidth() / x.span() / (1 + 2 * PADDING),
        -area.getHeight() / y.span() / (1 + 2 * PADDING));
    pen.within(
        area,
        () -> {
          for (Plotted thing : plotted) {
            Mark mark = thing.at(x.span() / area.getWidth(), y.span() / area.getHeight());
            Shape shape = toPage.createTransformedShape(mark.shape);
            if (mark.stroke == null) {
              pen.fill(shape, mark.colour);
            } else {
              pen.outline(shape, new LineStyle(mark.colour, mark.stroke));
            }
          }
        });
  }

  private void drawAxes(Pen pen, Rectangle2D area, Axis shownX) {
    UnaryOperator<Axis> shown = axis -> pen.isBlank() ? axis.blank() : axis;
    Path2D rules =
        new Path2D.Double(
            new Line2D.Double(area.getMinX(), area.getMaxY(), area.getMaxX(), area.getMaxY()));
    for (Axis.Tick tick : shown.apply(shownX).ticks()) {
      double at = area.getMinX() + offset(x, tick.position(), area.getWidth());
      rules.append(new Line2D.Double(at, area.getMaxY(), at, area.getMaxY() + TICK), false);
      pen.text(tick.label(), Typeface.REGULAR, at, area.getMaxY() + TICK + 1, Pen.Align.CENTRE);
    }
    if (!y.ticks().isEmpty()) {
      rules.append(
          new Line2D.Double(area.getMinX(), area.getMinY(), area.getMinX(), area.getMaxY()), false);
    }
    for (Axis.Tick tick : shown.apply(y.spaced(area.getHeight(), Pen.LINE)).ticks()) {
      double at = area.getMaxY() - offset(y, tick.position(), area.getHeight());
      rules.append(new Line2D.Double(area.getMinX() - TICK, at, area.getMinX(), at), false);
      pen.text(
          tick.label(),
          Typeface.REGULAR,
          area.getMinX() - TICK - 2,
          at - Pen.LINE / 2,
          Pen.Align.RIGHT);
    }
    pen.outline(rules, LineStyle.AXIS);
  }

  private static Path2D path(Points points) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < points.size(); i++) {
      if (i == 0) {
        path.moveTo(points.x()[i], points.y()[i]);
      } else {
        path.lineTo(points.x()[i], points.y()[i]);
      }
    }
    return path;
  }
}
