package org.cifra.input;

/**
 * Something that is allowed, and yet almost surely not meant. It never names an arm.
 *
 * @param finding what was seen, which the report repeats; empty if its readers must not learn of it
 * @param advice for the plan's author alone
 */
public record Warning(Place place, String finding, String advice) {
  public Fault asFault() {
    return new Fault(place, (finding + " " + advice).strip());
  }

  @Override
  public String toString() {
    return asFault().toString();
  }
}
