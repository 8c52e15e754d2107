package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.data.table.Vocabulary;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.text.Name;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;

/** Sets an endpoint's definition against what an ADaM file says of itself. */
record AdamDoubts(Records records, Endpoint endpoint) {
  /** They are read also when the plan does not name them. */
  static final List<String> COLUMNS = List.of("CNSR", "AVALU");

  /** Beside other times than ADaM's own, those columns describe another endpoint. */
  static boolean applies(Endpoint endpoint) {
    return endpoint.time().column().text().matches("(?i)AVAL|ADTM?")
        || (endpoint.status() != null && endpoint.status().text().matches("(?i)CNSR|EVNTDESC"));
  }

  /** Only the records that no cut-off has changed are compared. */
  void check(int[] cause, IntPredicate asInTheFile) {
    if (applies(endpoint)) {
      column("CNSR").ifPresent(flag -> checkCensoring(flag, cause, asInTheFile));
      column("AVALU")
          .filter(unused -> endpoint.time().column().text().equalsIgnoreCase("AVAL"))
          .ifPresent(this::checkUnit);
    }
  }

  private Optional<Field> column(String name) {
    return records.everywhere(new Name(name, endpoint.time().column().place())).stream()
        .findFirst();
  }

  private void checkCensoring(Field flag, int[] cause, IntPredicate asInTheFile) {
    double[] cnsr = flag.numbers();
    Set<Double> ofCensored =
        IntStream.range(0, cnsr.length)
            .filter(i -> cause[i] == Outcomes.CENSORED && asInTheFile.test(i))
            .mapToObj(i -> cnsr[i])
            .collect(Collectors.toSet());
    Optional<Field> status = Optional.ofNullable(endpoint.status()).flatMap(records::field);
    // A value above 1 that no censored subject has is how ADaM marks a competing event.
    IntPredicate ownValue =
        i ->
            cnsr[i] > 1
                && !ofCensored.contains(cnsr[i])
                && status.filter(field -> Vocabulary.meansNoEvent(field.cell(i))).isEmpty();
    // More often it is censored like the rest, and the plan makes it a cause beside CNSR's own
    // event.
    Set<Integer> ofEvents =
        IntStream.range(0, cnsr.length)
            .filter(i -> cnsr[i] == 0 && cause[i] != Outcomes.CENSORED)
            .mapToObj(i -> cause[i])
            .collect(Collectors.toSet());
    Map<String, Boolean> verdicts = new HashMap<>();
    IntPredicate ownCause =
        i ->
            !ofEvents.isEmpty()
                && !ofEvents.contains(cause[i])
                && status
                    .filter(
                        field ->
                            field.name().equalsIgnoreCase(flag.name())
                                || verdicts.computeIfAbsent(
                                    field.cell(i), AdamDoubts::readsLikeCensoring))
                    .isEmpty();
    IntPredicate competing = ownValue.or(ownCause);
    warn(
        i -> cnsr[i] == 0 && cause[i] == Outcomes.CENSORED && asInTheFile.test(i),
        "censors",
        "whose \"CNSR\" is 0, which in ADaM marks an event.",
        "Check \"censored\" and \"causes\".");
    warn(
        i -> cnsr[i] > 0 && cause[i] != Outcomes.CENSORED && !competing.test(i),
        "counts an event for",
        "whose \"CNSR\" is above 0, which in ADaM marks censoring.",
        "Check \"censored\" and \"causes\". If these are competing events, give them a cause apart"
            + " from those with \"CNSR\" 0, by a column that describes them or by a \"CNSR\" of"
            + " their own, from 2 up.");
  }

  private static boolean readsLikeCensoring(String description) {
    return Vocabulary.meansNoEvent(description) || Vocabulary.meansLeft(description);
  }

  private void checkUnit(Field unit) {
    TimeUnit planned = endpoint.time().unit();
    for (String text : unit.held().stream().limit(100).toList()) {
      if (text.matches("(?i)min(ute)?s?|sec(ond)?s?")
          || TimeUnit.namedIn(text).filter(named -> named != planned).isPresent()) {
        warn(
            i -> unit.cell(i).equals(text),
            "takes the times as " + planned.keyword() + " for",
            "whose \"AVALU\" is " + quote(text) + ".",
            "Correct its \"unit\"; \"report\" sets the unit of the results.");
      }
    }
  }

  private void warn(IntPredicate doubtful, String does, String whose, String advice) {
    int count = Rows.where(records.size(), doubtful).length;
    if (count > 0) {
      records
          .complaints()
          .warnings()
          .add(
              endpoint.time().column().place(),
              "endpoint "
                  + quote(endpoint.id())
                  + " "
                  + does
                  + " "
                  + records.count(count)
                  + " "
                  + whose,
              advice);
    }
  }
}
