package org.cifra.stats;

import java.util.function.DoubleUnaryOperator;

/** An unrounded number, or the reason why there is none. */
public sealed interface Estimate {
  /** A finite number. */
  record Value(double number) implements Estimate {}

  /** The reason is a phrase that can follow "not estimable:". */
  record NotEstimable(String reason) implements Estimate {}

  static Estimate of(double number) {
    return Double.isFinite(number)
        ? new Value(number)
        : new NotEstimable("the value is beyond the range of numbers");
  }

  static Estimate none(String reason) {
    return new NotEstimable(reason);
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
}
