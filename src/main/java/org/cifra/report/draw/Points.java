package org.cifra.report.draw;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.cifra.stats.Rows;
import org.cifra.stats.curve.StepCurve;

/** Points in the units of the axes. */
public record Points(double[] x, double[] y) {

  public static final Points NONE = new Points(new double[0], new double[0]);

  public static Points segment(double x1, double y1, double x2, double y2) {
    return new Points(new double[] {x1, x2}, new double[] {y1, y2});
  }

  /** The corners of a step curve, from time 0 to its end. */
  public static Points steps(StepCurve curve) {
    return steps(curve, 0);
  }

  public static Points steps(StepCurve curve, double from) {
    int steps = curve.time().length;
    double[] x = new double[2 * steps + 2];
    double[] y = new double[x.length];
    x[0] = from;
    y[0] = curve.start();
    for (int j = 0; j < steps; j++) {
      x[2 * j + 1] = curve.time()[j];
      y[2 * j + 1] = y[2 * j];
      x[2 * j + 2] = curve.time()[j];
      y[2 * j + 2] = curve.value()[j];
    }
    x[x.length - 1] = curve.end();
    y[x.length - 1] = curve.last();
    return new Points(x, y);
  }

  public int size() {
    return x.length;
  }

  /** Only the points that can be drawn. */
  public Points finite() {
    return select(Rows.where(size(), i -> Double.isFinite(x[i]) && Double.isFinite(y[i])));
  }

  public Points logarithms() {
    return new Points(
            Arrays.stream(x).map(StrictMath::log).toArray(),
            Arrays.stream(y).map(StrictMath::log).toArray())
        .finite();
  }

  /** A line without the points that lie within these distances of the last one kept. */
  Points thinnedLine(double dx, double dy) {
    IntStream.Builder kept = IntStream.builder();
    int last = -1;
    for (int i = 0; i < size(); i++) {
      // A point is also kept if the next is far from it, so that a visible step stays square.
      if (i == 0 || i == size() - 1 || apart(i, last, dx, dy) || apart(i, i + 1, dx, dy)) {
        kept.add(i);
        last = i;
      }
    }
    return select(kept.build().toArray());
  }

  /** A cloud with one point in each cell of this size. */
  Points thinnedCloud(double dx, double dy) {
    record Spot(long column, long row) {}
    Set<Spot> taken = new HashSet<>();
    return select(
        Rows.where(size(), i -> taken.add(new Spot(Math.round(x[i] / dx), Math.round(y[i] / dy)))));
  }

  private boolean apart(int i, int j, double dx, double dy) {
    return Math.abs(x[i] - x[j]) > dx || Math.abs(y[i] - y[j]) > dy;
  }

  private Points select(int[] indices) {
    return new Points(Rows.pick(x, indices), Rows.pick(y, indices));
  }
}
