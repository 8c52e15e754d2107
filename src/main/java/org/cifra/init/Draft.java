package org.cifra.init;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifra.plan.text.YamlText;

/** The text of a plan as it is being written, and the columns that have found a use in it. */
final class Draft {

  private static final int COMMENT_COLUMN = 44;

  private final StringBuilder text = new StringBuilder();
  private final Set<String> used = new HashSet<>();

  private final List<String> notes = new ArrayList<>();

  /** For the terminal: what the user must hear of, even if they never open the plan. */
  void note(String note) {
    notes.add(note.replaceAll("\\p{Cc}", " "));
  }

  List<String> notes() {
    return notes;
  }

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
    comment(line, YamlText.GUESS + " " + why);
  }

  /** The column's name as YAML. The column is then no longer offered as a covariate. */
  String use(Optional<Profile> column) {
    column.ifPresent(found -> used.add(found.name()));
    return column.map(found -> YamlText.scalar(found.name())).orElse(YamlText.UNKNOWN);
  }

  boolean uses(Profile column) {
    return used.contains(column.name());
  }

  static String list(List<String> codes) {
    return codes.stream().map(Draft::code).collect(Collectors.joining(", ", "[", "]"));
  }

  /** Arms or levels, with the file's labels for them if it has any. */
  static String levels(Profile column, List<String> codes) {
    boolean labelled =
        codes.stream().anyMatch(column.valueLabels()::containsKey)
            && codes.stream().map(column::meaning).distinct().count() == codes.size();
    return labelled
        ? codes.stream()
            .map(code -> code(code) + ": " + YamlText.scalar(column.meaning(code)))
            .collect(Collectors.joining(", ", "{", "}"))
        : list(codes);
  }

  /** A plan writes a number with a decimal point, whatever the file does. */
  private static String code(String cell) {
    return YamlText.scalar(cell.matches("-?\\d+,\\d{1,2}") ? cell.replace(',', '.') : cell);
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
