package org.cifra.data.load;

import static java.util.Objects.requireNonNull;
import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Table;
import org.cifra.input.Place;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.source.Condition;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;
import org.jspecify.annotations.Nullable;

/** Finds the one record that each subject of an endpoint's population has. */
final class Join {
  /**
   * The subjects' records.
   *
   * @param candidates how many subjects there were, in the population or not
   */
  record Joined(int candidates, Records records) {}

  private final DataFile main;
  private final @Nullable Name subject;
  private final Complaints complaints;

  Join(DataFile main, @Nullable Name subject, Complaints complaints) {
    this.main = main;
    this.subject = subject;
    this.complaints = complaints;
  }

  /** For an endpoint that is in the plan's data file. */
  Joined of(Endpoint endpoint) {
    checkAsides(
        main,
        Stream.concat(endpoint.where().stream(), endpoint.population().conditions().stream())
            .toList());
    Records candidates =
        new Selection(Records.all(main, subject, complaints).readFor(endpoint))
            .restrictedTo(endpoint.where(), "the endpoint");
    checkOneEach(candidates);
    return new Joined(
        candidates.size(),
        new Selection(candidates)
            .restrictedTo(endpoint.population().conditions(), "the population"));
  }

  /** For an endpoint with its own file, whose columns come before those of the plan's. */
  Joined of(Endpoint endpoint, DataFile own) {
    Records everyone = Records.all(main, subject, complaints).readFor(endpoint);
    Map<Boolean, List<Condition>> byFile =
        endpoint.population().conditions().stream()
            .collect(
                Collectors.partitioningBy(
                    condition -> everyone.everywhere(condition.column()).isEmpty()));
    checkAsides(own, endpoint.where());
    checkAsides(main, requireNonNull(byFile.get(false)));
    Records events =
        new Selection(Records.all(own, subject, complaints).readFor(endpoint))
            .restrictedTo(endpoint.where(), "the endpoint");
    Records population =
        new Selection(everyone).restrictedTo(requireNonNull(byFile.get(false)), "the population");
    Name id = requireNonNull(subject);
    int[] owner =
        checkOneEach(everyone) && events.field(id).isPresent()
            ? owners(everyone, events, id)
            : new int[0];
    BitSet wanted = new BitSet();
    Arrays.stream(population.parts().get(0).rows()).forEach(wanted::set);
    int[] theirs = Rows.where(owner.length, i -> owner[i] != Codes.NONE && wanted.get(owner[i]));
    Records joined = events.select(theirs).joinedTo(population, Rows.pick(owner, theirs));
    if (owner.length > 0) {
      checkOneEach(joined, i -> String.valueOf(owner[theirs[i]]));
      Arrays.stream(theirs).forEach(i -> wanted.clear(owner[i]));
      reportAbsent(
          endpoint,
          own,
          population,
          IntStream.range(0, population.size())
              .filter(i -> wanted.get(population.parts().get(0).rows()[i]))
              .boxed()
              .toList());
    }
    return new Joined(
        everyone.size(),
        new Selection(joined).restrictedTo(requireNonNull(byFile.get(true)), "the population"));
  }

  /** A row of totals is a fault, unless the conditions leave it out anyway. */
  void checkAsides(DataFile file, List<Condition> conditions) {
    for (Table.NonSubjectRow aside : file.table().nonSubjectRows()) {
      Place place = file.table().place(aside.row());
      String what =
          place.unit()
              + " "
              + place.line()
              + " of "
              + file.name()
              + " is "
              + aside.what()
              + ", not a subject.";
      boolean selected =
          conditions.stream()
              .allMatch(
                  condition ->
                      file.table()
                          .column(condition.column().text())
                          .map(
                              column ->
                                  new Codes(condition.codeTexts())
                                          .find(column.cells().get(aside.row()))
                                      != Codes.NONE)
                          .orElse(true));
      if (selected) {
        complaints.faults().add(place, what + " Remove it from the file.");
      } else {
        complaints.warnings().add(place, what + " It is not counted.", "Remove it from the file.");
      }
    }
  }

