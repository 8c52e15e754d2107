package org.cifra.report.topic;

import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;

/** A cause in one comparison, for a sentence that lists some. */
public record CauseInArm(Cause cause, Term term) {}
