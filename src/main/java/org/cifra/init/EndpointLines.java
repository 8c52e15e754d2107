package org.cifra.init;

import static org.cifra.input.Fault.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Vocabulary;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.YamlText;

/** Writes the lines that every guessed endpoint has. */
record EndpointLines(Draft draft) {
  /** No other unit gives a follow-up as long as this. */
  private static final int SURELY_DAYS = 1500;

  /** The unit is left to the user unless the file names it, or only days can be meant. */
  void time(Optional<Profile> column, Optional<TimeUnit> named, double longest) {
    Optional<TimeUnit> unit =
        named.or(() -> Optional.of(TimeUnit.DAYS).filter(unused -> longest > SURELY_DAYS));
    String report =
        unit.equals(Optional.of(TimeUnit.DAYS)) && longest > 365
            ? ", report: " + (longest > SURELY_DAYS ? "years" : "months")
            : "";
    String line =
        "    time: {column: "
            + draft.use(column)
            + ", unit: "
            + unit.map(TimeUnit::keyword).orElse(YamlText.UNKNOWN)
            + report
            + "}";
    if (unit.isPresent()) {
      draft.guess(
          line,
          named.isPresent()
              ? "the time to the first event, or to censoring"
              : "the column; and the unit, from the size of the times");
    } else {
      draft.guess(
          line,
          "hours, days, weeks, months or years? The longest time is " + Decimals.plain(longest));
      column.ifPresent(
          found ->
              draft.note(
                  "The file does not say in what unit "
                      + quote(found.name())
                      + " is. Fill that in."));
    }
  }

  /** Such as "Recurrence or death". */
  void label(List<String> causes, String otherwise) {
    boolean named =
        !causes.isEmpty()
            && causes.size() <= 2
            && causes.stream()
                .allMatch(
                    cause ->
                        cause.length() > 3
                            && Character.isLetter(cause.charAt(0))
                            && !Vocabulary.meansYes(cause));
    String label = named ? String.join(" or ", causes) : otherwise;
    draft.guess(
        "    label: "
            + YamlText.scalar(Character.toUpperCase(label.charAt(0)) + label.substring(1)),
        "the endpoint's name in the report");
  }

  void censored(List<String> codes) {
    if (!codes.isEmpty()) {
      draft.guess(
          "    censored: " + Draft.list(codes), "a competing event is a cause, not censoring");
    }
  }

  /** A line of "causes", without its indentation. */
  static String cause(String code, String meaning, Set<String> ids) {
    String label = Double.isNaN(NumberText.either(meaning)) ? meaning : "Event " + meaning;
    return Draft.id(meaning, ids)
        + ": {label: "
        + YamlText.scalar(label)
        + ", codes: "
        + Draft.list(List.of(code))
        + "}";
  }

  void closing() {
    draft.comment("    # timepoints: [1, 3, 5]", "the prespecified times, in the report unit");
    draft.comment("    # adjust: []", "the prespecified covariates of the main model");
    draft.comment("    # strata: []", "the factors that randomisation was stratified by");
  }
}
