package org.cifra.plan;

import java.util.List;

/** The column holds one of the codes. */
public record Condition(Name column, List<Name> codes) {
  public List<String> codeTexts() {
    return codes.stream().map(Name::text).toList();
  }
}
