package org.cifra.plan.read;

import java.util.List;
import java.util.Optional;
import org.cifra.plan.text.Name;

/** What a plan may leave to its data. */
public interface ColumnFacts {
  ColumnFacts NO_DATA =
      new ColumnFacts() {
        @Override
        public Optional<String> label(Name column) {
          return Optional.empty();
        }

        @Override
        public Optional<List<String>> codes(Name column) {
          return Optional.empty();
        }
      };

  /** The column's label in its file. */
  Optional<String> label(Name column);

  /** Its different cells that are not missing, in order; empty if no file has it. */
  Optional<List<String>> codes(Name column);
}
