package org.cifra.plan.yaml;

import static org.cifra.input.Fault.quote;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.input.Spelling;

/** A mapping whose keys are fixed by the plan format. */
public final class Keys {
  private final Value mapping;
  private final String where;
  private final List<Value> entries;

  /**
   * Reads the mapping and notes a fault for each key that is not allowed.
   *
   * @param where how messages speak of the mapping, such as {@code endpoint "first"}
   */
  public Keys(Value mapping, String where, String... allowed) {
    this(mapping, where, List.of(allowed));
  }

  public Keys(Value mapping, String where, List<String> allowed) {
    this.mapping = mapping;
    this.where = where;
    entries = mapping.entries();
    for (Value entry : entries) {
      if (!allowed.contains(entry.key())) {
        String comma =
            entry.given()
                ? ""
                : " If it belongs to the value before the comma, put a list in [ ] or a label in"
                    + " quotes.";
        entry.fault(
            "unknown key "
                + quote(entry.key())
                + " in "
                + where
                + ". "
                + Spelling.advice(entry.key(), allowed)
                + comma);
      }
    }
  }

  private Keys(Value mapping, String where, List<Value> own, Stream<Value> inherited) {
    this.mapping = mapping;
    this.where = where;
    entries = Stream.concat(own.stream(), inherited).toList();
  }

  /** These keys, and those of the other that are not among them, apart from some. */
  public Keys over(Keys other, List<String> notInherited) {
    return new Keys(
        mapping,
        where,
        entries,
        other.entries.stream().filter(entry -> !notInherited.contains(entry.key())));
  }

  public Value optional(String key) {
    Value value =
        entries.stream()
            .filter(entry -> entry.key().equals(key))
            .findFirst()
            .orElseGet(() -> mapping.absent(key));
    if (!value.given() && misspelt(key)) {
      value.excuse();
    }
    return value;
  }

  /** The example shows the user what to add if the key is missing. */
  public Value required(String key, String example) {
    Value value = optional(key);
    if (!value.given()) {
      value.fault(where + " needs " + quote(key) + ". Add it, as in: " + key + ": " + example);
    }
    return value;
  }

  /** Whether an unknown key, already complained of, is meant to be this one. */
  private boolean misspelt(String key) {
    return entries.stream()
        .anyMatch(
            entry -> entry.atFault() && Spelling.nearest(entry.key(), List.of(key)).isPresent());
  }
}
