package org.cifra.report.template;

import freemarker.template.TemplateException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.input.Limits;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.input.Resources;
import org.cifra.input.SystemFiles;
import org.cifra.input.Warning;
import org.cifra.stats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The text of every template: the built-in ones, with any of a user's folder in their place.
 * Nothing else can be included.
 */
public final class TemplateSet {
  private static final List<String> BUILT_IN = Resources.under("templates");
  private static final Pattern CLOCK = Pattern.compile("(?<![\\w)\\].])\\.now\\b");
  private static final int MOST_FILES = 200;
  private static final int DEEPEST = 3;

  /** Sets a user's file apart from the built-in one of its name, where both are loaded. */
  public static final String OWN_PREFIX = "own/";

  /**
   * One template.
   *
   * @param file the user's, or null if it is built in
   */
  public record Source(String name, byte[] content, @Nullable Path file) {
    public String text() {
      return new String(content, StandardCharsets.UTF_8).replaceFirst("^\\uFEFF", "");
    }
  }

  private final Map<String, Source> sources = new TreeMap<>();

  private TemplateSet() {
    BUILT_IN.forEach(
        name -> sources.put(name, new Source(name, Resources.bytes("templates/" + name), null)));
  }

  public static TemplateSet builtIn() {
    return new TemplateSet();
  }

  /** Takes the folder's .ftlh, .ftl and .css files. */
  public static TemplateSet overriddenBy(Path folder) {
    Place place = Place.of(folder.toString());
    if (!Files.isDirectory(folder)) {
      throw new Refusal(
          place,
          "there is no such folder of templates. \"cifra templates " + folder + "\" writes one.");
    }
    TemplateSet set = new TemplateSet();
    try (Stream<Path> files = Files.walk(folder.toRealPath(), DEEPEST)) {
      for (Path found :
          files
              .filter(
                  file ->
                      file.toString().matches(".*\\.(ftlh?|css)")
                          && !Files.isDirectory(file)
                          && !SystemFiles.is(file))
              .sorted()
              .limit(MOST_FILES)
              .toList()) {
        set.add(folder, folder.toRealPath().relativize(found));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(
          place,
          "the templates cannot be read ("
              + e.getMessage()
              + "). Check their permissions and links.");
    }
    if (set.own().noneMatch(source -> BUILT_IN.contains(source.name))) {
      throw new Refusal(
          place,
          "no file here has the name of a template, such as report.css or words/summary.ftl."
              + " \"cifra templates\" writes them all.");
    }
    return set;
  }

  private void add(Path folder, Path relative) throws IOException {
    Path file = folder.resolve(relative);
    if (!file.toRealPath().startsWith(folder.toRealPath())) {
      throw new Refusal(
          Place.of(file.toString()),
          "this links to a file outside the folder of templates. Copy that file here instead.");
    }
    if (!Files.isRegularFile(file) || Files.size(file) > Limits.PLAN_BYTES) {
      throw new Refusal(
          Place.of(file.toString()),
          "this is not a file of up to 1 MB, as a template must be. Move it away.");
    }
    String name = relative.toString().replace(File.separatorChar, '/');
    Source source = new Source(name, Files.readAllBytes(file), file);
    if (source.text().indexOf('\uFFFD') >= 0) {
      throw new Refusal(
          Place.of(file.toString()), "this template is not in UTF-8. Save it as that.");
    }
    sources.put(name, source);
  }

  /** By name. */
  public List<Source> sources() {
    return List.copyOf(sources.values());
  }

  /** Of the user's own templates. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    for (Source source : own().filter(one -> !one.name.endsWith(".css")).toList()) {
      List<String> lines =
          Pattern.compile("(?s)<#--.*?-->")
              .matcher(source.text())
              .replaceAll(comment -> comment.group().replaceAll("[^\\n]", ""))
              .lines()
              .toList();
      for (int line : Rows.where(lines.size(), i -> CLOCK.matcher(lines.get(i)).find())) {
        warnings.add(
            new Warning(
                place(source.name, line + 1),
                "",
                "\".now\" reads the clock, so every run gives another report, and it will not"
                    + " verify. Give the plan's \"study\" a \"date\" instead."));
      }
    }
    return warnings;
  }

  public Stream<Source> own() {
    return sources.values().stream().filter(source -> source.file != null);
  }

  /** Where a line of a template is, as the user would name it. */
  public Place place(String name, int line) {
    Source source = sources.get(name);
    return new Place(
        source == null || source.file == null ? name + " (built in)" : source.file.toString(),
        line);
  }

  /**
   * For a mistake that shows only in the output: the first line of the user's own that holds the
   * clue, or else the first that is their own.
   */
  Place blame(String clue) {
    List<Place> changed = new ArrayList<>();
    for (Source source : own().toList()) {
      Set<String> original =
          BUILT_IN.contains(source.name)
              ? Resources.text("templates/" + source.name).lines().collect(Collectors.toSet())
              : Set.of();
      List<String> lines = source.text().lines().toList();
      for (int line : Rows.where(lines.size(), i -> !original.contains(lines.get(i)))) {
        if (lines.get(line).contains(clue)) {
          return place(source.name, line + 1);
        }
        changed.add(place(source.name, line + 1));
      }
      if (!lines.containsAll(original)) {
        changed.add(place(source.name, 0));
      }
    }
    return changed.isEmpty() ? place(own().findFirst().orElseThrow().name, 0) : changed.get(0);
  }

  /** The user's to mend, if any template is theirs. */
  public RuntimeException mistake(Place place, String message) {
    String brief =
        message
            .strip()
            .replaceFirst("(?s)\\s*(Was expecting|The name was interpreted|\\n----).*", "")
            .replaceAll("\\s+", " ")
            .replaceFirst("[.:]$", "");
    return own().findAny().isEmpty()
        ? new IllegalStateException("the built-in templates failed at " + place + ": " + message)
        : new Refusal(
            place,
            "this template has a mistake: "
                + brief
                + ". Correct it, or remove the file to use the built-in one.");
  }

  public RuntimeException mistake(TemplateException e) {
    RuntimeException mistake =
        mistake(
            place(
                String.valueOf(e.getTemplateSourceName()).replaceFirst("^" + OWN_PREFIX, ""),
                Objects.requireNonNullElse(e.getLineNumber(), 0)),
            e.getMessageWithoutStackTop());
    if (mistake instanceof IllegalStateException) {
      mistake.initCause(e);
    }
    return mistake;
  }
}
