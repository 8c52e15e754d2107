package org.cifra.stats;

import java.util.SplittableRandom;

/**
 * Random streams that depend only on a seed and on what they are for, so that no draw depends on
 * the threads or on what else was run.
 */
public record Seeds(long seed) {
  public Seeds of(String purpose) {
    return of(purpose.hashCode());
  }

  public Seeds of(int index) {
    return new Seeds(
        new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong());
  }

  public SplittableRandom stream() {
    return new SplittableRandom(seed);
  }
}
