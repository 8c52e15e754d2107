package org.cifra.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.cifra.stats.Effect;

/** Draws ratios with their intervals along a log axis that starts at {@code left}. */
record Whiskers(Axis axis, double left, double width) {
  static final LineStyle MARGIN =
      new LineStyle(
          Color.BLACK,
          new BasicStroke(
              0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, new float[] {1.6f, 1.4f}, 0));
  private static final LineStyle WHISKER = LineStyle.solid(Color.BLACK, 0.8f);

  /** An interval that runs off the axis ends in an arrow. */
  void draw(Pen pen, int model, Effect effect, double y) {
    if (!effect.ratio().exists() || effect.ratio().isPlaceholder() || pen.isBlank()) {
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

  /** An upright line at a ratio, if that is on the axis. */
  void rule(Pen pen, double ratio, double top, double bottom, LineStyle style) {
    double at = StrictMath.log(ratio);
    if (at >= axis.low() && at <= axis.high()) {
      pen.line(x(at), top, x(at), bottom, style);
    }
  }

  double x(double logRatio) {
    return left + Panel.offset(axis, Math.max(axis.low(), Math.min(axis.high(), logRatio)), width);
  }

  private static void arrow(Pen pen, double x, double y, int direction) {
    Path2D head = new Path2D.Double();
    head.moveTo(x + 3 * direction, y);
    head.lineTo(x - direction, y - 2);
    head.lineTo(x - direction, y + 2);
    pen.fill(head, Color.BLACK);
  }

  /** A filled square for the first model, an open circle for the second. */
  static void marker(Pen pen, int model, double x, double y) {
    if (model == 0) {
      pen.fill(new Rectangle2D.Double(x - 2.2, y - 2.2, 4.4, 4.4), Color.BLACK);
    } else {
      Shape circle = new Ellipse2D.Double(x - 2.1, y - 2.1, 4.2, 4.2);
      pen.fill(circle, Color.WHITE);
      pen.outline(circle, WHISKER);
    }
  }
}
