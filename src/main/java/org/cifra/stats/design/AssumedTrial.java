package org.cifra.stats.design;

import java.util.SplittableRandom;

/**
 * How the subjects of a planned trial fare. Arm 0 is the reference, cause 1 is of interest, and
 * cause 2 competes.
 */
public sealed interface AssumedTrial permits ConstantHazards, ProportionalIncidence {
  /** A subject's first event, seen or not. */
  record Event(double time, int cause) {}

  /** When a subject enters the trial, and for how long they can then be seen. */
  record Stay(double entry, double length) {}

  /** The chance that a subject is seen to have the cause of interest. */
  double eventProbability();

  double incidence(int arm, int cause, double t);

  /** The time up to which the curves are worth drawing. */
  double horizon();

  Event drawEvent(int arm, SplittableRandom random);

  Stay drawStay(SplittableRandom random);
}
