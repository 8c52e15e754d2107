package org.cifra.data.load;

import static java.util.Objects.requireNonNull;
import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.data.AdverseEvents;
import org.cifra.data.Cohort;
import org.cifra.data.Trial;
import org.cifra.data.table.Codes;
import org.cifra.input.Place;
import org.cifra.input.Plural;
import org.cifra.plan.Plan;
import org.cifra.plan.Safety;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;

/** Joins the records of adverse events to their subjects' follow-up, and accounts for every one. */
final class AdverseEventLoader {
  private final Safety safety;
  private final Map<AdverseEvents.Fate, Integer> accounts = new EnumMap<>(AdverseEvents.Fate.class);

  // The records that are still in play, and each one's subject among the follow-up's records.
  private Records records;
  private int[] owner;

  private AdverseEventLoader(Safety safety, Records records, int[] owner) {
    this.safety = safety;
    this.records = records;
    this.owner = owner;
  }

  static AdverseEvents load(Plan plan, Join join, Records all, Predicate<Name> inSomeFile) {
    Safety safety = requireNonNull(plan.safety());
    Join.Joined joined = join.of(safety.followUp());
    Trial.EndpointData followed = EndpointLoader.load(plan, safety.followUp(), joined, inSomeFile);
    Records subjects = EndpointLoader.entered(plan, safety.followUp(), joined);
    join.checkAsides(all.parts().get(0).file(), safety.where());
    int[] rows = subjects.parts().get(0).rows();
    AdverseEventLoader loader =
        new AdverseEventLoader(
            safety,
            all,
            Arrays.stream(join.owners(all)).map(row -> Arrays.binarySearch(rows, row)).toArray());
    new Selection(all).check(safety.where(), "They are left out of the adverse events");
    loader.keep(new Selection(all).meeting(safety.where()), AdverseEvents.Fate.NOT_SELECTED);
    loader.keep(
        Rows.where(loader.owner.length, i -> loader.owner[i] >= 0),
        AdverseEvents.Fate.OUTSIDE_POPULATION);
    return loader.inFollowUp(
        followed,
        new EndpointTimes(subjects, safety.followUp(), plan)
            .timesIn(loader.records, safety.onset(), loader.owner));
  }

  private void keep(int[] kept, AdverseEvents.Fate ofTheRest) {
    accounts.put(ofTheRest, owner.length - kept.length);
    records = records.select(kept);
    owner = Rows.pick(owner, kept);
  }

  private AdverseEvents inFollowUp(Trial.EndpointData followed, double[] onset) {
    Cohort cohort = followed.cohort();
    int[] place = new int[cohort.size()];
    IntStream.range(0, cohort.size()).forEach(i -> place[cohort.record(i)] = i);
    int[] subject = Rows.pick(place, owner);
    int[] undated = Rows.where(onset.length, i -> Double.isNaN(onset[i]));
    records
        .field(safety.onset())
        .ifPresent(
            field ->
                warn(
                    field,
                    undated,
                    count ->
                        "column "
                            + quote(field.name())
                            + " has no onset for "
                            + count
                            + " of adverse events, which the analysis leaves out.",
                    "Impute the dates as the analysis plan lays down"));
    int before = Rows.where(onset.length, i -> onset[i] < 0).length;
    int[] counted =
        Rows.where(
            onset.length,
            i -> onset[i] >= 0 && !Times.after(onset[i], cohort.outcomes().time()[subject[i]]));
    keep(counted, AdverseEvents.Fate.AFTER);
    accounts.putAll(
        Map.of(
            AdverseEvents.Fate.NO_ONSET,
            undated.length,
            AdverseEvents.Fate.BEFORE,
            before,
            AdverseEvents.Fate.AFTER,
            onset.length - undated.length - before - counted.length,
            AdverseEvents.Fate.COUNTED,
            counted.length));
    return new AdverseEvents(
        followed, Rows.pick(subject, counted), Rows.pick(onset, counted), groups(), accounts);
  }

  /** It names no subject, since who has such records can follow from the arm. */
  private void warn(Field field, int[] chosen, UnaryOperator<String> finding, String advice) {
    if (chosen.length > 0) {
      records
          .complaints()
          .warnings()
          .add(
              Place.of(field.place(0).file()),
              finding.apply(Plural.of(chosen.length, "record")),
              advice + ".");
    }
  }

  private List<AdverseEvents.Group> groups() {
    List<AdverseEvents.Group> groups =
        new ArrayList<>(
            List.of(
                new AdverseEvents.Group(
                    AdverseEvents.Kind.ANY, "", "", "", Rows.all(records.size()))));
    for (Safety.EventSet set : safety.sets()) {
      new Selection(records).check(set.where(), "They are left out of the set " + quote(set.id()));
      groups.add(
          new AdverseEvents.Group(
              AdverseEvents.Kind.SET,
              set.id(),
              set.label(),
              "",
              new Selection(records).meeting(set.where())));
    }
    Optional<Field> system = Optional.ofNullable(safety.system()).flatMap(records::field);
    system.ifPresent(
        field ->
            byText(field)
                .forEach(
                    (text, events) ->
                        groups.add(
                            new AdverseEvents.Group(
                                AdverseEvents.Kind.SYSTEM, text, text, "", events))));
    records
        .field(safety.term())
        .ifPresent(
            field ->
                byText(field)
                    .forEach(
                        (text, events) ->
                            groups.add(
                                new AdverseEvents.Group(
                                    AdverseEvents.Kind.TERM,
                                    text,
                                    text,
                                    system.map(own -> commonest(own, events)).orElse(""),
                                    events))));
    return groups;
  }

  /** In the order of the texts. Records that have not been coded are a group with no text. */
  private Map<String, int[]> byText(Field field) {
    Map<String, int[]> groups = new TreeMap<>();
    IntStream.range(0, records.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> text(field, i)))
        .forEach((text, events) -> groups.put(text, events.stream().mapToInt(i -> i).toArray()));
    warn(
        field,
        groups.getOrDefault("", new int[0]),
        count ->
            "column "
                + quote(field.name())
                + " is empty for "
                + count
                + " of adverse events. They are shown as not coded.",
        "Code them");
    Map<String, String> spellings = new HashMap<>();
    for (String text : groups.keySet()) {
      String twin = spellings.putIfAbsent(Codes.spelling(text), text);
      if (twin != null) {
        records
            .complaints()
            .warnings()
            .add(
                Place.of(field.place(0).file()),
                "column "
                    + quote(field.name())
                    + " has both "
                    + quote(twin)
                    + " and "
                    + quote(text)
                    + ", which are counted apart.",
                "Spell them alike.");
      }
    }
    return groups;
  }

  private static String text(Field field, int record) {
    return field.missing(record) ? "" : field.cell(record);
  }

  private static String commonest(Field field, int[] events) {
    Map<String, Long> counts =
        Arrays.stream(events)
            .mapToObj(i -> text(field, i))
            .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
