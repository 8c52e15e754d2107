package org.cifra.analysis;

import org.cifra.analysis.result.Results;

/** An endpoint, and all that was found for it. */
public record Findings(Scope scope, Results results) {}
