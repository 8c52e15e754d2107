package org.cifra.input;

import java.util.List;
import java.util.stream.Collectors;

/** Stops a run because the input is wrong. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Fault> faults;

  public Refusal(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public Refusal(Place place, String message) {
    this(List.of(new Fault(place, message)));
  }

  public List<Fault> faults() {
    return faults;
  }
}
