package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.text.Decimals;
import org.cifra.stats.Rows;

/** Finds the column in which 1.139 stands among 997 and 412, and so must be over a thousand. */
final class Thousands {
  private Thousands() {}

  /** A plan that names the decimal mark has settled it. */
  static void warn(Records records, Field field) {
    if (field.file().source().options().decimal() != null) {
      return;
    }
    // A first look at the different cells clears nearly every column.
    double[] different = field.differentNumbers();
    if (Arrays.stream(different).noneMatch(Thousands::couldBeOne)
        || Arrays.stream(different).noneMatch(x -> whole(x) && x >= 30)) {
      return;
    }
    double[] all = field.whole().numbers();
    double[] broken = Arrays.stream(all).filter(x -> !Double.isNaN(x) && !whole(x)).toArray();
    if (broken.length == 0 || !Arrays.stream(broken).allMatch(x -> x > 1 && whole(1000 * x))) {
      return;
    }
    // A spreadsheet drops the last zero of 1.140, so not all need have three decimals.
    long threes = Arrays.stream(broken).filter(Thousands::couldBeOne).count();
    double largest = Arrays.stream(broken).max().orElseThrow();
    double[] plain = Arrays.stream(all).filter(Thousands::whole).sorted().toArray();
    if (2 * threes < broken.length
        || plain.length == 0
        || plain[plain.length - 1] >= 1000
        || plain[plain.length / 2] < Math.max(30, 2 * largest)) {
      return;
    }
    double[] own = field.numbers();
    String other =
        field.file().notation().mark() == DataSource.DecimalMark.POINT ? "comma" : "point";
    records.warn(
        field,
        Rows.where(own.length, i -> !Double.isNaN(own[i]) && !whole(own[i])),
        count ->
            "column "
                + quote(field.name())
                + " has numbers that look like thousands, beside whole ones up to "
                + Decimals.plain(plain[plain.length - 1])
                + ", for "
                + count
                + ". They are read as decimals, of "
                + Decimals.plain(largest)
                + " at most.",
        "If they are decimals, say so with \"decimal\" beside this \"file\". If not, give"
            + " \"decimal: "
            + other
            + "\" for a text file, or write them without the mark");
  }

  private static boolean couldBeOne(double x) {
    return x > 1 && whole(1000 * x) && !whole(100 * x);
  }

  private static boolean whole(double x) {
    return Math.abs(x - Math.rint(x)) < 1e-7;
  }
}
