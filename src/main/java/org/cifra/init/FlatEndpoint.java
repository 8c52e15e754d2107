package org.cifra.init;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Vocabulary;
import org.cifra.input.Spelling;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.text.YamlText;
import org.cifra.stats.Rows;

/**
 * Guesses the endpoint of a file with a row for each subject: from a time and a status, or else
 * from dates.
 */
final class FlatEndpoint {
  private static final String[] STATUSES = {
    "event|status|outcome|cause", ".*(event|status|outcome|cause).*", "cnsr|cens.*|death|died|dead"
  };
  private static final String[] TIMES = {
    "time|hours|days|weeks|months|years|t",
    "(fu|follow|surv).*",
    ".*(time|hours|days|weeks|months|years).*"
  };

  /** A time that the endpoint does not use, and the column that says whether its event happened. */
  private record Spare(Profile time, Optional<Profile> status) {}

  private final Draft draft;
  private final DataSet data;
  private final EndpointLines lines;
  private final Set<String> ids = new HashSet<>();

  FlatEndpoint(Draft draft, DataSet data) {
    this.draft = draft;
    this.data = data;
    lines = new EndpointLines(draft);
  }

  /** The common lines are those that every endpoint starts with. */
  void write(List<String> common) {
    draft.line("  - id: first-event");
    Optional<Profile> first =
        data.find(column -> column.fewValues() && !draft.uses(column), STATUSES);
    Optional<Profile> time = timeOf(first);
    Optional<Profile> status =
        time.filter(
                column ->
                    first
                        .filter(one -> Pairs.match(one, column) || Pairs.stem(one).isEmpty())
                        .isEmpty())
            .flatMap(this::statusOf)
            .or(() -> first);
    List<Profile> dates =
        data.columns().stream().filter(column -> column.kind() == Profile.Kind.DATES).toList();
    if ((time.isEmpty() || status.isEmpty()) && dates.size() >= 2) {
      lines.label(List.of(), "First event");
      common.forEach(draft::line);
      fromDates(dates, status);
    } else {
      List<String> events = status.map(FlatEndpoint::eventCodes).orElse(List.of());
      lines.label(
          status
              .map(column -> events.stream().map(code -> meaning(column, code)).toList())
              .orElse(List.of()),
          "First event");
      common.forEach(draft::line);
      lines.time(
          time,
          time.flatMap(column -> unit(column, dates)),
          time.stream()
              .flatMap(column -> column.values().stream())
              .mapToDouble(NumberText::either)
              .max()
              .orElse(0));
      fromStatus(status, events, time);
    }
    noteUnusedStatuses();
    lines.closing();
  }

  /** The status's own time; failing that, one that is no other's; failing that, any. */
  private Optional<Profile> timeOf(Optional<Profile> status) {
    Predicate<Profile> fits = column -> couldBeATime(column) && !status.equals(Optional.of(column));
    return data.find(
            fits.and(column -> status.filter(one -> Pairs.match(one, column)).isPresent()), TIMES)
        .or(() -> data.find(fits.and(column -> statusOf(column).isEmpty()), TIMES))
        .or(() -> data.find(fits, TIMES));
  }

  private Optional<Profile> statusOf(Profile time) {
    return data.find(
        column ->
            !column.name().equals(time.name())
                && !draft.uses(column)
                && column.fewValues()
                && column.values().size() <= 5
                && Pairs.match(column, time),
        ".*");
  }

  /** Nor are they offered as covariates, since they were not known at baseline. */
  private void noteUnusedStatuses() {
    for (Profile column : data.columns()) {
      if (!draft.uses(column)
          && column.fewValues()
          && (column.named(Pairs.STATUS)
              || column.values().stream()
                  .map(column::meaning)
                  .anyMatch(Vocabulary::tellsOfDeath))) {
        draft.use(Optional.of(column));
        draft.note("Column " + quote(column.name()) + " looks like a status, and is not used.");
      }
    }
  }

