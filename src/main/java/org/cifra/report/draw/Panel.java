package org.cifra.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** One pair of axes and what is plotted on them. Points that could not be seen are left out. */
public final class Panel {
  /** The height of the ticks and their labels under the plot. */
  static final double AXIS_HEIGHT = 16;

  /** The size of the smallest detail of a line that is drawn, in points. */
  private static final double DETAIL = 0.4;

  /** So that a line along the edge of the range is drawn whole. */
  private static final double PADDING = 0.02;

  /** A thing to plot, given the size of one point in the units of each axis. */
  private interface TimedCovariateGroup {
    Mark at(double xUnit, double yUnit);
  }

  private final Axis x;
  private final Axis y;
  private final List<TimedCovariateGroup> layers = new ArrayList<>();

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
    layers.add(
        (dx, dy) ->
            new Mark(
                path(points.thinnedLine(DETAIL * dx, DETAIL * dy)),
                style.stroke(),
                style.colour()));
    return this;
  }

  /** Fills the space between two lines. */
  public Panel area(Points lower, Points upper, Color colour) {
    layers.add(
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
    layers.add(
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
    UnaryOperator<Axis> shown = axis -> pen.isBlank() ? axis.blank() : axis;
    XYPlot plot =
        new XYPlot(
            null,
            new FixedAxis(shown.apply(shownX)),
            new FixedAxis(shown.apply(y.spaced(area.getHeight(), Pen.LINE))),
            null);
    plot.getRangeAxis().setVisible(!y.ticks().isEmpty());
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    layers.stream()
        .filter(layer -> !pen.isBlank())
        .forEach(
            layer ->
                plot.addAnnotation(
                    layer.at(x.span() / area.getWidth(), y.span() / area.getHeight())));
    plot.draw(pen.graphics(), (Rectangle2D) area.clone(), null, null, null);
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

  /** An axis with our ticks, which the numbers at risk line up with. */
  private static final class FixedAxis extends NumberAxis {
    private static final long serialVersionUID = 1;

    private final transient Axis axis;

    FixedAxis(Axis axis) {
      this.axis = axis;
      setRange(axis.low() - PADDING * axis.span(), axis.high() + PADDING * axis.span());
      setTickLabelFont(Typeface.REGULAR.font());
      setTickLabelInsets(new RectangleInsets(3, 4, 0, 4));
      setAxisLinePaint(Color.BLACK);
      setAxisLineStroke(LineStyle.AXIS.stroke());
      setTickMarkPaint(Color.BLACK);
      setTickMarkStroke(LineStyle.AXIS.stroke());
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      TextAnchor anchor =
          RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
      return axis.ticks().stream()
          .map(tick -> new NumberTick(tick.position(), tick.label(), anchor, anchor, 0))
          .toList();
    }
  }
}
