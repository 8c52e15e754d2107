package org.cifra.catalogue;

import java.util.stream.Collectors;
import org.cifra.input.Resources;

/** The plan's JSON Schema, in which the names that may be skipped are the catalogue's. */
public final class PlanSchema {
  private PlanSchema() {}

  public static String text() {
    return Resources.text("plan.schema.json")
        .replaceFirst(
            "(?s)(\"skip\": \\{.*?\"enum\": \\[).*?]",
            Catalogue.names().skippable().stream()
                .map(name -> '"' + name.keyword() + '"')
                .collect(Collectors.joining(", ", "$1", "]")));
  }
}