  private boolean couldBeATime(Profile column) {
    return column.kind() == Profile.Kind.NUMBERS
        && !draft.uses(column)
        && !column.named("(.*[^a-z])?age.*");
  }

  private Optional<TimeUnit> unit(Profile time, List<Profile> dates) {
    return TimeUnit.namedIn(time.name() + " " + time.label())
        .or(
            () ->
                dates.stream()
                    .limit(10)
                    .flatMap(
                        start ->
                            dates.stream()
                                .limit(10)
                                .filter(end -> !end.name().equals(start.name()))
                                .flatMap(
                                    end ->
                                        UnitByDates.of(time, start, end, Rows.all(data.rows()))
                                            .stream()))
                    .findFirst());
  }

  private static List<String> eventCodes(Profile status) {
    return status.named("cnsr")
        ? status.values().stream().filter(code -> NumberText.either(code) == 0).toList()
        : status.eventCodes().stream()
            .sorted(Comparator.comparing(code -> Vocabulary.meansDead(status.meaning(code))))
            .toList();
  }

  /** A bare 1 in a column called "death" means that. */
  private static String meaning(Profile status, String code) {
    boolean bare =
        status.meaning(code).equals(code)
            && Vocabulary.meansYes(code)
            && status.values().size() <= 2;
    return bare && !status.named("event|status|outcome|cause|cens.*")
        ? status.title()
        : status.meaning(code);
  }

  private void fromStatus(Optional<Profile> status, List<String> events, Optional<Profile> time) {
    draft.guess("    status: " + draft.use(status), "the column that says how follow-up ended");
    List<String> censored =
        status
            .map(column -> column.values().stream().filter(code -> !events.contains(code)).toList())
            .orElse(List.of());
    // Programs disagree on whether a "censor" of 1 is censored, and on the 1 of codes without a 0.
    if (status
        .filter(
            column ->
                !column.labelled()
                    && (column.named("cens.*")
                        ? column.values().stream()
                            .allMatch(code -> Vocabulary.meansYes(code) || Vocabulary.meansNo(code))
                        : censored.isEmpty() && column.kind() == Profile.Kind.NUMBERS))
        .isPresent()) {
      draft.guess(
          "    censored: " + YamlText.UNKNOWN,
          "which of " + Draft.list(status.get().values()) + ", if any? Take it out of the causes");
      draft.note(
          "The file does not say which code of "
              + quote(status.get().name())
              + " means censoring. Fill that in.");
      causes(status, status.get().values(), time);
    } else {
      lines.censored(censored);
      causes(status, events, time);
    }
  }

  private void causes(Optional<Profile> status, List<String> codes, Optional<Profile> time) {
    draft.guess("    causes:", "from the codes alone; confirm them, and put the primary first");
    List<String> causes =
        status
            .filter(unused -> !codes.isEmpty())
            .map(
                column ->
                    codes.stream()
                        .map(code -> EndpointLines.cause(code, meaning(column, code), ids))
                        .toList())
            .orElse(List.of("event: {codes: " + YamlText.UNKNOWN + "}"));
    // Above the others, since a tie goes to the cause that is listed first.
    spares().forEach(spare -> offer(spare, time));

    causes.forEach(cause -> draft.line("      " + cause));
  }

  private List<Spare> spares() {
    List<Spare> spares = new ArrayList<>();
    for (Profile time : data.columns()) {
      Optional<Profile> status =
          data.find(
              column ->
                  !column.name().equals(time.name())
                      && !draft.uses(column)
                      && column.values().size() == 2
                      && column.eventCodes().size() == 1
                      && !column.named("cnsr|.*cens.*")
                      && Pairs.match(column, time),
              ".*");
      if (couldBeATime(time)
          && time.values().size() > 2
          && (status.isPresent() || time.named(TIMES[2]))) {
        spares.add(new Spare(time, status));
      }
    }
    return spares;
  }

