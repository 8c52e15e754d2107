package org.cifra.init;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.plan.TimeUnit;
import org.cifra.plan.YamlText;
import org.cifra.stats.Rows;

/** Writes the endpoints of a starting plan. */
final class EndpointGuesses {
  private static final String CENSORING =
      "(?i)0(\\.0)?|.*cens.*|.*alive.*|.*lost.*|.*complet.*|.*ongoing.*|none|no|n|no"
          + " event|false|event.free";
  private static final String DEATH =
      "(?i)(?!.*(no death|without death|not dead|alive)).*(death|died|dead).*";

  private final Draft draft;

  EndpointGuesses(Draft draft) {
    this.draft = draft;
  }

  /** One endpoint for each parameter. The lines are those that every endpoint starts with. */
  void fromAdtte(DataSet adtte, List<String> common) {
    Profile parameter = adtte.find("PARAMCD").orElseThrow();
    Set<String> ids = new HashSet<>();
    for (String code :
        parameter.cells().stream().distinct().filter(parameter.values()::contains).toList()) {
      int[] rows = Rows.where(adtte.rows(), i -> parameter.cells().get(i).equals(code));
      Function<String, Optional<String>> first =
          name ->
              adtte
                  .find(name)
                  .map(column -> column.cells().get(rows[0]))
                  .filter(cell -> !cell.isEmpty());
      draft.line("  - id: " + Draft.id(code, ids));
      draft.line("    label: " + YamlText.scalar(first.apply("PARAM").orElse(code)));
      common.forEach(draft::line);
      draft.line(
          "    where: {" + draft.use(Optional.of(parameter)) + ": " + YamlText.scalar(code) + "}");
      time(
          adtte.find("AVAL"),
          Stream.of("AVALU", "PARAM")
              .map(first)
              .flatMap(Optional::stream)
              .collect(Collectors.joining(" ")));
      adamCauses(adtte, rows);
      closing();
    }
  }

  /** In ADaM, CNSR 0 is the event and all else is censoring, which a death usually is not. */
  private void adamCauses(DataSet adtte, int[] rows) {
    Profile flag = adtte.find("CNSR").orElseThrow();
    Profile description = adtte.find("EVNTDESC").orElse(flag);
    List<List<String>> pairs =
        Arrays.stream(rows)
            .mapToObj(i -> List.of(flag.cells().get(i), description.cells().get(i)))
            .distinct()
            .sorted(
                Comparator.comparing((List<String> pair) -> pair.get(0))
                    .thenComparing(pair -> pair.get(1)))
            .toList();
    long descriptions =
        pairs.stream().map(pair -> pair.get(1)).filter(text -> !text.isEmpty()).distinct().count();
    boolean described = descriptions == pairs.size() && descriptions <= 12;
    Predicate<List<String>> event =
        pair -> Profile.number(pair.get(0)) == 0 || (described && pair.get(1).matches(DEATH));
    Map<Boolean, List<String>> codes =
        pairs.stream()
            .collect(
                Collectors.partitioningBy(
                    event,
                    Collectors.mapping(pair -> pair.get(described ? 1 : 0), Collectors.toList())));
    draft.line("    status: " + draft.use(Optional.of(described ? description : flag)));
    causes(
        requireNonNull(codes.get(false)),
        requireNonNull(codes.get(true)),
        "CNSR 0 is an event, and so is a death");
  }

  /** One endpoint, from a time and a status or else from dates. */
  void fromColumns(DataSet data, List<String> common) {
    draft.line("  - id: first-event");
    common.forEach(draft::line);
    Optional<Profile> status =
        data.find(
            column -> column.fewValues() && !draft.uses(column),
            "event|status|outcome|cause",
            ".*(event|status|outcome|cause).*",
            "cens.*|death|died|dead");
    Optional<Profile> time =
        data.find(
            column ->
                column.kind() == Profile.Kind.NUMBERS
                    && !draft.uses(column)
                    && !status.equals(Optional.of(column)),
            "time|days|weeks|months|years|t",
            "(fu|follow|surv).*",
            ".*(time|days|weeks|months|years).*");
    List<Profile> dates =
        data.columns().stream().filter(column -> column.kind() == Profile.Kind.DATES).toList();
    if ((time.isEmpty() || status.isEmpty()) && dates.size() >= 2) {
      fromDates(data, dates);
    } else {
      time(time, time.map(column -> column.name() + " " + column.label()).orElse(""));
      draft.guess("    status: " + draft.use(status), "the column that says how follow-up ended");
      List<String> values = status.map(Profile::values).orElse(List.of());
      causes(
          values.stream().filter(v -> v.matches(CENSORING)).toList(),
          values.stream().filter(v -> !v.matches(CENSORING)).toList(),
          "from the codes alone");
    }
    closing();
  }

