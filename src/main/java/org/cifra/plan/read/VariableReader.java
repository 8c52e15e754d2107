package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.input.Limits;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Mask;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads the treatment and the covariates. */
final class VariableReader {
  private final ColumnFacts inFile;

  VariableReader(ColumnFacts inFile) {
    this.inFile = inFile;
  }

  Variable.@Nullable Categorical treatment(Value value, @Nullable Mask mask) {
    if (!value.given()) {
      return null;
    }
    Keys keys = new Keys(value, "\"treatment\"", "column", "label", "arms");
    Name column = keys.required("column", "arm").name();
    if (mask != null) {
      return new Variable.Categorical(
          column.text(), "Masked arm", column, mask.letters(), List.of());
    }
    List<Level> arms =
        LevelReader.read(
            keys.required("arms", "{P: Placebo, A: Active}"),
            "List two or more; for a single cohort, leave out \"treatment\".");
    return new Variable.Categorical(
        column.text(),
        keys.optional("label").label(inFile.label(column).orElse(column.text())),
        column,
        arms,
        List.of());
  }

  List<Variable> covariates(Value value, @Nullable Variable treatment) {
    List<Variable> covariates = new ArrayList<>();
    for (Value entry : value.atMost(Limits.COVARIATES, value.entries())) {
      covariates.add(covariate(entry));
      // Either would make two terms of results.csv read alike.
      if (treatment != null && entry.key().equals(treatment.name())) {
        entry.fault(
            "covariate "
                + quote(entry.key())
                + " has the name of the treatment column. Remove it: the treatment is in every main"
                + " model.");
      } else if (entry.key().contains("=")) {
        entry.fault(
            "the covariate name "
                + quote(entry.key())
                + " holds \"=\". Choose another name, and give the column under \"column\".");
      }
    }
    return List.copyOf(covariates);
  }

  private Variable covariate(Value value) {
    String name = value.key();
    Keys keys =
        new Keys(
            value,
            "covariate " + quote(name),
            "label",
            "column",
            "per",
            "levels",
            "cuts",
            "knots",
            "missing",
            "onset",
            "when");
    if (keys.optional("onset").given() || keys.optional("when").given()) {
      return onset(name, keys);
    }

    Name column =
        keys.optional("column").given()
            ? keys.optional("column").name()
            : new Name(name, value.place());
    // The file's label describes the column as it is, and would hide that it has been cut.
    String suffix = keys.optional("cuts").given() ? ", grouped" : "";
    String label =
        keys.optional("label").label(inFile.label(column).map(text -> text + suffix).orElse(name));
    Value per = keys.optional("per");
    Value levels = keys.optional("levels");
    Value cuts = keys.optional("cuts");
    List<Value> kinds =
        Stream.of(levels, cuts, per, keys.optional("knots")).filter(Value::given).toList();
    if (kinds.size() > 1) {
      kinds
          .get(1)
          .fault(
              "covariate "
                  + quote(name)
                  + " has both "
                  + quote(kinds.get(0).key())
                  + " and "
                  + quote(kinds.get(1).key())
                  + ". Keep one of them.");
    }
    if (cuts.given()) {
      return filled(cut(name, label, column, cuts), keys.optional("missing"));
    }
    if (levels.given() || levels.atFault()) {
      return filled(
          new Variable.Categorical(name, label, column, levels(levels, column), List.of()),
          keys.optional("missing"));
    }
    return new Variable.Numeric(
        name,
        label,
        column,
        per.number(1, p -> p > 0, "a number above 0"),
        knots(keys.optional("knots")),
        missing(keys.optional("missing"), true));
  }

  private static Variable onset(String name, Keys keys) {
    Stream.of("column", "per", "levels", "cuts", "knots", "missing")
        .map(keys::optional)
        .filter(Value::given)
        .forEach(
            other ->
                other.fault(
                    "covariate "
                        + quote(name)
                        + " has an onset, so it is 0 or 1 and has no "
                        + quote(other.key())
                        + ". Remove that."));
    return new Variable.Onset(
        name,
        keys.optional("label").label(name),
        new Occurrence(
            keys.required("onset", "RECOVDT").name(),
            SourceReader.conditions(keys.optional("when"))));
  }

