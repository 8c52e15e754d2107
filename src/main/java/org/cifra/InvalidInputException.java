package org.cifra;

import java.util.List;
import org.cifra.input.Fault;
import org.cifra.input.Refusal;

/** The plan, the data or the output folder is wrong. Nothing has been written. */
public final class InvalidInputException extends Exception {
  private static final long serialVersionUID = 1;

  private final List<String> faults;

  InvalidInputException(Refusal refusal) {
    super(refusal.getMessage());
    faults = refusal.faults().stream().map(Fault::toString).toList();
  }

  /** Every fault that was found, each with its place, the value and a remedy. */
  public List<String> faults() {
    return faults;
  }
}
