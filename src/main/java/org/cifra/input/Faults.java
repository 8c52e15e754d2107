package org.cifra.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects faults, so that the user hears of all of them in one go. */
public final class Faults {
  private final Set<Fault> found = new LinkedHashSet<>();

  public void add(Place place, String message) {
    found.add(new Fault(place, message));
  }

  /** Each file's faults by line, with the files in the order in which they were met. */
  public List<Fault> sorted() {
    List<String> files = found.stream().map(fault -> fault.place().file()).distinct().toList();
    return found.stream()
        .sorted(
            Comparator.comparingInt((Fault fault) -> files.indexOf(fault.place().file()))
                .thenComparingInt(fault -> fault.place().line()))
        .toList();
  }

  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw new Refusal(sorted());
    }
  }
}
