package org.cifra.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;

/** The variables of a model: one by itself, or the treatment with all of {@code adjust}. */
public record ModelSpec(boolean adjusted, List<Variable> variables) {

  public static ModelSpec alone(Variable variable) {
    return new ModelSpec(false, List.of(variable));
  }

  /** The adjusted model, or the treatment alone without {@code adjust}; none with neither. */
  public static Optional<ModelSpec> main(AnalysisSet set) {
    return Optional.of(new ModelSpec(!set.endpoint().adjust().isEmpty(), set.mainVariables()))
        .filter(spec -> !spec.variables.isEmpty());
  }

  /** Each variable by itself, then the adjusted model if there is one. */
  public static List<ModelSpec> all(AnalysisSet set) {
    return Stream.concat(set.mainVariables().stream().map(ModelSpec::alone), main(set).stream())
        .distinct()
        .toList();
  }

  public List<Term> terms() {
    return Term.of(variables);
  }

  /** The key of what an analysis says of this model for a cause. */
  public Key key(AnalysisName analysis, Cause cause) {
    return Key.of(analysis).variant(adjusted ? "adjusted" : "unadjusted").cause(cause);
  }
}
