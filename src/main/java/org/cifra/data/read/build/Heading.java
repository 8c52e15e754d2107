package org.cifra.data.read.build;

import java.util.Map;

/**
 * What a file says of a column.
 *
 * @param label empty if it has none
 * @param valueLabels the label of each code that has one
 */
public record Heading(String name, String label, Map<String, String> valueLabels) {
  public Heading(String name, String label) {
    this(name, label, Map.of());
  }
}