  private static Variable.Missing missing(Value value, boolean numeric) {
    Variable.Missing missing =
        value.choice(
            new Variable.Missing[] {
              Variable.Missing.MEAN, Variable.Missing.COMMONEST, Variable.Missing.LEVEL
            },
            Variable.Missing.LEFT_OUT);
    if (missing != Variable.Missing.LEFT_OUT && numeric != (missing == Variable.Missing.MEAN)) {
      value.fault(
          quote("missing: " + value.text())
              + (numeric
                  ? " is for a covariate with levels. For a number, write: missing: mean"
                  : " is for a number. For a covariate with levels, use \"commonest\" or"
                      + " \"level\"."));
    }
    return missing;
  }

  private static Variable filled(Variable.Categorical variable, Value value) {
    Variable.Missing missing = missing(value, false);
    List<Level> levels = new ArrayList<>(variable.levels());
    Level unknown = Variable.Categorical.UNKNOWN;
    if (missing == Variable.Missing.LEVEL) {
      if (levels.stream()
          .anyMatch(
              level ->
                  level.code().equals(unknown.code()) || level.label().equals(unknown.label()))) {
        value.fault(
            "\"missing: level\" adds a level called \"missing\", and the covariate has one. Rename"
                + " that, or remove this.");
      }
      levels.add(unknown);
    }
    return new Variable.Categorical(
        variable.name(),
        variable.label(),
        variable.column(),
        List.copyOf(levels),
        variable.cuts(),
        missing);
  }

  private static Variable.Knots knots(Value value) {
    List<Value> items = value.atMost(Limits.KNOTS, value.items());
    if (!value.given()) {
      return Variable.Knots.NONE;
    }
    if (items.size() == 1 && items.get(0).text().matches("[345]")) {
      return new Variable.Knots(Integer.parseInt(items.get(0).text()), List.of());
    }
    List<Double> places = new ArrayList<>();
    for (Value item : items) {
      double last = places.isEmpty() ? Double.NEGATIVE_INFINITY : places.get(places.size() - 1);
      places.add(item.number(last, knot -> knot > last, "numbers in rising order"));
    }
    if (places.size() < 3) {
      value.fault(
          "\"knots\" needs three or more places, as in [45, 60, 75]; or their number, 3, 4 or 5.");
    }
    return new Variable.Knots(Math.max(3, places.size()), List.copyOf(places));
  }

  private List<Level> levels(Value value, Name column) {
    if (value.isText("all")) {
      return inFile
          .codes(column)
          .map(codes -> LevelReader.found(value, column, codes))
          .orElse(Variable.Categorical.UNREAD);
    }
    return LevelReader.read(value, "List two or more, or write: levels: all");
  }

  static boolean awaitsLevels(Variable variable) {
    return variable instanceof Variable.Categorical categorical
        && categorical.asRecorded().levels().equals(Variable.Categorical.UNREAD);
  }

  private static Variable.Categorical cut(String name, String label, Name column, Value value) {
    List<Double> cuts = new ArrayList<>();
    List<Level> levels = new ArrayList<>();
    String from = "";
    for (Value item : value.items()) {
      double last = cuts.isEmpty() ? Double.NEGATIVE_INFINITY : cuts.get(cuts.size() - 1);
      cuts.add(item.number(last, cut -> cut > last, "numbers in rising order"));
      String below = "<" + item.text();
      levels.add(
          from.isEmpty()
              ? new Level(below, below)
              : new Level(from + "-" + below, from + " to " + below));
      from = item.text();
    }
    if (cuts.isEmpty()) {
      value.fault("\"cuts\" is empty. Give one or more numbers, as in: cuts: [65]");
    }
    LevelReader.limit(value, cuts.size() + 1, Limits.LEVELS);
    levels.add(new Level(">=" + from, "≥" + from));
    return new Variable.Categorical(name, label, column, List.copyOf(levels), List.copyOf(cuts));
  }
}
