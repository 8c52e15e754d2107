package org.cifra.stats;

import java.util.function.DoubleUnaryOperator;

/** An unrounded number, or the reason why there is none. */
public sealed interface Estimate {
  /** Stands for the row of a value that is not one of the results. */
  int UNRECORDED = 0;

  /** Stands for the row of a made-up value, which is shown as a placeholder. */
  int PLACEHOLDER = -1;

  /** A finite number. */
  record Value(double number, int row) implements Estimate {}

  /** The reason is a phrase that can follow "not estimable:". */
  record NotEstimable(String reason, int row) implements Estimate {}

  /** Where it stands in the table of results, so that a report can lead there. */
  int row();

  default Estimate inRow(int row) {
    return this instanceof NotEstimable none
        ? new NotEstimable(none.reason(), row)
        : new Value(orNaN(), row);
  }

  static Estimate of(double number) {
    return Double.isFinite(number)
        ? new Value(number, UNRECORDED)
        : none("the value is beyond the range of numbers");
  }

  static Estimate none(String reason) {
    return new NotEstimable(reason, UNRECORDED);
  }

  default boolean exists() {
    return this instanceof Value;
  }

  /** The number, or NaN, with which every comparison is false. */
  default double orNaN() {
    return this instanceof Value value ? value.number() : Double.NaN;
  }

  default Estimate map(DoubleUnaryOperator function) {
    return this instanceof Value value ? of(function.applyAsDouble(value.number())) : this;
  }

  default boolean isPlaceholder() {
    return row() == PLACEHOLDER;
  }
}
