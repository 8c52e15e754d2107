package org.cifra.report.draw;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.plan.text.Decimals;

/** A range and its labelled ticks. On a log axis, positions are natural logarithms. */
public record Axis(double low, double high, List<Tick> ticks) {

  /** A labelled position. */
  public record Tick(double position, String label) {}

  /** An axis from the first of the given ticks. */
  public static Axis time(double end, List<Double> ticks) {
    return new Axis(
        ticks.get(0), end, ticks.stream().map(t -> new Tick(t, Decimals.plain(t))).toList());
  }

  /** Counts of days from 1970-01-01, with ticks where months or years start. */
  public static Axis dates(double first, double last) {
    int months =
        IntStream.of(1, 2, 3, 6, 12, 24, 60, 120)
            .filter(step -> last - first < 9 * 30.5 * step)
            .findFirst()
            .orElse(1200);
    LocalDate start = LocalDate.ofEpochDay((long) first);
    List<Tick> ticks =
        Stream.iterate(
                start.withDayOfMonth(1), day -> day.toEpochDay() <= last, day -> day.plusMonths(1))
            .filter(
                day ->
                    !day.isBefore(start)
                        && (day.getYear() * 12 + day.getMonthValue() - 1) % months == 0)
            .map(
                day ->
                    new Tick(
                        (double) day.toEpochDay(),
                        day.toString().substring(0, months < 12 ? 7 : 4)))
            .toList();
    // The last label needs room beyond its tick.
    return new Axis(
        first,
        last + Math.max(1, (last - first) / 50),
        ticks.isEmpty() ? List.of(new Tick(first, start.toString())) : ticks);
  }

  /** From 0 to a round number at or above the largest value. */
  public static Axis fromZero(double largest, int intervals) {
    double top = largest > 0 ? largest : 1;
    double step = step(top, intervals).doubleValue();
    return linear(0, Math.ceil(top / step - 1e-9) * step, intervals);
  }

  /** Round ticks within the range, no more than so many intervals apart. */
  public static Axis linear(double low, double high, int intervals) {
    if (!(high - low > 1e-9 * Math.abs(high))) {
      double half = Math.max(1, Math.abs(high) / 2);
      return linear(low - half, high + half, intervals);
    }
    BigDecimal step = step(high - low, intervals);
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step.doubleValue() - 1e-9);
        i <= high / step.doubleValue() + 1e-9;
        i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      ticks.add(new Tick(value.doubleValue(), value.toPlainString().replace('-', '−')));
    }
    return new Axis(low, high, ticks);
  }

  /** A log axis that covers the range of positive values, with at most so many round ticks. */
  public static Axis log(double smallest, double largest, int most) {
    boolean narrow = largest / smallest < 2.5;
    double low = StrictMath.log(narrow ? smallest / 1.5 : smallest);
    double high = StrictMath.log(narrow ? largest * 1.5 : largest);
    List<Tick> ticks = List.of();
    for (List<Integer> digits :
        List.of(List.of(1, 2, 3, 5, 7), List.of(1, 2, 5), List.of(1, 3), List.of(1))) {
      ticks = new ArrayList<>();
      for (int power = (int) Math.floor(low / StrictMath.log(10));
          power <= high / StrictMath.log(10) + 1e-9;
          power++) {
        for (int digit : digits) {
          BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
          double position = StrictMath.log(value.doubleValue());
          if (position >= low - 1e-9 && position <= high + 1e-9) {
            ticks.add(new Tick(position, value.toPlainString()));
          }
        }
      }
      if (ticks.size() <= most) {
        break;
      }
    }
    return new Axis(low, high, ticks);
  }

  /** With placeholders for its labels. */
  Axis blank() {
    return new Axis(low, high, ticks.stream().map(tick -> new Tick(tick.position(), "x")).toList());
  }

  double span() {
    return high - low;
  }

  double widestLabel() {
    return ticks.stream().mapToDouble(tick -> Typeface.REGULAR.width(tick.label())).max().orElse(0);
  }

  /** Keeps every second tick, or third, until each has this much room on an axis of this length. */
  Axis spaced(double length, double room) {
    double closest =
        IntStream.range(1, ticks.size())
            .mapToDouble(i -> ticks.get(i).position() - ticks.get(i - 1).position())
            .min()
            .orElse(span());
    int stride = (int) Math.ceil(room / (closest / span() * length));
    int anchor =
        IntStream.range(0, ticks.size())
            .filter(i -> ticks.get(i).position() == 0)
            .findFirst()
            .orElse(0);
    return new Axis(
        low,
        high,
        IntStream.range(0, ticks.size())
            .filter(i -> (i - anchor) % stride == 0)
            .mapToObj(ticks::get)
            .toList());
  }

  private static BigDecimal step(double span, int intervals) {
    int power = (int) Math.floor(StrictMath.log10(span / intervals));
    return Stream.of(1, 2, 5, 10)
        .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros())
        .filter(step -> step.doubleValue() * intervals >= span * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }
}
