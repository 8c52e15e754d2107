package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cifra.input.Limits;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Name;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;

/** Reads the arms, or the levels of a covariate. */
final class LevelReader {
  private LevelReader() {}

  static List<Level> read(Value value, String remedyForFew) {
    List<Level> levels =
        value.isMapping()
            ? labelled(value)
            : value.items().stream().map(item -> new Level(item.text(), item.label(""))).toList();
    if (value.given() && levels.size() < 2) {
      value.fault(
          quote(value.key())
              + " has "
              + (levels.isEmpty() ? "no code" : "only " + quote(levels.get(0).code()))
              + ". "
              + remedyForFew);
    }
    limit(value, levels.size(), Limits.LEVELS);
    return levels;
  }

  private static List<Level> labelled(Value value) {
    List<Value> entries = value.entries();
    boolean anyLabel = entries.stream().anyMatch(entry -> entry.given() && !entry.isMapping());
    List<Level> levels = new ArrayList<>();
    for (Value entry : entries) {
      // In braces, YAML reads "A: Drug, high dose" as two arms.
      if (!entry.given() && anyLabel && !entry.saysNull()) {
        entry.fault(
            quote(entry.key())
                + " has no label, unlike the other "
                + value.key()
                + ". Give it one; or, if it is the end of a label with a comma, put that label in"
                + " quotes.");
      }
      Level level =
          entry.isMapping() ? pooled(entry) : new Level(entry.key(), entry.label(entry.key()));
      for (Level earlier : levels) {
        if (earlier.label().equals(level.label())) {
          entry.fault(
              "two "
                  + value.key()
                  + " have the label "
                  + quote(level.label())
                  + ". Give each its own; or pool them, as in: both: {codes: [A, B]}");
        }
        level.inData().stream()
            .filter(earlier.inData()::contains)
            .forEach(
                code ->
                    entry.fault(
                        "the code "
                            + quote(code)
                            + " is in both "
                            + quote(earlier.code())
                            + " and "
                            + quote(level.code())
                            + ". Keep it in one."));
      }
      levels.add(level);
    }
    return List.copyOf(levels);
  }

  private static Level pooled(Value entry) {
    Keys keys = new Keys(entry, quote(entry.key()), "label", "codes");
    Value codes = keys.optional("codes").asTyped();
    if (codes.given() && codes.items().isEmpty()) {
      codes.fault(quote(entry.key()) + " has no code. List the values of the column that mean it.");
    }
    return new Level(
        entry.key(),
        keys.optional("label").label(entry.key()),
        codes.given() ? codes.items().stream().map(Value::text).toList() : List.of(entry.key()));
  }

  /** Those of "levels: all". Case and spacing make no new level, as a listed code matches both. */
  static List<Level> found(Value value, Name column, List<String> cells) {
    Set<String> spellings = new HashSet<>();
    List<String> codes =
        cells.stream()
            .filter(
                cell ->
                    spellings.add(cell.replaceAll("[\\s\\u00a0]+", " ").toLowerCase(Locale.ROOT)))
            .toList();
    if (codes.size() < 2) {
      value.fault(
          "column "
              + quote(column.text())
              + " has fewer than two different values, so it has no levels to compare. Remove the"
              + " covariate.");
    }
    limit(value, codes.size(), Limits.STRATA);
    return value.atFault()
        ? Variable.Categorical.UNREAD
        : codes.stream().map(code -> new Level(code, value.worded(code))).toList();
  }

  static void limit(Value value, int levels, int most) {
    if (levels > most) {
      value.fault(
          quote(value.key())
              + " makes "
              + levels
              + " levels, and the limit is "
              + most
              + ". Group them in the data.");
    }
  }
}