  /** The row in the plan's data file of each event's subject. */
  private int[] owners(Records everyone, Records events, Name id) {
    int[] owner =
        events.ids().orElseThrow().codes(new Codes(everyone.ids().orElseThrow().column().cells()));
    new Cells(events)
        .check(
            id,
            (field, i) ->
                owner[i] == Codes.NONE
                    ? "which is not a subject of "
                        + main.name()
                        + ". Add the subject there, or correct the id."
                    : null);
    return owner;
  }

  private void reportAbsent(
      Endpoint endpoint, DataFile own, Records population, List<Integer> absent) {
    if (absent.isEmpty()) {
      return;
    }
    Field ids = population.ids().orElseThrow();
    boolean secret =
        population.ofOneArm()
            || complaints.arms().singlesOut(ids, absent.stream().mapToInt(i -> i));
    String who =
        absent.size() == 1
            ? "subject " + ids.cell(absent.get(0)) + " of the population has"
            : "subjects " + Records.some(absent, ids::cell) + " of the population have";
    complaints
        .faults()
        .add(
            secret ? own.source().place() : ids.place(absent.get(0)),
            (secret ? "not all of the population have a" : who + " no")
                + " record of endpoint "
                + quote(endpoint.id())
                + " in "
                + own.name()
                + ". Add one, or leave the subject out by a population.");
  }

  /** Whether there is a column of ids, in which every record has its own. */
  private boolean checkOneEach(Records records) {
    if (subject == null || records.field(subject).isEmpty()) {
      return false;
    }
    new Cells(records)
        .check(
            subject,
            (field, i) ->
                field.cell(i).isEmpty() ? "but every row needs a subject. Fill it in." : null);
    return checkOneEach(records, records.ids().orElseThrow()::cell);
  }

  private boolean checkOneEach(Records records, IntFunction<String> identity) {
    Field ids = records.ids().orElseThrow();
    Map<String, Integer> first = new HashMap<>();
    List<Integer> repeats =
        IntStream.range(0, records.size())
            .filter(i -> !ids.cell(i).isEmpty() && first.putIfAbsent(identity.apply(i), i) != null)
            .boxed()
            .toList();
    if (repeats.isEmpty()) {
      return true;
    }
    if (records.ofOneArm()
        || complaints.arms().holdsArms(ids.name())
        || complaints.arms().singlesOut(ids, repeats.stream().mapToInt(i -> i))) {
      complaints
          .faults()
          .add(
              requireNonNull(subject).place(),
              "column "
                  + quote(ids.name())
                  + " of "
                  + ids.file().name()
                  + " has the same subject in several rows. Check that it holds the ids, and select"
                  + " one outcome with \"where\".");
      return false;
    }
    int second = repeats.get(0);
    int earlier = requireNonNull(first.get(identity.apply(second)));
    Place place = ids.place(second);
    String others =
        repeats.size() == 1
            ? ""
            : " So "
                + (repeats.size() == 2 ? "has " : "have ")
                + Records.some(repeats.subList(1, repeats.size()), ids::cell)
                + ".";
    complaints
        .faults()
        .add(
            place,
            "subject "
                + ids.cell(second)
                + " has a second row; the first is "
                + place.unit()
                + " "
                + ids.place(earlier).line()
                + "."
                + others
                + " "
                + ids.file().whatTellsApart(ids.rows()[earlier], ids.rows()[second]));
    return false;
  }

  /**
   * For each of another file's records, its subject's row in the plan's data file; {@link
   * Codes#NONE} if that cannot be told.
   */
  int[] owners(Records events) {
    Name id = requireNonNull(subject);
    Records everyone = Records.all(main, id, complaints);
    return checkOneEach(everyone) && events.field(id).isPresent()
        ? owners(everyone, events, id)
        : IntStream.generate(() -> Codes.NONE).limit(events.size()).toArray();
  }
}
