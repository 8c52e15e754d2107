package org.cifra.analysis.result;

import org.cifra.stats.Estimate;

/** One number of results.csv. */
public record Row(Key key, String statistic, Estimate value) {}
