package org.cifra.plan;

import java.util.List;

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
    public Level reference() {
      return levels.get(0);
    }

    /** The levels that are compared with the reference. */
    public List<Level> compared() {
      return levels.subList(1, levels.size());
    }
  }
}
