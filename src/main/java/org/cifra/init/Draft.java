package org.cifra.init;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifra.plan.YamlText;

/** The text of a plan as it is being written, and the columns that have found a use in it. */
final class Draft {
  /** Stands where nothing could be guessed. No data have it, so the plan is refused until then. */
  static final String UNKNOWN = "FILL-IN";

  private static final int COMMENT_COLUMN = 44;

  private final StringBuilder text = new StringBuilder();
  private final Set<String> used = new HashSet<>();

  void line(String line) {
    text.append(line).append('\n');
  }

  void comment(String line, String comment) {
    line(
        line
            + " ".repeat(Math.max(2, COMMENT_COLUMN - line.length()))
            + "# "
            + comment.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
  }

  void guess(String line, String why) {
    comment(line, "GUESS: " + why);
  }

  /** The column's name as YAML. The column is then no longer offered as a covariate. */
  String use(Optional<Profile> column) {
    column.ifPresent(found -> used.add(found.name()));
    return column.map(found -> YamlText.scalar(found.name())).orElse(UNKNOWN);
  }

  boolean uses(Profile column) {
    return used.contains(column.name());
  }

  /** Codes as a YAML list. A plan writes a number with a decimal point, whatever the file does. */
  static String list(List<String> codes) {
    return codes.stream()
        .map(
            code ->
                YamlText.scalar(code.matches("-?\\d+,\\d{1,2}") ? code.replace(',', '.') : code))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** A short lower-case name for something, unlike those taken so far. */
  static String id(String from, Set<String> taken) {
    String stem =
        Arrays.stream(from.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"))
            .filter(word -> !word.isEmpty())
            .limit(3)
            .collect(Collectors.joining("-"));
    String start =
        stem.matches("\\d*|censored") ? "event" + (stem.isEmpty() ? "" : "-" + stem) : stem;
    String id = start;
    for (int n = 2; !taken.add(id); n++) {
      id = start + "-" + n;
    }
    return id;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
