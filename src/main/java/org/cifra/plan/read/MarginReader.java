package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.List;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.yaml.Value;

/** Reads a hypothesis's margin, or the two of equivalence. */
record MarginReader(Value value, Measure measure, Cause cause) {
  List<Double> read() {
    double none = measure.noDifference();
    if (!value.given()) {
      return List.of(none);
    }
    if (!measure.hasEstimate()) {
      value.fault(
          "the measure "
              + quote(measure.keyword())
              + " is a test, and has no estimate to hold against a \"margin\". Remove the margin,"
              + " or use "
              + (measure == Measure.GRAY ? "fine-gray" : "cause-specific")
              + ".");
      return List.of(none);
    }
    List<Value> items = value.itemsWithRepeats();
    List<Double> margins = items.stream().map(this::number).toList();
    if (items.stream().anyMatch(Value::atFault)) {
      return List.of(none);
    }
    if (margins.size() == 1) {
      checkSide(margins.get(0));
    } else if (margins.size() != 2 || !(margins.get(0) < none && none < margins.get(1))) {
      value.fault(
          "a \"margin\" of equivalence is two numbers, the first below "
              + Decimals.plain(none)
              + " and the second above it, as in "
              + (none == 0 ? "[-0.05, 0.05]" : "[0.8, 1.25]")
              + ". For non-inferiority give one.");
      return List.of(none);
    }
    return margins;
  }

  private double number(Value item) {
    return measure == Measure.RISK_DIFFERENCE
        ? item.number(
            0, d -> Math.abs(d) < 1, "the difference as a fraction, such as 0.05 for five points")
        : item.number(1, ratio -> ratio > 0, "a ratio above 0");
  }

  private void checkSide(double margin) {
    if (cause.benefit().signed(measure.scaled(margin)) > 0) {
      boolean fewer = cause.benefit() == Benefit.FEWER;
      value.fault(
          "the \"margin\" "
              + Decimals.plain(margin)
              + " lies on the side of benefit, as "
              + (fewer ? "fewer" : "more")
              + " events of "
              + quote(cause.id())
              + " are better. Give the worst that is acceptable, "
              + (fewer ? "above " : "below ")
              + Decimals.plain(measure.noDifference())
              + "; or, if "
              + (fewer ? "more" : "fewer")
              + " are better, say so in the cause's \"benefit\".");
    }
  }
}
