package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cifra.input.Faults;
import org.cifra.input.Place;

/** The bad cells of one column. Those with the same value and problem make one message. */
final class CellFaults {
  /** So many kinds of bad value are named in a column; a wrong column would fill the screen. */
  private static final int MOST_KINDS = 10;

  private record Kind(String cell, String problem) {}

  private final Records records;
  private final Field field;
  private final Map<Kind, List<Integer>> named = new LinkedHashMap<>();
  private final List<Integer> further = new ArrayList<>();

  /** Those that would show who got which arm. Even their order must not follow the rows'. */
  private final Set<Kind> secret =
      new TreeSet<>(Comparator.comparing(Kind::cell).thenComparing(Kind::problem));

  CellFaults(Records records, Field field) {
    this.records = records;
    this.field = field;
  }

  /** The problem follows "column C has V for subject S, ", and ends with the remedy. */
  void add(int record, String problem) {
    Kind kind = new Kind(field.cell(record), problem);
    if (records.ofOneArm() || records.complaints().arms().reveals(field.name(), kind.cell)) {
      secret.add(kind);
    } else if (named.size() < MOST_KINDS || named.containsKey(kind)) {
      named.computeIfAbsent(kind, unused -> new ArrayList<>()).add(record);
    } else {
      further.add(record);
    }
  }

  /** A fault that must not lead to a row is placed where the plan names the column. */
  void report(Place inPlan) {
    Faults faults = records.complaints().faults();
    secret.stream()
        .limit(MOST_KINDS)
        .forEach(
            kind ->
                faults.add(
                    inPlan,
                    message(kind, "") + " No row is named, as that would show a subject's arm."));
    named.forEach(
        (kind, bad) ->
            faults.add(field.place(bad.get(0)), message(kind, records.whose(field, bad))));
    if (!further.isEmpty()) {
      faults.add(
          field.place(further.get(0)),
          "column "
              + quote(field.name())
              + " has other such values in "
              + further.size()
              + " more rows. Check that it is the right column.");
    }
  }

  private String message(Kind kind, String whose) {
    return "column "
        + quote(field.name())
        + " has "
        + (kind.cell.isEmpty() ? "no value" : quote(kind.cell))
        + whose
        + ", "
        + kind.problem;
  }
}
