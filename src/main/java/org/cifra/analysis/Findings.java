package org.cifra.analysis;

import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Effect;

/** An endpoint, and all that was found for it. */
public record Findings(AnalysisSet scope, Results results) {
  /** The effect in each of the endpoint's models. */
  public Stream<Effect> effects(Function<Hazard, Key> key) {
    return Hazard.of(scope).stream().map(key).map(results::effect);
  }

  /** The test in each of the endpoint's models. */
  public Stream<ChiSquare> tests(Function<Hazard, Key> key) {
    return Hazard.of(scope).stream().map(key).map(results::test);
  }
}
