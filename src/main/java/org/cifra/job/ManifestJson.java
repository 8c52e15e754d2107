package org.cifra.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.TrialResults;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.plan.HouseStyle;

/** Writes and reads manifest.json. */
public final class ManifestJson {
  private static final int FORMAT = 1;
  private static final JsonFactory JSON = new JsonFactory();

  /** The file's values, by their JSON Pointers, such as "/inputs/0/file". */
  private final Map<String, String> values = new HashMap<>();

  private ManifestJson(Path file) throws IOException {
    try (JsonParser json = JSON.createParser(file.toFile())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue()) {
          values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    }
  }

  static byte[] write(Manifest manifest) throws IOException {
    StringWriter text = new StringWriter();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(lines)
              .withArrayIndenter(lines));
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("cifra", manifest.version());
      json.writeStringField("audience", manifest.audience().keyword());
      json.writeBooleanField("shells", manifest.shells());
      writeIfAny(json, "date", Objects.toString(manifest.date(), ""));
      json.writeFieldName("formats");
      json.writeArray(
          manifest.forms().stream().map(ReportFile::keyword).toArray(String[]::new),
          0,
          manifest.forms().size());
      writeIfAny(json, "detail", manifest.detail() == null ? "" : manifest.detail().keyword());
      write(json, "inputs", manifest.inputs());
      write(json, "templates", manifest.templates());
      write(json, "outputs", manifest.outputs());
      if (manifest.linearisation() != null) {
        json.writeStringField("pdf-linearised-by", manifest.linearisation().tool());
        json.writeStringField("pdf-sha256-before", manifest.linearisation().sha256Before());
      }
      json.writeEndObject();
    }
    return (text + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static void write(JsonGenerator json, String name, List<Manifest.Entry> entries)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Manifest.Entry entry : entries) {
      json.writeStartObject();
      writeIfAny(json, "role", entry.role());
      json.writeStringField("file", entry.file());
      writeIfAny(json, "sha256", entry.sha256());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeIfAny(JsonGenerator json, String name, String value) throws IOException {
    if (!value.isEmpty()) {
      json.writeStringField(name, value);
    }
  }

  /** Whether something else has this name. A damaged manifest still counts as one. */
  static boolean isSomeoneElses(Path file) throws IOException {
    return Files.isRegularFile(file)
        && !new String(Files.readAllBytes(file), StandardCharsets.UTF_8).contains("\"cifra\":");
  }

  public static Manifest read(Path file) {
    Place place = Place.of(file.toString());
    try {
      ManifestJson json = new ManifestJson(file);
      if (Integer.parseInt(json.text("/format")) > FORMAT) {
        throw new Refusal(
            place,
            "the manifest has format "
                + json.text("/format")
                + ", and this release reads format "
                + FORMAT
                + ". Use a later release of Cifra.");
      }
      return json.manifest();
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      throw new Refusal(
          place, "this is damaged, or is not Cifra's manifest. Restore it from a copy.");
    }
  }

  private Manifest manifest() {
    Manifest manifest =
        new Manifest(
            text("/cifra"),
            TrialResults.Audience.valueOf(text("/audience").toUpperCase(Locale.ROOT)),
            Boolean.parseBoolean(text("/shells")),
            text("/date").isEmpty() ? null : LocalDate.parse(text("/date")),
            items("/formats", "")
                .map(item -> ReportFile.valueOf(text(item).toUpperCase(Locale.ROOT)))
                .toList(),
            text("/detail").isEmpty()
                ? null
                : HouseStyle.Detail.valueOf(
                    text("/detail").toUpperCase(Locale.ROOT).replace('-', '_')),
            entries("/inputs"),
            entries("/templates"),
            entries("/outputs"),
            text("/pdf-linearised-by").isEmpty()
                ? null
                : new Manifest.Linearisation(
                    text("/pdf-linearised-by"), text("/pdf-sha256-before")));
    if (manifest.inputs().isEmpty()
        || manifest.outputs().isEmpty()
        || manifest.outputs().stream()
            .anyMatch(output -> !output.file().matches("([a-z]+/)?[a-z][a-z0-9.-]*"))) {
      throw new IllegalArgumentException("not the files of a report");
    }
    return manifest;
  }

  private List<Manifest.Entry> entries(String list) {
    return items(list, "/file")
        .map(
            item ->
                new Manifest.Entry(
                    text(item + "/role"), text(item + "/file"), text(item + "/sha256")))
        .toList();
  }

  private Stream<String> items(String list, String member) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> list + "/" + i)
        .takeWhile(item -> values.containsKey(item + member));
  }

  private String text(String pointer) {
    return values.getOrDefault(pointer, "");
  }
}
