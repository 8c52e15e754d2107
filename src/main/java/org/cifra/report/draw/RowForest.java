package org.cifra.report.draw;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.plan.text.Decimals;
import org.cifra.stats.Effect;

/** A small forest plot that runs down a table, a piece in each row. */
public final class RowForest {
  public static final double WIDTH = 92;
  private static final double ROW = 11.5;
  private static final double INSET = 9;

  private final Whiskers whiskers;

  /** The axis reaches as far as these need, up to a point. */
  public RowForest(List<Effect> all) {
    double furthest =
        all.stream()
            .flatMap(effect -> Stream.of(effect.lower(), effect.upper()))
            .filter(limit -> limit.exists() && !limit.isPlaceholder())
            .mapToDouble(limit -> Math.max(limit.orNaN(), 1 / limit.orNaN()))
            .max()
            .orElse(1);
    double reach = furthest <= 2 ? 2 : furthest <= 6 ? 4 : 10;
    double end = StrictMath.log(reach);
    whiskers =
        new Whiskers(
            new Axis(
                -end,
                end,
                Stream.of(1 / reach, 1.0, reach)
                    .map(ratio -> new Axis.Tick(StrictMath.log(ratio), Decimals.plain(ratio)))
                    .toList()),
            INSET,
            WIDTH - 2 * INSET);
  }

  /** The key of each model, over the axis. */
  public Drawing head(List<String> models) {
    return new Drawing(
        WIDTH,
        2 * Pen.LINE + 3,
        pen -> {
          for (int m = 0; m < models.size(); m++) {
            double x = INSET + m * (WIDTH / 2 - 3);
            Whiskers.marker(pen, m, x, Pen.LINE / 2);
            pen.text(models.get(m), Typeface.REGULAR, x + 5, 0, Pen.Align.LEFT);
          }
          for (Axis.Tick tick : whiskers.axis().ticks()) {
            double x = whiskers.x(tick.position());
            pen.text(tick.label(), Typeface.REGULAR, x, Pen.LINE, Pen.Align.CENTRE);
            pen.line(x, 2 * Pen.LINE, x, 2 * Pen.LINE + 3, LineStyle.AXIS);
          }
        });
  }

  /** An effect for each model; none for a row that is the reference. */
  public Drawing row(List<Effect> effects, List<Double> margins) {
    return new Drawing(
        WIDTH,
        ROW,
        pen -> {
          whiskers.rule(pen, 1, 0, ROW, LineStyle.GUIDE);
          margins.forEach(margin -> whiskers.rule(pen, margin, 0, ROW, Whiskers.MARGIN));
          for (int m = 0; m < effects.size(); m++) {
            whiskers.draw(pen, m, effects.get(m), ROW / 2 + (m - (effects.size() - 1) / 2.0) * 5.2);
          }
        });
  }
}
