package org.cifra.data.read.build;

import java.util.List;
import java.util.function.IntPredicate;
import org.cifra.data.table.Codes;

/**
 * What to keep of a file.
 *
 * @param names the columns that the plan uses; they also help to find the header
 * @param everyColumn whether to keep the other columns too
 * @param records which records to keep, counted from 0
 */
public record Wanted(List<String> names, boolean everyColumn, IntPredicate records) {
  public static final Wanted EVERYTHING = new Wanted(List.of(), true, record -> true);

  public static Wanted columns(List<String> names) {
    return new Wanted(names, false, record -> true);
  }

  /** The places of the named columns in a header. */
  public int[] positionsIn(List<String> header) {
    return names.stream()
        .mapToInt(new Codes(header)::find)
        .filter(i -> i != Codes.NONE)
        .distinct()
        .toArray();
  }
}
