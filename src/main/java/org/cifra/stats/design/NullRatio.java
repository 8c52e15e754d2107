package org.cifra.stats.design;

/**
 * The hazard ratio that a trial is to rule out.
 *
 * @param side -1 if it is to show a ratio below this one, 1 if above, and 0 if either will do
 */
public record NullRatio(double ratio, int side) {
  public static final NullRatio NO_EFFECT = new NullRatio(1, 0);

  /** A margin can be ruled out only from the side of the ratio that the design assumes. */
  public static NullRatio margin(double margin, double assumed) {
    return new NullRatio(margin, assumed < margin ? -1 : 1);
  }

  /** The sign of a significant result that counts, if this is the true ratio. */
  public int direction(double truth) {
    if (side != 0) {
      return side;
    }
    return truth < ratio ? -1 : 1;
  }

  /** How far a true ratio is from this one on the log scale; negative on the wrong side. */
  public double distance(double truth) {
    return direction(truth) * StrictMath.log(truth / ratio);
  }
}
