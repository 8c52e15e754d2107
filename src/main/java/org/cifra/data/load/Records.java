package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.data.table.Headers;
import org.cifra.data.table.Table;
import org.cifra.input.Place;
import org.cifra.input.Plural;
import org.cifra.input.Spelling;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Some subjects' rows in one file, or in two that are joined. A column is sought in their order.
 */
final class Records {
  /** The row that each record has in a file. */
  record Part(DataFile file, int[] rows) {}

  private static final int MOST_NAMED = 5;

  private final List<Part> parts;
  private final @Nullable Name subject;
  private final Complaints complaints;
  private final boolean ofOneArm;
  private final @Nullable Endpoint endpoint;

  private Records(
      List<Part> parts,
      @Nullable Name subject,
      Complaints complaints,
      boolean ofOneArm,
      @Nullable Endpoint endpoint) {
    this.parts = parts;
    this.subject = subject;
    this.complaints = complaints;
    this.ofOneArm = ofOneArm;
    this.endpoint = endpoint;
  }

  /** Without any row of totals or the like. */
  static Records all(DataFile file, @Nullable Name subject, Complaints complaints) {
    Records all =
        new Records(
            List.of(new Part(file, file.table().subjectRows())), subject, complaints, false, null);
    complaints.arms().meet(all);
    return all;
  }

  /** The same, as they are read for an endpoint. */
  Records readFor(Endpoint reader) {
    return new Records(parts, subject, complaints, ofOneArm, reader);
  }

  Optional<Endpoint> endpoint() {
    return Optional.ofNullable(endpoint);
  }

  /**
   * With each record's row in the file of some others, whose columns come after these records' own.
   */
  Records joinedTo(Records others, int[] rows) {
    return new Records(
        List.of(parts.get(0), new Part(others.parts.get(0).file(), rows)),
        subject,
        complaints,
        ofOneArm || others.ofOneArm,
        endpoint);
  }

  /** Whether they were chosen for having one arm, so that to name one of them is to unblind. */
  boolean ofOneArm() {
    return ofOneArm;
  }

  Records asOneArm() {
    return new Records(parts, subject, complaints, true, endpoint);
  }

  /** Such as " for subjects S1, S2" or " on lines 3, 4"; empty where the place says as much. */
  String whose(Field field, List<Integer> chosen) {
    Optional<Field> ids =
        ids()
            .filter(
                other ->
                    !other.name().equalsIgnoreCase(field.name())
                        && !complaints.arms().holdsArms(other.name()));
    if (ofOneArm) {
      return "";
    }
    return ids.filter(id -> chosen.stream().noneMatch(i -> id.cell(i).isEmpty()))
        .map(
            id ->
                (chosen.size() == 1 ? " for subject " : " for subjects ") + some(chosen, id::cell))
        .orElseGet(
            () ->
                chosen.size() == 1
                    ? ""
                    : " on "
                        + field.place(0).unit()
                        + "s "
                        + some(chosen, i -> String.valueOf(field.place(i).line())));
  }

  /** "3 subjects", unless that would be a count by arm. */
  String count(int subjects) {
    return ofOneArm ? "some subjects" : Plural.of(subjects, "subject");
  }

  /** The first few of many, and how many more there are. */
  static String some(List<Integer> records, IntFunction<String> name) {
    return records.stream().limit(MOST_NAMED).map(name::apply).collect(Collectors.joining(", "))
        + (records.size() > MOST_NAMED ? " and " + (records.size() - MOST_NAMED) + " more" : "");
  }

  /**
   * Warns of the chosen records' cells, if there are any.
   *
   * @param finding takes their number, as in "3 subjects"
   * @param advice a sentence without its full stop; the subjects are named after it
   */
  void warn(Field field, int[] chosen, UnaryOperator<String> finding, String advice) {
    if (chosen.length > 0) {
      Records shown =
          complaints.arms().mirrors(field)
                  || complaints.arms().singlesOut(field, IntStream.of(chosen))
              ? asOneArm()
              : this;
      complaints
          .warnings()
          .add(
              shown.ofOneArm ? Place.of(field.place(0).file()) : field.place(chosen[0]),
              finding.apply(shown.count(chosen.length)),
              advice + shown.whose(field, IntStream.of(chosen).boxed().toList()) + ".");
    }
  }

  List<Part> parts() {
    return parts;
  }

  Complaints complaints() {
    return complaints;
  }

  int size() {
    return parts.get(0).rows().length;
  }

  Records select(int[] records) {
    return new Records(
        parts.stream().map(part -> new Part(part.file(), Rows.pick(part.rows(), records))).toList(),
        subject,
        complaints,
        ofOneArm,
        endpoint);
  }

  /** The column in each file that has it. */
  List<Field> everywhere(Name name) {
    return parts.stream()
        .flatMap(
            part ->
                part
                    .file()
                    .table()
                    .column(name.text())
                    .map(column -> new Field(part.file(), column, part.rows()))
                    .stream())
        .toList();
  }

  Optional<Field> ids() {
    return subject == null ? Optional.empty() : everywhere(subject).stream().findFirst();
  }

  /** Each record's subject or, without ids, its place in the file. It holds no other cell. */
  IntFunction<String> names() {
    Optional<Field> ids = ids();
    if (ids.isPresent()) {
      List<String> cells = ids.get().column().cells();
      int[] rows = ids.get().rows();
      return record -> cells.get(rows[record]);
    }
    Table table = parts.get(0).file().table();
    int[] lines = Rows.pick(table.lines(), parts.get(0).rows());
    String unit = table.place(0).unit();
    return record -> unit + " " + lines[record];
  }

  /** The column that the plan names; if there is none, or two, a fault is noted. */
  Optional<Field> field(Name name) {
    for (Part part : parts) {
      Table table = part.file().table();
      if (table.repeats(name.text())) {
        complaints
            .faults()
            .add(
                name.place(),
                part.file().name()
                    + " has more than one column "
                    + quote(name.text())
                    + ". Rename or remove the others.");
        return Optional.empty();
      }
      if (table.column(name.text()).isPresent()) {
        return everywhere(name).stream().findFirst();
      }
    }
    for (Part part : parts) {
      if (part.file().lacksHeader(complaints.arms())) {
        complaints.faults().add(Place.of(part.file().table().place(0).file()), Headers.LACKING);
        return Optional.empty();
      }
    }
    List<String> header =
        parts.stream()
            .flatMap(part -> part.file().table().header().stream())
            .filter(column -> !column.isEmpty())
            .distinct()
            .toList();
    String files =
        parts.stream().map(part -> part.file().name()).collect(Collectors.joining(" or "));
    complaints
        .faults()
        .add(
            name.place(),
            "there is no column "
                + quote(name.text())
                + " in "
                + files
                + ". "
                + Spelling.advice(name.text(), header));
    return Optional.empty();
  }
}
