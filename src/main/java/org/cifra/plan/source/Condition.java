package org.cifra.plan.source;

import java.util.List;
import org.cifra.plan.text.Name;

/** The column holds one of the codes. */
public record Condition(Name column, List<Name> codes) {
  public List<String> codeTexts() {
    return codes.stream().map(Name::text).toList();
  }
}
