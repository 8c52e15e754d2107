package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.cifra.input.Faults;
import org.jspecify.annotations.Nullable;

/** The bad cells of one column. Those with the same value and problem make one message. */
final class CellFaults {
  /** So many kinds of bad value are named in a column; a wrong column would fill the screen. */
  private static final int MOST_KINDS = 10;

  private static final int MOST_SUBJECTS = 5;

  private record Kind(String cell, String problem) {}

  private final Field field;
  private final @Nullable Field ids;
  private final Map<Kind, List<Integer>> named = new LinkedHashMap<>();
  private final List<Integer> further = new ArrayList<>();

  CellFaults(Records records, Field field) {
    this.field = field;
    ids =
        records
            .ids()
            .filter(other -> !other.column().name().equalsIgnoreCase(field.column().name()))
            .orElse(null);
  }

  /** The problem follows "column C has V for subject S, ", and ends with the remedy. */
  void add(int record, String problem) {
    Kind kind = new Kind(field.cell(record), problem);
    boolean room = named.size() < MOST_KINDS || named.containsKey(kind);
    (room ? named.computeIfAbsent(kind, unused -> new ArrayList<>()) : further).add(record);
  }

  void reportTo(Faults faults) {
    String opening = "column " + quote(field.column().name()) + " has ";
    named.forEach(
        (kind, records) ->
            faults.add(
                field.place(records.get(0)),
                opening
                    + (kind.cell().isEmpty() ? "no value" : quote(kind.cell()))
                    + whose(records)
                    + ", "
                    + kind.problem()));
    if (!further.isEmpty()) {
      faults.add(
          field.place(further.get(0)),
          opening
              + "other such values in "
              + further.size()
              + " more rows. Check that it is the right column.");
    }
  }

  private String whose(List<Integer> records) {
    if (ids == null) {
      return records.size() == 1
          ? ""
          : " on "
              + field.place(0).unit()
              + "s "
              + some(records, i -> String.valueOf(field.place(i).line()));
    }
    return (records.size() == 1 ? " for subject " : " for subjects ") + some(records, ids::cell);
  }

  /** The first few of many, and how many more there are. */
  static String some(List<Integer> records, IntFunction<String> name) {
    return records.stream().limit(MOST_SUBJECTS).map(name::apply).collect(Collectors.joining(", "))
        + (records.size() > MOST_SUBJECTS
            ? " and " + (records.size() - MOST_SUBJECTS) + " more"
            : "");
  }
}