  /** As a line that only needs its "#" removed. */
  private void offer(Spare spare, Optional<Profile> lastContact) {
    Profile time = spare.time();
    String names =
        quote(time.name())
            + spare.status().map(status -> " and " + quote(status.name())).orElse("");
    String when =
        spare
            .status()
            .map(
                status ->
                    ", when: {"
                        + draft.use(spare.status())
                        + ": "
                        + Draft.list(status.eventCodes())
                        + "}")
            .orElse("");
    String at = draft.use(Optional.of(time));
    boolean within =
        lastContact
            .filter(
                last ->
                    IntStream.range(0, data.rows())
                        .noneMatch(
                            i ->
                                NumberText.either(time.cells().get(i))
                                    > NumberText.either(last.cells().get(i))))
            .isPresent();
    if (!within && spare.status().isEmpty()) {
      draft.note("Column " + names + " looks like a time, and is not used.");
      return;
    }
    String id =
        Draft.id(
            Pairs.stem(time).length() > 2 ? Pairs.stem(time) : spare.status().orElse(time).name(),
            ids);
    draft.comment(
        "      # " + id + ": {at: " + at + when + "}",
        within
            ? "not used; if it is a cause, remove the first #"
            : "not used; it can be later than the endpoint's time, which would have to be the last"
                + " contact");
    draft.note(
        (spare.status().isPresent()
                ? "Columns " + names + " look like the time and status of another event, and are"
                : "Column " + names + " looks like the time of another event, and is")
            + " not used. The plan offers that event as a cause, in a comment.");
  }

  private void fromDates(List<Profile> dates, Optional<Profile> status) {
    List<Profile> complete =
        dates.stream()
            .filter(column -> column.complete() && !column.named(".*(birth|brth|dob).*"))
            .toList();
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
    List<Profile> events =
        dates.stream()
            .filter(column -> !column.complete() && !column.named(".*(birth|brth|dob).*"))
            .toList();
    Optional<Profile> died = data.find(Profile::fewValues, "dthfl|died|death|dead");
    if (events.isEmpty() && died.isEmpty() && status.isPresent()) {
      fromStatus(status, eventCodes(status.get()), Optional.empty());
      return;
    }
    draft.guess("    causes:", "the earliest counts; a tie goes to the one listed first");
    for (Profile date : events) {
      draft.line(
          "      " + Draft.id(date.name(), ids) + ": {at: " + draft.use(Optional.of(date)) + "}");
    }
    if (ids.stream().noneMatch(id -> id.matches(".*(dth|death|died).*"))) {
      deathAt(last, died, status);
    }
  }

  /** By a flag, or else by those codes of the status that tell of it. */
  private void deathAt(String last, Optional<Profile> flag, Optional<Profile> status) {
    List<String> deaths =
        status.stream()
            .flatMap(
                column ->
                    column.values().stream()
                        .filter(code -> Vocabulary.tellsOfDeath(column.meaning(code))))
            .toList();
    Optional<Profile> column = flag.or(() -> status.filter(unused -> !deaths.isEmpty()));
    if (column.isEmpty() && !ids.isEmpty()) {
      return;
    }
    List<String> codes =
        flag.map(Profile::eventCodes).orElse(deaths.isEmpty() ? List.of(YamlText.UNKNOWN) : deaths);
    draft.line(
        "      death: {at: "
            + last
            + ", when: {"
            + draft.use(column)
            + ": "
            + Draft.list(codes)
            + "}}");
    column.ifPresent(
        found -> {
          List<String> unused =
              found.eventCodes().stream().filter(code -> !codes.contains(code)).toList();
          if (!unused.isEmpty()) {
            draft.note(
                "Column "
                    + quote(found.name())
                    + " also has "
                    + Spelling.list(unused)
                    + ". Check that a date gives each of those events.");
          }
        });
  }
}
