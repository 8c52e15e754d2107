package org.cifra.init;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cifra.data.read.DataFiles;
import org.cifra.data.read.build.Wanted;
import org.cifra.data.table.DateText;
import org.cifra.data.table.Headers;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Table;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.plan.source.DataSource;
import org.jspecify.annotations.Nullable;

/** A file, with a profile of each column. */
record DataSet(Path path, int rows, List<Profile> columns) {
  static DataSet read(Path path, @Nullable String sheet) {
    Table table =
        DataFiles.read(
            new DataSource(
                path,
                Place.of(path.toString()),
                new DataSource.Options(sheet, null, null, null, null)),
            Wanted.EVERYTHING);
    if (Headers.lacking(table)) {
      throw new Refusal(Place.of(path.toString()), Headers.LACKING);
    }
    int[] rows = table.subjectRows();
    boolean naIsMissing =
        table.columns().stream()
            .map(column -> column.cells().texts())
            .anyMatch(
                texts ->
                    texts.contains("NA")
                        && texts.stream()
                            .anyMatch(
                                text ->
                                    !Double.isNaN(NumberText.either(text))
                                        || DateText.isDate(text)));
    return new DataSet(
        path,
        rows.length,
        table.columns().stream()
            .filter(column -> !table.repeats(column.name()))
            .map(column -> Profile.of(column, rows, naIsMissing))
            .toList());
  }

  /** The first column that fits, trying the patterns of names in their order. */
  Optional<Profile> find(Predicate<Profile> fits, String... names) {
    return Arrays.stream(names)
        .flatMap(name -> columns.stream().filter(column -> column.named(name) && fits.test(column)))
        .findFirst();
  }

  Optional<Profile> find(String... names) {
    return find(column -> true, names);
  }

  /** Whether it has the standard variables of an ADaM time-to-event data set. */
  boolean isAdtte() {
    return Stream.of("USUBJID", "PARAMCD", "AVAL", "CNSR").allMatch(name -> find(name).isPresent());
  }

  /** Whether it has a row for each adverse event, as ADaM's ADAE does. */
  boolean isAdae() {
    return Stream.of("USUBJID", "AEDECOD|AETERM").allMatch(name -> find(name).isPresent());
  }
}
