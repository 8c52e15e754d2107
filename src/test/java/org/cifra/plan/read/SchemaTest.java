package org.cifra.plan.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cifra.catalogue.PlanSchema;
import org.cifra.testing.Snapshot;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps the schema in step with the parser, which names what it allows when given what it does not.
 */
class SchemaTest {
  private static final Path FILE = Path.of("docs/plan.schema.json");
  private static final String NONSENSE = "qqqqqqqqqqqqqqqq";

  @TempDir Path folder;
  private int compared;

  @Test
  void theParserAllowsTheVeryKeysAndChoicesOfTheSchema() throws IOException {
    compare(new ObjectMapper().readTree(FILE.toFile()), yaml -> yaml);
    assertThat(compared).isGreaterThan(12);
  }

  /** The context puts a piece of YAML where this part of the schema applies. */
  private void compare(JsonNode schema, UnaryOperator<String> context) {
    if (schema.has("properties")) {
      List<String> keys =
          schema.get("properties").properties().stream().map(Map.Entry::getKey).toList();
      assertThat(allowed(context.apply("{" + NONSENSE + ": 1}")))
          .containsExactlyInAnyOrderElementsOf(keys);
      keys.forEach(
          key ->
              compare(
                  schema.get("properties").get(key),
                  yaml -> context.apply("{" + key + ": " + yaml + "}")));
    } else if (schema.has("enum")) {
      assertThat(allowed(context.apply(NONSENSE)))
          .containsExactlyInAnyOrderElementsOf(
              schema.get("enum").valueStream().map(JsonNode::asText).toList());
    } else if (schema.has("items")) {
      compare(schema.get("items"), yaml -> context.apply("[" + yaml + "]"));
    } else if (schema.path("additionalProperties").isObject()) {
      compare(schema.get("additionalProperties"), yaml -> context.apply("{name: " + yaml + "}"));
    }
  }

  private List<String> allowed(String plan) {
    compared++;
    String fault =
        new Study(folder)
            .faults(plan, "").stream()
                .filter(text -> text.contains(NONSENSE))
                .findFirst()
                .orElseThrow();
    return Pattern.compile("\"([^\"]+)\"")
        .matcher(fault.substring(fault.indexOf("Use one of")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void everyExampleIsValidAndAMisspellingIsNot() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Files.readString(FILE));
    File[] plans = new File("analysis-plans").listFiles((parent, name) -> name.endsWith(".yaml"));
    assertThat(plans).hasSizeGreaterThan(3);
    for (File plan : plans) {
      assertThat(schema.validate(Files.readString(plan.toPath()), InputFormat.YAML))
          .as(plan.getName())
          .isEmpty();
    }
    assertThat(schema.validate(Study.PLAN.replace("adjust", "ajust"), InputFormat.YAML)).hasSize(1);
  }

  @Test
  void thePublishedSchemaHasTheCataloguesNames() throws IOException {
    Snapshot.check(FILE, PlanSchema.text());
  }
}
