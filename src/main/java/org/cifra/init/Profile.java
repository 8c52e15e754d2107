package org.cifra.init;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cifra.data.table.DateText;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Table;
import org.cifra.data.table.TextColumn;
import org.cifra.data.table.Vocabulary;

/**
 * What a column holds.
 *
 * @param cells one for each subject; empty where the value is missing
 * @param values the different cells that are not missing, in order
 */
record Profile(
    String name,
    String label,
    Map<String, String> valueLabels,
    List<String> cells,
    List<String> values,
    Kind kind) {
  /** Up to so many different values, a column can be a set of categories. */
  private static final int MOST_CATEGORIES = 12;

  /** Numbers with up to so many different values are taken for codes. */
  private static final int MOST_NUMERIC_CODES = 5;

  private static final Pattern BAND =
      Pattern.compile(
          "(?i)(?<below><=?|≤|under |below |less than |up to )?(?<above>>=?|≥|over |above |more"
              + " than )?[\\[(]? ?(?<number>-?(\\d+([.]\\d+)?|Inf)).*");

  enum Kind {
    NUMBERS,
    DATES,
    TEXT
  }

  /**
   * Describes some rows of a column.
   *
   * @param naIsMissing whether the file's numeric columns write a missing value as NA
   */
  static Profile of(Table.Column column, int[] rows, boolean naIsMissing) {
    TextColumn texts = column.cells();
    List<String> known =
        IntStream.of(rows)
            .filter(row -> !texts.missing(texts.textOf(row)))
            .mapToObj(texts::get)
            .distinct()
            .toList();
    Kind kind = kindOf(known);
    // Namibia, and North America.
    boolean naIsALevel =
        kind == Kind.TEXT
            && !known.isEmpty()
            && ((column.name() + column.label())
                    .matches("(?i).*(country|cntry|region|continent|geo).*")
                || (!naIsMissing
                    && known.stream()
                        .allMatch(
                            code -> code.matches("[A-Z]{2,5}") && !Vocabulary.meansNo(code))));
    List<String> cells =
        IntStream.of(rows)
            .mapToObj(
                row ->
                    texts.missing(texts.textOf(row)) && !(naIsALevel && texts.get(row).equals("NA"))
                        ? ""
                        : texts.get(row))
            .toList();
    List<String> values =
        cells.stream()
            .distinct()
            .filter(cell -> !cell.isEmpty())
            .sorted(
                Comparator.comparingDouble(Profile::position)
                    .thenComparingInt(Profile::side)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    return new Profile(column.name(), column.label(), column.valueLabels(), cells, values, kind);
  }

  private static Kind kindOf(List<String> values) {
    if (!values.isEmpty()
        && values.stream().allMatch(cell -> !Double.isNaN(NumberText.either(cell)))) {
      return Kind.NUMBERS;
    }
    return values.stream().filter(DateText::isDate).count() > values.size() / 2
        ? Kind.DATES
        : Kind.TEXT;
  }

  /** A number, or the first that a band such as "<65" or "65-80" names; NaN comes last. */
  private static double position(String cell) {
    double number = NumberText.either(cell);
    Matcher band = BAND.matcher(cell);
    return Double.isNaN(number) && band.matches()
        ? Double.parseDouble(band.group("number").replaceFirst("(?i)inf", "Infinity"))
        : number;
  }

  private static int side(String cell) {
    Matcher band = BAND.matcher(cell);
    return !band.matches()
        ? 0
        : band.group("below") != null ? -1 : band.group("above") != null ? 1 : 0;
  }

  /** Whether the whole name matches, in any case. */
  boolean named(String pattern) {
    return name.matches("(?i)" + pattern);
  }

  /** The column's label, or else its name. */
  String title() {
    return label.isEmpty() ? name : label;
  }

  /** A code's label in the file, or else the code. */
  String meaning(String code) {
    return valueLabels.getOrDefault(code, "").isEmpty()
        ? code
        : valueLabels.getOrDefault(code, code);
  }

  /** Whether every value has a label of its own. */
  boolean labelled() {
    return !values.isEmpty()
        && valueLabels.keySet().containsAll(values)
        && values.stream().map(this::meaning).distinct().count() == values.size();
  }

  boolean complete() {
    return !cells.contains("");
  }

  boolean fewValues() {
    return kind != Kind.DATES && !values.isEmpty() && values.size() <= MOST_CATEGORIES;
  }

  boolean categorical() {
    return fewValues()
        && values.size() > 1
        && (kind == Kind.TEXT || values.size() <= MOST_NUMERIC_CODES || labelled());
  }

  boolean continuous() {
    return kind == Kind.NUMBERS && values.size() > MOST_NUMERIC_CODES;
  }

  /** The values that say neither that nothing happened, nor that the subject left. */
  List<String> eventCodes() {
    List<String> events =
        values.stream().filter(code -> !Vocabulary.meansNoEvent(meaning(code))).toList();
    // Remission is what a trial waits for, unless no other value is left for those who are well.
    boolean noneWell = events.size() == values.size();
    return events.stream()
        .filter(
            code ->
                !Vocabulary.meansLeft(meaning(code))
                    && !(noneWell && meaning(code).matches("(?i)remission|stable|well|healthy|ok")))
        .toList();
  }
}
