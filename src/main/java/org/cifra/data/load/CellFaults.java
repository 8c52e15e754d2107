package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
  private final Map<String, Boolean> revealing = new HashMap<>();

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
    if (records.ofOneArm()
        || revealing.computeIfAbsent(
            kind.cell, cell -> records.complaints().arms().reveals(field, cell))) {
      secret.add(kind);
    } else {
      named.computeIfAbsent(kind, unused -> new ArrayList<>()).add(record);
    }
  }

  /** A fault that must not lead to a row is placed where the plan names the column. */
  void report(Place inPlan) {
    Faults faults = records.complaints().faults();
    // Each value may be rare, and yet all of them be of one arm.
    boolean ofOneArm = singlesOut(named.values().stream().flatMap(List::stream).toList());
    named.forEach(
        (kind, bad) -> {
          if (ofOneArm || singlesOut(bad)) {
            secret.add(kind);
          }
        });
    named.keySet().removeAll(secret);
    secret.stream()
        .limit(MOST_KINDS)
        .forEach(
            kind ->
                faults.add(
                    inPlan,
                    message(kind, "") + " No row is named, as that would show a subject's arm."));
    named.entrySet().stream()
        .limit(MOST_KINDS)
        .forEach(
            bad ->
                faults.add(
                    field.place(bad.getValue().get(0)),
                    message(bad.getKey(), records.whose(field, bad.getValue()))));
    List<Integer> further = named.values().stream().skip(MOST_KINDS).flatMap(List::stream).toList();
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

  private boolean singlesOut(List<Integer> bad) {
    return !bad.isEmpty()
        && records.complaints().arms().singlesOut(field, bad.stream().mapToInt(i -> i));
  }
}
