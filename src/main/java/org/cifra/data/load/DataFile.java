package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.data.Trial;
import org.cifra.data.read.DataFiles;
import org.cifra.data.read.Wanted;
import org.cifra.data.table.Notation;
import org.cifra.data.table.Table;
import org.cifra.input.Faults;
import org.cifra.input.Spelling;
import org.cifra.plan.DataSource;

/** A file that has been read, and how it writes numbers and dates. */
record DataFile(DataSource source, Wanted wanted, Table table, Notation notation) {

  static DataFile read(DataSource source, ColumnUses uses, Faults faults) {
    Wanted wanted = Wanted.columns(uses.all());
    Table table = DataFiles.read(source, wanted);
    Function<List<String>, List<Table.Column>> columns =
        names -> names.stream().flatMap(name -> table.column(name).stream()).toList();
    return new DataFile(
        source,
        wanted,
        table,
        Notation.of(
            table,
            source.options(),
            columns.apply(uses.numbers()),
            columns.apply(uses.dates()),
            faults));
  }

  String name() {
    return table.file().name();
  }

  Trial.Source described() {
    return new Trial.Source(
        source,
        table.file(),
        table.rows(),
        Stream.concat(Stream.of(table.how()), notation.how().stream()).toList(),
        table.layout(),
        notation);
  }

  /** Reads two records again, whole, and says in which columns they differ. */
  String whatTellsApart(int first, int second) {
    Table pair =
        DataFiles.read(
            source,
            new Wanted(wanted.names(), true, record -> record == first || record == second));
    List<String> telling = List.of("PARAMCD", "PARAM", "ANL01FL");
    return pair.columns().stream()
        .filter(column -> !column.cells().get(0).equals(column.cells().get(1)))
        .sorted(
            Comparator.comparing(
                    (Table.Column column) ->
                        !telling.contains(column.name().toUpperCase(Locale.ROOT)))
                .thenComparing(column -> table.column(column.name()).isPresent()))
        .findFirst()
        .map(
            column ->
                "Column "
                    + quote(column.name())
                    + " tells them apart ("
                    + Spelling.list(column.cells())
                    + "). If each row is a different outcome, select one in the endpoint, as in:"
                    + " where: {"
                    + column.name()
                    + ": "
                    + column.cells().get(0)
                    + "}. Otherwise correct the data.")
        .orElse("The rows are the same in every column. Remove one.");
  }
}