  private void fromDates(DataSet data, List<Profile> dates) {
    List<Profile> complete = dates.stream().filter(Profile::complete).toList();
    Optional<Profile> from =
        data.find(complete::contains, "rand.*", ".*(entry|enrol|start|sdt).*", ".*");
    Optional<Profile> to =
        data.find(
            column -> complete.contains(column) && !from.equals(Optional.of(column)),
            ".*(last|lst).*",
            ".*(end|exit|edt).*",
            ".*");
    String last = draft.use(to);
    draft.guess(
        "    time: {from: " + draft.use(from) + ", to: " + last + ", report: months}",
        "the dates of entry and of last contact");
    draft.guess("    causes:", "the earliest counts; a tie goes to the one listed first");
    Set<String> ids = new HashSet<>();
    for (Profile date : dates.stream().filter(column -> !complete.contains(column)).toList()) {
      draft.line(
          "      " + Draft.id(date.name(), ids) + ": {at: " + draft.use(Optional.of(date)) + "}");
    }
    Optional<Profile> died = data.find(Profile::fewValues, "dthfl|died|death|dead");
    if (ids.stream().noneMatch(id -> id.matches(".*(dth|death|died).*"))
        && (died.isPresent() || ids.isEmpty())) {
      List<String> yes =
          died.map(column -> column.values().stream().filter(v -> !v.matches(CENSORING)).toList())
              .orElse(List.of(Draft.UNKNOWN));
      draft.line(
          "      death: {at: "
              + last
              + ", when: {"
              + draft.use(died)
              + ": "
              + Draft.list(yes)
              + "}}");
    }
  }

  private void time(Optional<Profile> column, String hints) {
    Optional<TimeUnit> named =
        Arrays.stream(TimeUnit.values())
            .filter(
                unit ->
                    hints
                        .toLowerCase(Locale.ROOT)
                        .contains(unit.keyword().substring(0, unit.keyword().length() - 1)))
            .findFirst();
    double longest =
        column.stream()
            .flatMap(found -> found.values().stream())
            .mapToDouble(Profile::number)
            .max()
            .orElse(0);
    TimeUnit unit =
        named.orElse(
            longest > 150 ? TimeUnit.DAYS : longest > 25 ? TimeUnit.MONTHS : TimeUnit.YEARS);
    String report =
        unit == TimeUnit.DAYS && longest > 365
            ? ", report: " + (longest > 1500 ? "years" : "months")
            : "";
    draft.guess(
        "    time: {column: " + draft.use(column) + ", unit: " + unit.keyword() + report + "}",
        named.isPresent()
            ? "the time to the first event, or to censoring"
            : "the column; and the unit, from the size of the times");
  }

  private void causes(List<String> censored, List<String> causes, String why) {
    if (!censored.isEmpty()) {
      draft.guess(
          "    censored: " + Draft.list(censored.stream().distinct().toList()),
          "a competing event is a cause, not censoring");
    }
    draft.guess("    causes:", why + "; confirm them, and put the primary first");
    Set<String> ids = new HashSet<>();
    for (String code :
        causes.isEmpty() ? List.of(Draft.UNKNOWN) : causes.stream().distinct().toList()) {
      String label = Double.isNaN(Profile.number(code)) ? code : "Event " + code;
      draft.line(
          "      "
              + Draft.id(code, ids)
              + ": {label: "
              + YamlText.scalar(label)
              + ", codes: "
              + Draft.list(List.of(code))
              + "}");
    }
  }

  private void closing() {
    draft.comment("    # timepoints: [1, 3, 5]", "the prespecified times, in the report unit");
    draft.comment("    # adjust: []", "the prespecified covariates of the main model");
    draft.comment("    # strata: []", "the factors that randomisation was stratified by");
  }
}
