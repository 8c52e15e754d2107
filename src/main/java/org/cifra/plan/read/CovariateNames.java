package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cifra.input.Limits;
import org.cifra.input.Spelling;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Looks up the covariates that one endpoint names. */
final class CovariateNames {
  private final @Nullable Variable treatment;
  private final List<Variable> declared;
  private final boolean unread;
  private final boolean landmark;
  private final Set<Variable.Onset> onsets = new LinkedHashSet<>();

  /** If the plan's covariates could not be read, no name is complained of. */
  CovariateNames(
      @Nullable Variable treatment, List<Variable> declared, boolean unread, boolean landmark) {
    this.treatment = treatment;
    this.declared = declared;
    this.unread = unread;
    this.landmark = landmark;
  }

  /** The internal covariates that have been named. */
  List<Variable.Onset> onsets() {
    return List.copyOf(onsets);
  }

  /** Covariates that have one value for each subject. */
  List<Variable> fixed(Value list) {
    return list.items().stream().flatMap(item -> fixedOne(item).stream()).toList();
  }

  List<Variable.Categorical> categorical(Value list) {
    return ofKind(
        list,
        this::fixedOne,
        Variable.Categorical.class,
        "is numeric, and cannot be in " + quote(list.key()) + ". Give it \"levels\" or \"cuts\".");
  }

  List<Variable.Onset> internal(Value list) {
    List<Variable.Onset> named =
        ofKind(
            list,
            this::find,
            Variable.Onset.class,
            "has no \"onset\", so it does not change during follow-up. For an effect that changes"
                + " with time, use \"time-varying\".");
    onsets.addAll(named);
    return named;
  }

  private static <T> List<T> ofKind(
      Value list, Function<Value, Optional<Variable>> lookUp, Class<T> kind, String otherwise) {
    List<T> found = new ArrayList<>();
    for (Value item : list.items()) {
      Optional<Variable> variable = lookUp.apply(item);
      variable.filter(kind::isInstance).map(kind::cast).ifPresent(found::add);
      variable
          .filter(other -> !kind.isInstance(other))
          .ifPresent(other -> item.fault("covariate " + quote(item.text()) + " " + otherwise));
    }
    return List.copyOf(found);
  }

  private Optional<Variable> fixedOne(Value item) {
    Optional<Variable> found = find(item);
    if (found.orElse(null) instanceof Variable.Categorical many
        && many.levels().size() > Limits.LEVELS
        && !item.key().equals("strata")) {
      item.fault(
          "covariate "
              + quote(item.text())
              + " has "
              + many.levels().size()
              + " levels, and the limit in "
              + quote(item.key())
              + " is "
              + Limits.LEVELS
              + ". Move it to \"strata\", or group its levels.");
    }
    if (!(found.orElse(null) instanceof Variable.Onset onset)) {
      return found;
    }
    if (!landmark) {
      item.fault(
          quote(item.text())
              + " is an internal covariate, and cannot be in "
              + quote(item.key())
              + ": the Fine-Gray model keeps a subject at risk after a competing event, when its"
              + " value is unknown. Move it to \"time-dependent\", for the cause-specific models;"
              + " or give the endpoint a \"landmark\" time, which fixes it at its value then.");
    }
    onsets.add(onset);
    return Optional.of(onset.atLandmark());
  }

  private Optional<Variable> find(Value item) {
    if (treatment != null && item.text().equals(treatment.name())) {
      item.fault(
          quote(item.text())
              + " is the treatment, which is in every main model. Remove it from "
              + quote(item.key())
              + ".");
    }
    if (unread) {
      return Optional.empty();
    }
    List<String> names = declared.stream().map(Variable::name).toList();
    if (!names.contains(item.text()) && Spelling.nearest(item.text(), names).isEmpty()) {
      item.fault(
          "unknown covariate "
              + quote(item.text())
              + " in "
              + quote(item.key())
              + ". Declare it under \"covariates\".");
    }
    return item.oneOf(declared, Variable::name, "covariate");
  }
}
