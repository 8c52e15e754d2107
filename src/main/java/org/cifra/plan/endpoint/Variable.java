package org.cifra.plan.endpoint;

import java.util.List;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;

/** The treatment or a covariate. The treatment's name is that of its column. */
public sealed interface Variable {
  String name();

  String label();

  Name column();

  /** A number, whose effect is given for a rise of {@code per} units. */
  record Numeric(String name, String label, Name column, double per) implements Variable {}

  /**
   * A variable with levels, of which the first is the reference.
   *
   * @param cuts if not empty, the column is a number, and each cut starts the next level
   */
  record Categorical(String name, String label, Name column, List<Level> levels, List<Double> cuts)
      implements Variable {
    /** Stand for those of "levels: all" until the data have been read. */
    public static final List<Level> UNREAD =
        List.of(new Level("?1", "[First level]"), new Level("?2", "[Other levels]"));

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
