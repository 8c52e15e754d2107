package org.cifra.plan;

import java.util.List;

/** The analyses that a plan may skip, in the report's order, and those that it may not. */
public record AnalysisNames(List<AnalysisName> skippable, List<AnalysisName> required) {}
