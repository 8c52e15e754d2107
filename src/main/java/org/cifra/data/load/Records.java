package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Table;
import org.cifra.input.Spelling;
import org.cifra.plan.Condition;
import org.cifra.plan.Name;
import org.cifra.stats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Some subjects' rows in one file, or in two that are joined. A column is sought in their order.
 */
final class Records {
  /** The row that each record has in a file. */
  record Part(DataFile file, int[] rows) {}

  private final List<Part> parts;
  private final @Nullable Name subject;
  private final Complaints complaints;

  Records(List<Part> parts, @Nullable Name subject, Complaints complaints) {
    this.parts = parts;
    this.subject = subject;
    this.complaints = complaints;
  }

  static Records all(DataFile file, @Nullable Name subject, Complaints complaints) {
    return new Records(List.of(new Part(file, Rows.all(file.table().rows()))), subject, complaints);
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
        complaints);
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

  /**
   * The records that meet every condition; none if it cannot be told, so no false faults follow.
   */
  int[] meeting(List<Condition> conditions) {
    int[] kept = Rows.all(size());
    for (Condition condition : conditions) {
      Optional<Field> field = field(condition.column());
      Codes codes = new Codes(condition.codeTexts());
      int[] found = field.map(column -> column.codes(codes)).orElse(new int[0]);
      kept = Arrays.stream(kept).filter(i -> field.isPresent() && found[i] != Codes.NONE).toArray();
      field.ifPresent(column -> warnOfUnusedCodes(condition, column, codes));
    }
    return kept;
  }

  /** The same, where it is a fault for a condition to leave nobody. */
  Records restrictedTo(List<Condition> conditions, String what) {
    Records kept = this;
    for (Condition condition : conditions) {
      Records before = kept;
      kept = kept.select(kept.meeting(List.of(condition)));
      if (kept.size() == 0 && before.size() > 0) {
        before
            .field(condition.column())
            .ifPresent(
                field ->
                    complaints
                        .faults()
                        .add(
                            condition.column().place(),
                            "no subject is left in "
                                + what
                                + " when "
                                + quote(field.column().name())
                                + " must be one of "
                                + Spelling.list(condition.codeTexts())
                                + ". Check the codes: the column holds "
                                + held(field)
                                + "."));
      }
    }
    return kept;
  }

  private void warnOfUnusedCodes(Condition condition, Field field, Codes codes) {
    int[] seen =
        new Field(field.file(), field.column(), Rows.all(field.file().table().rows())).codes(codes);
    for (int code : Rows.where(condition.codes().size(), index -> Rows.count(seen, index) == 0)) {
      Name unused = condition.codes().get(code);
      complaints
          .warnings()
          .add(
              unused.place(),
              "no row has "
                  + quote(unused.text())
                  + " in column "
                  + quote(field.column().name())
                  + ". Check the code: the column holds "
                  + held(field)
                  + ".");
    }
  }

  private static String held(Field field) {
    return Spelling.list(field.column().cells().texts().stream().distinct().limit(100).toList());
  }
}
