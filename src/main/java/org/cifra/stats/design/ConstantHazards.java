package org.cifra.stats.design;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cifra.stats.Roots;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Constant cause-specific hazards, with even entry over the accrual and a common end (Pintilie
 * 2002).
 *
 * @param hazard by arm, and then for the cause of interest and the competing one
 * @param followUp after the last entry; infinite if everyone is followed to their event
 * @param dropout the hazard of loss to follow-up, in both arms
 */
public record ConstantHazards(
    double[][] hazard, double allocation, double accrual, double followUp, double dropout)
    implements AssumedTrial {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final int NODES = 24;
  private static final int HALVINGS = 24;

  /** The two hazards that give these incidences at a time. */
  public static double[] fromIncidences(double interest, double competing, double t) {
    double perShare = -StrictMath.log1p(-interest - competing) / (t * (interest + competing));
    return new double[] {interest * perShare, competing * perShare};
  }

  @Override
  public double eventProbability() {
    return (1 - allocation) * seen(0) + allocation * seen(1);
  }

  private double seen(int arm) {
    double l = total(arm) + dropout;
    double overEntry = accrual == 0 ? 1 : -StrictMath.expm1(-l * accrual) / (l * accrual);
    return hazard[arm][0] / l * (1 - StrictMath.exp(-l * followUp) * overEntry);
  }

  @Override
  public double incidence(int arm, int cause, double t) {
    return hazard[arm][cause - 1] / total(arm) * -StrictMath.expm1(-total(arm) * t);
  }

  @Override
  public double horizon() {
    return Double.isFinite(followUp) ? accrual + followUp : 3 / Math.min(total(0), total(1));
  }

  @Override
  public Event drawEvent(int arm, SplittableRandom random) {
    return new Event(
        -StrictMath.log(1 - random.nextDouble()) / total(arm),
        random.nextDouble() * total(arm) < hazard[arm][0] ? 1 : 2);
  }

  @Override
  public Stay drawStay(SplittableRandom random) {
    double beforeLastEntry = accrual * random.nextDouble();
    double lost =
        dropout == 0
            ? Double.POSITIVE_INFINITY
            : -StrictMath.log(1 - random.nextDouble()) / dropout;
    return new Stay(accrual - beforeLastEntry, Math.min(followUp + beforeLastEntry, lost));
  }

  /** The ratio that a Fine-Gray model converges to: the root of its expected score. */
  public double subdistributionRatio() {
    double end = Math.min(accrual + followUp, 40 / (Math.min(total(0), total(1)) + dropout));
    // Pieces that halve towards 0 follow the steepest hazard; the chance of being followed has a
    // corner.
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(0, Math.min(followUp, end)),
                IntStream.range(0, HALVINGS).mapToDouble(i -> Math.scalb(end, -i)))
            .sorted()
            .distinct()
            .toArray();
    List<GaussIntegrator> pieces =
        IntStream.range(1, cuts.length)
            .mapToObj(i -> RULES.legendre(NODES, cuts[i - 1], cuts[i]))
            .toList();
    return StrictMath.exp(
        Roots.between(
            -30,
            30,
            b -> -pieces.stream().mapToDouble(piece -> piece.integrate(t -> score(b, t))).sum()));
  }

  private double score(double logRatio, double t) {
    double followed =
        (t <= followUp ? 1 : (accrual + followUp - t) / accrual) * StrictMath.exp(-dropout * t);
    double reference = (1 - allocation) * spared(0, t);
    double experimental = allocation * spared(1, t) * StrictMath.exp(logRatio);
    double atRisk = reference + experimental;
    return atRisk == 0
        ? 0
        : followed
            * (allocation * density(1, t) * reference
                - (1 - allocation) * density(0, t) * experimental)
            / atRisk;
  }

  private double spared(int arm, double t) {
    return StrictMath.exp(-total(arm) * t) + incidence(arm, 2, t);
  }

  private double density(int arm, double t) {
    return hazard[arm][0] * StrictMath.exp(-total(arm) * t);
  }

  private double total(int arm) {
    return hazard[arm][0] + hazard[arm][1];
  }
}
