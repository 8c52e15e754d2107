package org.cifra.testing;

import java.nio.file.Path;
import java.util.List;
import org.cifra.data.read.DataFiles;
import org.cifra.data.read.build.Wanted;
import org.cifra.data.table.Table;
import org.cifra.input.Place;
import org.cifra.plan.source.DataSource;

/** Reads a data file by itself. */
public final class Read {
  public static final Path FILES = Path.of("src/test/resources/files");

  private Read() {}

  /** With no names, every column. */
  public static Table read(Path file, String... used) {
    return DataFiles.read(
        new DataSource(file, Place.of("plan"), DataSource.Options.NONE),
        used.length == 0 ? Wanted.EVERYTHING : Wanted.columns(List.of(used)));
  }

  public static List<List<String>> cells(Table table) {
    return table.columns().stream().<List<String>>map(Table.Column::cells).toList();
  }
}
