package org.cifra.init;

import static org.cifra.input.Fault.quote;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Vocabulary;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.text.YamlText;
import org.cifra.stats.Rows;

/** Guesses an endpoint for each parameter of an ADaM time-to-event data set. */
record AdamEndpoints(Draft draft, DataSet adtte) {
  private static final int MOST_DESCRIPTIONS = 12;

  /** A way in which follow-up ended. */
  private record Ending(String cnsr, String description) {
    boolean event() {
      return NumberText.either(cnsr) == 0;
    }
  }

  /** The lines are those that every endpoint starts with. */
  void write(List<String> common) {
    Profile parameter = adtte.find("PARAMCD").orElseThrow();
    EndpointLines lines = new EndpointLines(draft);
    Set<String> ids = new HashSet<>();
    for (String code :
        parameter.cells().stream().distinct().filter(cell -> !cell.isEmpty()).toList()) {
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
      Profile time = adtte.find("AVAL").orElseThrow();
      lines.time(
          Optional.of(time),
          first
              .apply("AVALU")
              .flatMap(TimeUnit::namedIn)
              .or(() -> unitByDates(time, rows))
              .or(() -> first.apply("PARAM").flatMap(TimeUnit::namedIn)),
          IntStream.of(rows)
              .mapToDouble(i -> NumberText.either(time.cells().get(i)))
              .filter(t -> t >= 0)
              .max()
              .orElse(0));
      causes(code, rows);
      lines.closing();
    }
  }

  private Optional<TimeUnit> unitByDates(Profile time, int[] rows) {
    return adtte
        .find("STARTDT")
        .flatMap(start -> adtte.find("ADT").flatMap(end -> UnitByDates.of(time, start, end, rows)));
  }

  /** CNSR 0 is the event. What it censors is never made a cause, but a death is pointed out. */
  private void causes(String parameter, int[] rows) {
    Profile flag = adtte.find("CNSR").orElseThrow();
    Profile description = adtte.find("EVNTDESC").orElse(flag);
    List<Ending> endings =
        IntStream.of(rows)
            .mapToObj(i -> new Ending(flag.cells().get(i), description.cells().get(i)))
            .distinct()
            .sorted(Comparator.comparing(Ending::cnsr).thenComparing(Ending::description))
            .toList();
    long descriptions =
        endings.stream()
            .map(Ending::description)
            .filter(text -> !text.isEmpty())
            .distinct()
            .count();
    boolean described = descriptions == endings.size() && descriptions <= MOST_DESCRIPTIONS;
    Function<Ending, String> code = described ? Ending::description : Ending::cnsr;
    draft.line("    status: " + draft.use(Optional.of(described ? description : flag)));
    new EndpointLines(draft)
        .censored(
            endings.stream()
                .filter(ending -> !ending.event())
                .map(code)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList());
    draft.guess("    causes:", "those with CNSR 0; confirm them, and put the primary first");
    Set<String> ids = new HashSet<>();
    List<String> events = endings.stream().filter(Ending::event).map(code).distinct().toList();
    for (String event : events.isEmpty() ? List.of(described ? YamlText.UNKNOWN : "0") : events) {
      draft.line(
          "      "
              + (described && !description.equals(flag)
                  ? EndpointLines.cause(event, event, ids)
                  : "event: {codes: " + Draft.list(List.of(event)) + "}"));
    }
    for (Ending ending : endings) {
      if (!ending.event()
          && ending.description.matches("(?i).*(death|died|dead).*")
          && !Vocabulary.meansNoEvent(ending.description)) {
        draft.note(
            "CNSR censors "
                + quote(ending.description)
                + " in parameter "
                + quote(parameter)
                + ", and so does the plan. If it is a competing event, make it a cause.");
        if (described) {
          draft.comment(
              "      # " + EndpointLines.cause(ending.description, ending.description, ids),
              "if it competes; then take it out of \"censored\"");
        }
      }
    }
  }
}
