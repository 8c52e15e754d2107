package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cifra.data.table.Codes;
import org.cifra.data.table.TextColumn;
import org.cifra.data.table.Vocabulary;
import org.cifra.plan.source.Condition;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.YamlText;
import org.cifra.stats.Rows;

/**
 * Checks the cells that fail a condition. Unlike a status they need not be declared, so a slip in
 * one would silently cost an event or a subject.
 */
final class Flags {
  private static final List<Predicate<String>> SYNONYMS =
      List.of(Vocabulary::meansYes, Vocabulary::meansNo);

  private final Records records;
  private final Field field;
  private final Condition condition;
  private final Codes codes;
  private final int[] found;

  /** Whether most of the column's values, or of its cells, are words for yes or no. */
  private final boolean flag;

  Flags(Records records, Field field, Condition condition) {
    this.records = records;
    this.field = field;
    this.condition = condition;
    codes = new Codes(condition.codeTexts());
    found = field.codes(codes);
    List<String> values =
        field.column().cells().texts().stream()
            .filter(text -> !Codes.meansMissing(text))
            .map(Codes::spelling)
            .distinct()
            .limit(20)
            .toList();
    flag =
        (2 * values.stream().filter(Flags::yesOrNo).count() > values.size()
                && condition.codeTexts().stream().anyMatch(Flags::yesOrNo))
            || (condition.codeTexts().stream().anyMatch(code -> code.matches("(?i)y|yes|true|1"))
                && mostlyYesOrNo());
  }

  /** By the rows, so that a few strays do not hide a flag that is Y or empty. */
  private boolean mostlyYesOrNo() {
    TextColumn cells = field.column().cells();
    int[] counts = cells.counts();
    int[] known = Rows.where(counts.length, text -> !cells.missing(text));
    int[] others = IntStream.of(known).filter(text -> !yesOrNo(cells.texts().get(text))).toArray();
    return IntStream.of(others)
            .noneMatch(
                text -> counts[text] > 3 || Decimals.parse(cells.texts().get(text)).isPresent())
        && 2 * IntStream.of(others).map(text -> counts[text]).sum()
            <= IntStream.of(known).map(text -> counts[text]).sum();
  }

  private static boolean yesOrNo(String text) {
    return Vocabulary.meansYes(text) || Vocabulary.meansNo(text);
  }

  void check(String consequence) {
    Map<String, Optional<String>> problems = new HashMap<>();
    new Cells(records)
        .check(
            condition.column(),
            (unused, i) ->
                found[i] != Codes.NONE
                    ? null
                    : problems.computeIfAbsent(field.cell(i), cell -> problem(i)).orElse(null));
    new FlagDoubts(records, field, condition, found).warn(flag, consequence);
    if (records.complaints().arms().holdsArms(field.name())) {
      return;
    }
    String has = "column " + quote(field.name());
    // A code that was typed with its leading zeros was meant as it stands.
    records.warn(
        field,
        failing(i -> twinOf(field.cell(i)).filter(code -> !code.matches("0\\d.*")).isPresent()),
        count ->
            has + " writes a code's number in another way for " + count + ". " + consequence + ".",
        "If it means the same, list both ways, or correct the data");
  }

  private int[] failing(IntPredicate test) {
    return Rows.where(found.length, i -> found[i] == Codes.NONE && test.test(i));
  }

  private Optional<String> twinOf(String cell) {
    int code = codes.find(cell);
    return code == Codes.NONE ? Optional.empty() : Optional.of(condition.codeTexts().get(code));
  }

  private Optional<String> problem(int record) {
    String cell = field.cell(record);
    if (twinOf(cell).filter(code -> !field.held().contains(code)).isPresent()) {
      return Optional.of(
          Cells.twin(field, record) + "Give the code as the column writes it, or list both.");
    }
    return condition.codeTexts().stream()
        .filter(code -> !field.missing(record) && sameWord(cell, code))
        .findFirst()
        .map(
            code ->
                "which looks like another spelling of the plan's "
                    + quote(code)
                    + ". List both, as in ["
                    + YamlText.scalar(code)
                    + ", "
                    + YamlText.scalar(cell)
                    + "], or correct the data.");
  }

  private boolean sameWord(String cell, String code) {
    return (flag && SYNONYMS.stream().anyMatch(means -> means.test(cell) && means.test(code)))
        || (Vocabulary.meansDead(cell) && Vocabulary.meansDead(code))
        || letters(cell).equals(letters(code));
  }

  /** Without what may or may not stand between words. The sign of "HER2-" or "-1" stays. */
  private static String letters(String text) {
    return Codes.spelling(text).replaceAll("(?<=\\p{L})([ _-]+(?=\\p{L})|\\.$)", "");
  }
}
