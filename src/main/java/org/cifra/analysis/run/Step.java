package org.cifra.analysis.run;

import java.util.List;
import org.cifra.analysis.Analysis;

/**
 * An analysis, and its place among the others.
 *
 * @param ofVariants whether it is also run on an endpoint that is a sensitivity analysis
 * @param needs those whose results it reads; without them it is not run
 * @param uses those whose results it reads if there are any
 */
public record Step(
    Analysis analysis,
    boolean skippable,
    boolean ofVariants,
    List<Class<? extends Analysis>> needs,
    List<Class<? extends Analysis>> uses) {
  boolean follows(Step other) {
    return needs.contains(other.analysis.getClass()) || uses.contains(other.analysis.getClass());
  }
}
