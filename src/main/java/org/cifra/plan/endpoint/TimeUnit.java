package org.cifra.plan.endpoint;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cifra.plan.text.Keyword;

/** A unit of time. */
public enum TimeUnit implements Keyword {
  HOURS(1.0 / 24, "hour|(?<![a-z])hrs?(?![a-z])"),
  DAYS(1, "day"),
  WEEKS(7, "week|(?<![a-z])wks?(?![a-z])"),
  MONTHS(30.4375, "month|(?<![a-z])(mos?|mths?)(?![a-z])"),
  YEARS(365.25, "year|(?<![a-z])yrs?(?![a-z])");

  private final double days;
  private final String words;

  TimeUnit(double days, String words) {
    this.days = days;
    this.words = words;
  }

  /** The one unit that a text names. That of "30-day mortality" or "at 5 years" does not count. */
  public static Optional<TimeUnit> namedIn(String text) {
    List<TimeUnit> named =
        Stream.of(values())
            .filter(
                unit ->
                    Pattern.compile("(?i)(?<!\\d[ _-]?)(" + unit.words + ")").matcher(text).find())
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  public double days() {
    return days;
  }

  public double convert(double time, TimeUnit target) {
    return this == target ? time : time * days / target.days;
  }

  /**
   * Round steps towards a limit, ascending. Hours, weeks and months go by parts and multiples of a
   * day or a year once they are many.
   */
  public Stream<BigDecimal> roundSteps(double limit) {
    List<Integer> calendar =
        switch (this) {
          case HOURS -> List.of(1, 2, 3, 6, 12, 24, 48, 72, 168);
          case WEEKS -> List.of(1, 2, 4, 8, 13, 26, 52, 104, 260);
          case MONTHS -> List.of(1, 2, 3, 6, 12, 24, 36, 60, 120);
          case DAYS, YEARS -> List.of();
        };
    Stream<BigDecimal> decimal =
        Stream.iterate((int) Math.floor(StrictMath.log10(limit)) - 1, power -> power + 1)
            .limit(3)
            .flatMap(
                power ->
                    Stream.of(1, 2, 5).map(m -> BigDecimal.valueOf(m).scaleByPowerOfTen(power)));
    return Stream.concat(
        calendar.stream().filter(unused -> limit >= 6).map(BigDecimal::valueOf), decimal);
  }
}
