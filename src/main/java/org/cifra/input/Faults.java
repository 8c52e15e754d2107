package org.cifra.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects faults, so that the user hears of all of them in one go. */
public final class Faults {
  private final Set<Fault> found = new LinkedHashSet<>();

  public void add(Place place, String message) {
    found.add(new Fault(place, message));
  }

  public List<Fault> sorted() {
    return Place.sorted(found, Fault::place);
  }

  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw new Refusal(sorted());
    }
  }
}
