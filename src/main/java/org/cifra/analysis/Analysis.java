package org.cifra.analysis;

import org.cifra.analysis.result.Results;

/** Computes one thing for every cause of an endpoint, unless it does not apply or is skipped. */
public interface Analysis {
  void run(AnalysisSet scope, Models models, Results results);
}
