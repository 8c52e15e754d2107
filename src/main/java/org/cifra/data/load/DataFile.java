package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.Trial;
import org.cifra.data.read.DataFiles;
import org.cifra.data.read.build.HeaderGuess;
import org.cifra.data.read.build.Wanted;
import org.cifra.data.table.Headers;
import org.cifra.data.table.Notation;
import org.cifra.data.table.Table;
import org.cifra.input.Faults;
import org.cifra.plan.source.DataSource;

/**
 * A file that has been read, and how it writes numbers and dates.
 *
 * @param placeholders those of its dates that stand for none, as counts of days
 * @param outlying those that may
 */
record DataFile(
    DataSource source,
    Wanted wanted,
    Table table,
    Notation notation,
    Set<Long> placeholders,
    Set<Long> outlying) {
  /** Columns that say which outcome a row is of. */
  private static final Pattern TELLING =
      Pattern.compile("(?i)PARAMCD|PARAM|ANL01FL|.*(endpoint|outcome|etype).*");

  static DataFile read(DataSource source, ColumnUses uses, Faults faults) {
    Wanted wanted = Wanted.columns(uses.all());
    Table table = DataFiles.read(source, wanted);
    Function<List<String>, List<Table.Column>> columns =
        names -> names.stream().flatMap(name -> table.column(name).stream()).toList();
    WrongEncoding.check(
        table, source, Stream.concat(uses.all().stream(), uses.codes().stream()).toList(), faults);
    List<Table.Column> dates = columns.apply(uses.dates());
    Notation notation =
        Notation.of(table, source.options(), columns.apply(uses.numbers()), dates, faults);
    NavigableSet<Long> days = new TreeSet<>();
    for (Table.Column column : dates) {
      IntStream.range(0, column.cells().texts().size())
          .mapToDouble(text -> notation.day(column, text))
          .filter(Double::isFinite)
          .forEach(day -> days.add((long) day));
    }
    return new DataFile(
        source,
        wanted,
        table,
        notation,
        PlaceholderDates.among(days),
        PlaceholderDates.doubtfulAmong(days));
  }

  String name() {
    return table.file().name();
  }

  Trial.Source described() {
    return new Trial.Source(
        source,
        table.file(),
        table.rows() - table.nonSubjectRows().size(),
        table.rows(),
        Stream.concat(Stream.of(table.how()), notation.how().stream()).toList(),
        table.layout(),
        notation);
  }

  /**
   * Reads two records again, whole, and says in which columns they differ. Other cells than those
   * that name an outcome are not shown, as they could be arms.
   */
  String whatTellsApart(int first, int second) {
    Table pair =
        DataFiles.read(
            source,
            new Wanted(wanted.names(), true, record -> record == first || record == second));

    return pair.columns().stream()
        .filter(column -> !column.cells().get(0).equals(column.cells().get(1)))
        .sorted(
            Comparator.comparing((Table.Column column) -> !TELLING.matcher(column.name()).matches())
                .thenComparing(column -> table.column(column.name()).isPresent()))
        .findFirst()
        .map(
            column ->
                "Column "
                    + quote(column.name())
                    + " tells them apart. If each row is a different outcome, select one in the"
                    + " endpoint, as in: where: {"
                    + column.name()
                    + ": "
                    + (TELLING.matcher(column.name()).matches() ? column.cells().get(0) : "...")
                    + "}. Otherwise correct the data.")
        .orElse("The rows are the same in every column. Remove one.");
  }

  /** Whether a subject's row has been taken for the header, which must then not be shown. */
  boolean lacksHeader(ArmSecrecy arms) {
    return table.columns().size() < 2
        && Headers.canBeLacking(table)
        && (table.header().stream().anyMatch(arms::namesAnArm)
            || Headers.lacking(
                DataFiles.read(
                    source,
                    new Wanted(wanted.names(), true, record -> record < HeaderGuess.ROWS))));
  }
}
