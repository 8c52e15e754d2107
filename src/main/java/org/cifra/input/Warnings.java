package org.cifra.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects warnings, each once. */
public final class Warnings {
  private final Set<Warning> found = new LinkedHashSet<>();

  public void add(Place place, String finding, String advice) {
    found.add(new Warning(place, finding, advice));
  }

  /** One that stays out of the report. */
  public void advise(Place place, String advice) {
    add(place, "", advice);
  }

  public void addAll(List<Warning> warnings) {
    found.addAll(warnings);
  }

  public List<Warning> sorted() {
    return Place.sorted(found, Warning::place);
  }
}
