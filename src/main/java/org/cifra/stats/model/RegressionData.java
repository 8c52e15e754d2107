package org.cifra.stats.model;

import org.cifra.stats.Outcomes;

/**
 * What a model is fitted to.
 *
 * @param columns the design matrix, as one array of subjects for each coefficient
 * @param stratum each subject's stratum, numbered from 0
 */
public record RegressionData(Outcomes outcomes, double[][] columns, int[] stratum) {}
