package org.cifra.report.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.plan.text.Decimals;

/** Weighted nodes around an ellipse, with weighted arrows between them. */
public final class WeightedGraph {
  private static final double RADIUS = 17;

  /** How far an arrow bows to its left, so that two between the same nodes stay apart. */
  private static final double BOW = 22;

  private static final LineStyle LINE = LineStyle.solid(Color.BLACK, 0.8f);

  private WeightedGraph() {}

  /** The arrows are by the node that they leave; 0 is none. */
  public static Drawing of(List<String> names, double[] weights, double[][] arrows) {
    int count = names.size();
    double height = count < 3 ? 60 : Math.min(420, 60 + 28.0 * count);
    double across = Math.min(Artwork.WIDTH / 2 - RADIUS - 4, 60 + 25.0 * count);
    List<Point2D> nodes =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.PI * (1 + (count < 3 ? 0 : 1.0 / count) + 2.0 * i / count))
            .<Point2D>mapToObj(
                angle ->
                    new Point2D.Double(
                        Artwork.WIDTH / 2 + across * StrictMath.cos(angle),
                        height / 2 + (height / 2 - RADIUS - 2) * StrictMath.sin(angle)))
            .toList();
    return new Drawing(
        Artwork.WIDTH,
        height,
        pen -> {
          for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
              if (arrows[from][to] > 0) {
                arrow(pen, nodes.get(from), nodes.get(to), shown(arrows[from][to]));
              }
            }
          }
          IntStream.range(0, count)
              .forEach(i -> node(pen, nodes.get(i), names.get(i), shown(weights[i])));
        });
  }

  private static String shown(double share) {
    return Decimals.decimal(share).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static void node(Pen pen, Point2D at, String name, String weight) {
    Shape circle =
        new Ellipse2D.Double(at.getX() - RADIUS, at.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS);
    pen.fill(circle, new Color(0xF2F2F2));
    pen.outline(circle, LINE);
    pen.text(name, Typeface.BOLD, at.getX(), at.getY() - Pen.LINE, Pen.Align.CENTRE);
    pen.text(weight, Typeface.REGULAR, at.getX(), at.getY(), Pen.Align.CENTRE);
  }

  private static void arrow(Pen pen, Point2D from, Point2D to, String label) {
    double length = from.distance(to);
    Point2D bend =
        new Point2D.Double(
            (from.getX() + to.getX()) / 2 + BOW * (to.getY() - from.getY()) / length,
            (from.getY() + to.getY()) / 2 - BOW * (to.getX() - from.getX()) / length);
    Point2D start = between(from, bend, RADIUS / from.distance(bend));
    Point2D tip = between(to, bend, RADIUS / to.distance(bend));
    pen.outline(
        new QuadCurve2D.Double(
            start.getX(), start.getY(), bend.getX(), bend.getY(), tip.getX(), tip.getY()),
        LINE);
    Path2D head = new Path2D.Double();
    head.moveTo(0, 0);
    head.lineTo(7, 2.8);
    head.lineTo(7, -2.8);
    head.transform(
        AffineTransform.getRotateInstance(bend.getX() - tip.getX(), bend.getY() - tip.getY()));
    head.transform(AffineTransform.getTranslateInstance(tip.getX(), tip.getY()));
    pen.fill(head, Color.BLACK);
    // Near its start, where no crossing arrow has its own.
    Point2D at = between(between(start, bend, 0.3), between(bend, tip, 0.3), 0.3);
    double width = Typeface.REGULAR.width(label) + 3;
    pen.fill(new Rectangle2D.Double(at.getX() - width / 2, at.getY() - 5, width, 10), Color.WHITE);
    pen.text(label, Typeface.REGULAR, at.getX(), at.getY() - Pen.LINE / 2, Pen.Align.CENTRE);
  }

  private static Point2D between(Point2D one, Point2D other, double share) {
    return new Point2D.Double(
        one.getX() + share * (other.getX() - one.getX()),
        one.getY() + share * (other.getY() - one.getY()));
  }
}
