package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;

/** Reads an endpoint's {@code dependence} and {@code informative}. */
final class DependenceReader {
  private static final int MOST_STEPS = 11;

  private DependenceReader() {}

  static Dependence read(Keys endpoint, List<String> censored, boolean hasArms) {
    Keys keys =
        new Keys(
            endpoint.optional("dependence"),
            "\"dependence\"",
            "fractions",
            "tau",
            "deltas",
            "imputations");
    List<String> informative = new ArrayList<>();
    for (Value item : endpoint.optional("informative").items()) {
      if (!censored.contains(item.text())) {
        item.fault(
            quote(item.text())
                + " is in \"informative\", but is not a code of \"censored\". Add it there, or"
                + " correct it.");
      } else if (!hasArms) {
        item.fault(
            "\"informative\" probes the treatment's effect, and the plan has no \"treatment\". Add"
                + " one, or remove this.");
      }
      informative.add(item.text());
    }
    return new Dependence(
        steps(keys.optional("fractions"), f -> f >= 0 && f <= 1, "shares from 0 to 1", 0.25, 0.5),
        steps(
            keys.optional("tau"),
            tau -> tau >= 0 && tau <= 0.95,
            "values from 0 to 0.95",
            0.25,
            0.5,
            0.75),
        steps(
            keys.optional("deltas"),
            delta -> delta >= 0,
            "multipliers of 0 or more",
            0.25,
            0.5,
            1,
            2,
            4),
        keys.optional("imputations").count(2, 100_000).orElse(100),
        List.copyOf(informative));
  }

  private static List<Dependence.Step> steps(
      Value value, DoublePredicate allowed, String remedy, double... defaults) {
    if (!value.given()) {
      return Arrays.stream(defaults)
          .mapToObj(number -> new Dependence.Step(Decimals.plain(number), number))
          .toList();
    }
    Map<Double, Dependence.Step> steps = new TreeMap<>();
    for (Value item : value.items()) {
      double number = item.number(Double.NaN, allowed, remedy);
      if (steps.put(number, new Dependence.Step(item.text(), number)) != null) {
        item.fault(
            quote(item.text()) + " is listed twice in " + quote(value.key()) + ". Remove one.");
      }
    }
    if (steps.size() > MOST_STEPS) {
      value.fault(
          quote(value.key())
              + " has "
              + steps.size()
              + " values, and a page has room for "
              + MOST_STEPS
              + ". Give fewer.");
    }
    return List.copyOf(steps.values());
  }
}
