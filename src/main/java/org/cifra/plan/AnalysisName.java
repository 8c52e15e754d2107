package org.cifra.plan;

/** The name of an analysis, as it stands in a plan's {@code skip} and in results.csv. */
public record AnalysisName(String keyword) {}
