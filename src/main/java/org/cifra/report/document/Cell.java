package org.cifra.report.document;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;

/**
 * A number as a table shows it. The leads of a column line up on the right, and its tails, such as
 * an interval in brackets, on the left.
 *
 * @param reason why something in the cell is NE; empty if nothing is
 */
public record Cell(String lead, String tail, String reason) {
  public static final Cell EMPTY = text("");

  public static Cell text(String text) {
    return new Cell(text, "", "");
  }

  public static Cell of(Estimate value, DoubleFunction<String> format) {
    return new Cell(Display.of(value, format), "", reason(value));
  }

  public static Cell count(Estimate value) {
    return of(value, Display::count);
  }

  public static Cell p(Estimate value) {
    return of(value, Display::p);
  }

  /** Such as 177/315. */
  public static Cell fraction(Estimate count, Estimate total) {
    return new Cell(count(count).lead, "/" + count(total).lead, "");
  }

  /** A value, and a second in brackets. */
  public static Cell pair(Cell first, Cell second) {
    return first.reason.isEmpty()
        ? new Cell(first.lead, " (" + second.whole() + ")", second.reason)
        : first;
  }

  /** Two values and the word or dash between them. */
  public static Cell range(
      Estimate from, String between, Estimate to, DoubleFunction<String> format) {
    if (!from.exists() && !to.exists()) {
      return of(from, format);
    }
    return new Cell(
        Display.of(from, format),
        between + Display.of(to, format),
        reason(from.exists() ? to : from));
  }

  public static Cell ratio(Effect effect) {
    return ratio(effect.interval());
  }

  public static Cell ratio(Interval interval) {
    return ratio(interval, List.of());
  }

  public static Cell ratio(Estimate ratio, Estimate lower, Estimate upper) {
    return ratio(new Interval(ratio, Estimate.none(""), lower, upper));
  }

  /** With enough decimals to tell its limits from each other, from 1 and from the margins. */
  public static Cell ratio(Interval interval, List<Double> margins) {
    return positive(interval, ratioFormat(interval, margins));
  }

  public static DoubleFunction<String> ratioFormat(Interval interval, List<Double> margins) {
    int decimals =
        interval.lower().isPlaceholder() || interval.upper().orNaN() < 0.005
            ? 2
            : Display.decimals(
                2,
                interval.lower().orNaN(),
                interval.upper().orNaN(),
                Stream.concat(Stream.of(1.0), margins.stream()).toList());
    return ratio -> Display.ratio(ratio, decimals);
  }

  /** A difference of risks in percentage points, likewise. */
  public static Cell points(Interval interval, List<Double> margins) {
    return signed(interval, pointsFormat(interval, margins));
  }

  public static DoubleFunction<String> pointsFormat(Interval interval, List<Double> margins) {
    int decimals =
        interval.lower().isPlaceholder()
            ? 3
            : Display.decimals(
                3,
                interval.lower().orNaN(),
                interval.upper().orNaN(),
                Stream.concat(Stream.of(0.0), margins.stream()).toList());
    return difference -> Display.points(difference, decimals - 2);
  }

  /** A value that can be negative, where a dash between its limits would read as a sign. */
  public static Cell signed(Interval interval, DoubleFunction<String> format) {
    return pair(
        of(interval.estimate(), format), range(interval.lower(), " to ", interval.upper(), format));
  }

  public static Cell percent(Interval interval) {
    return positive(interval, Display::percent);
  }

  public static Cell positive(Interval interval, DoubleFunction<String> format) {
    return pair(
        of(interval.estimate(), format), range(interval.lower(), "–", interval.upper(), format));
  }

  /** The same text, of which something is NE for this reason, if there is one. */
  public Cell because(String why) {
    return new Cell(lead, tail, why);
  }

  public String whole() {
    return lead + tail;
  }

  private static String reason(Estimate value) {
    return value instanceof Estimate.NotEstimable none ? none.reason() : "";
  }
}
