package org.cifra.stats.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cifra.stats.Band;
import org.cifra.stats.Confidence;
import org.cifra.stats.Sampling;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.Sweep;
import org.cifra.stats.risk.RiskSets;

/**
 * One term's scaled Schoenfeld residuals b + d inverse(I) s, for d events. Their mean at time t is
 * about the log ratio then (Grambsch and Therneau 1994).
 *
 * @param time of each event, by stratum and then time
 * @param variance of one residual, from the model
 * @param sampling of the subjects with those events
 */
public record SchoenfeldResiduals(
    double coefficient, double[] time, double[] residual, double variance, Sampling sampling) {

  /** The residuals of every term of the model. */
  public static List<SchoenfeldResiduals> of(Regression model, Fit fit, Sampling ofSubjects) {
    List<Sweep> sweeps = model.sweeps(fit.coefficients());
    int d = model.events();
    double[] time = new double[d];
    double[][] raw = new double[model.terms()][d];
    int[] rows = new int[d];
    int event = 0;
    for (Sweep sweep : sweeps) {
      RiskSets sets = sweep.stratum().sets();
      for (int subject : sets.failing()) {
        rows[event] = sweep.stratum().rows()[subject];
        time[event] = sets.times()[sets.timeOf(subject)];
        for (int term = 0; term < raw.length; term++) {
          raw[term][event] = sweep.residual(term, subject);
        }
        event++;
      }
    }
    Sampling sampling = ofSubjects.select(rows);
    double events = sampling.weighted() ? Vectors.sum(sampling.weight()) : d;
    List<SchoenfeldResiduals> all = new ArrayList<>();
    for (int term = 0; term < raw.length; term++) {
      double[] inverse = fit.inverseInformation()[term];
      double[] scaled = new double[d];
      Arrays.fill(scaled, fit.coefficients()[term]);
      for (int other = 0; other < raw.length; other++) {
        Vectors.add(scaled, events * inverse[other], raw[other]);
      }
      all.add(
          new SchoenfeldResiduals(
              fit.coefficients()[term], time, scaled, events * inverse[term], sampling));
    }
    return all;
  }

  public Band smooth(Confidence confidence) {
    return Smooth.of(time, residual, variance, sampling, confidence);
  }
}
