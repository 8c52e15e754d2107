package org.cifra.analysis;

import java.util.List;
import org.cifra.analysis.result.Results;

/** An endpoint, the analyses that are run on it, and all that they found. */
public record Findings(AnalysisSet set, List<Analysis> analyses, Results results) {}
