package org.cifra.plan.endpoint;

import java.util.List;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Keyword;
import org.cifra.plan.text.Name;

/** The treatment or a covariate. The treatment's name is that of its column. */
public sealed interface Variable {
  String name();

  String label();

  Name column();

  /** What stands in for a missing value. */
  enum Missing implements Keyword {
    LEFT_OUT,
    MEAN,
    COMMONEST,
    LEVEL
  }

  default Missing missing() {
    return Missing.LEFT_OUT;
  }

  /** The same, with its missing values left as they are. */
  default Variable asRecorded() {
    return this;
  }

  default boolean isSpline() {
    return false;
  }

  /**
   * The knots of a restricted cubic spline. There are none for a straight line.
   *
   * @param places empty if they are Harrell's quantiles of the data
   */
  record Knots(int count, List<Double> places) {
    public static final Knots NONE = new Knots(0, List.of());
  }

  /** A number, whose effect is given for a rise of {@code per} units unless it is a spline. */
  record Numeric(String name, String label, Name column, double per, Knots knots, Missing missing)
      implements Variable {
    public Numeric(String name, String label, Name column, double per) {
      this(name, label, column, per, Knots.NONE, Missing.LEFT_OUT);
    }

    @Override
    public Numeric asRecorded() {
      return new Numeric(name, label, column, per, knots, Missing.LEFT_OUT);
    }

    @Override
    public boolean isSpline() {
      return knots.count > 0;
    }
  }

  /**
   * A variable with levels, of which the first is the reference.
   *
   * @param cuts if not empty, the column is a number, and each cut starts the next level
   */
  record Categorical(
      String name,
      String label,
      Name column,
      List<Level> levels,
      List<Double> cuts,
      Missing missing)
      implements Variable {
    /** Stand for those of "levels: all" until the data have been read. */
    public static final List<Level> UNREAD =
        List.of(new Level("?1", "[First level]"), new Level("?2", "[Other levels]"));

    /** The last level under "missing: level". */
    public static final Level UNKNOWN = new Level("missing", "Missing", List.of());

    public Categorical(
        String name, String label, Name column, List<Level> levels, List<Double> cuts) {
      this(name, label, column, levels, cuts, Missing.LEFT_OUT);
    }

    @Override
    public Categorical asRecorded() {
      return new Categorical(
          name,
          label,
          column,
          missing == Missing.LEVEL ? levels.subList(0, levels.size() - 1) : levels,
          cuts);
    }

    public Level reference() {
      return levels.get(0);
    }

    /** The place of the level that a number is cut into. */
    public int levelOf(double x) {
      int level = 0;
      while (level < cuts.size() && x >= cuts.get(level)) {
        level++;
      }
      return level;
    }

    /** The levels that are compared with the reference. */
    public List<Level> compared() {
      return levels.subList(1, levels.size());
    }
  }

  /** An internal covariate: 0 up to and including its time of onset, and 1 after it. */
  record Onset(String name, String label, Occurrence occurrence) implements Variable {
    @Override
    public Name column() {
      return occurrence.at();
    }

    /** The covariate fixed at its value at an endpoint's landmark. */
    public Categorical atLandmark() {
      return new Categorical(
          name,
          label + " before the landmark",
          column(),
          List.of(new Level("0", "No"), new Level("1", "Yes")),
          List.of());
    }
  }
}
