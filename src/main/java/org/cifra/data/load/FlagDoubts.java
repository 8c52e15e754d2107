package org.cifra.data.load;

import static java.util.Objects.requireNonNull;
import static org.cifra.input.Fault.quote;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.table.Codes;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Vocabulary;
import org.cifra.input.Spelling;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.source.Condition;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Warns of the cells that fail a condition and yet may have been meant to meet it: other spellings,
 * strays and gaps. A value that another of the endpoint's conditions takes was meant as it is.
 */
final class FlagDoubts {
  /** With more different values a column holds ids or measurements, which often look alike. */
  private static final int MOST_VALUES = 200;

  private final Records records;
  private final Field field;
  private final List<String> codes;
  private final int[] found;

  /** Whether the condition says that an event happened, and not who is analysed. */
  private final boolean ofEvent;

  private final Codes elsewhere;

  /** How many records have each value that fails the condition and is not missing. */
  private final Map<String, Integer> failing = new TreeMap<>();

  private final int meeting;
  private final int gaps;

  /** Takes the index of each record's code. */
  FlagDoubts(Records records, Field field, Condition condition, int[] found) {
    this.records = records;
    this.field = field;
    this.found = found;
    codes = condition.codeTexts();
    List<Condition> ofEvents =
        records.endpoint().stream()
            .flatMap(endpoint -> endpoint.occurrences().stream())
            .flatMap(occurrence -> occurrence.when().stream())
            .toList();
    ofEvent = ofEvents.contains(condition);
    elsewhere =
        new Codes(
            Stream.concat(
                    ofEvents.stream()
                        .filter(other -> isOwn(other.column()))
                        .flatMap(other -> other.codeTexts().stream()),
                    records.endpoint().filter(endpoint -> isOwn(endpoint.status())).stream()
                        .flatMap(FlagDoubts::statusCodes))
                .filter(unused -> ofEvent)
                .distinct()
                .toList());
    IntStream.of(failed(i -> !field.missing(i)))
        .forEach(i -> failing.merge(field.cell(i), 1, Integer::sum));
    meeting = found.length - Rows.count(found, Codes.NONE);
    gaps = failed(field::missing).length;
  }

  private boolean isOwn(@Nullable Name column) {
    return column != null && column.text().equalsIgnoreCase(field.name());
  }

  private static Stream<String> statusCodes(Endpoint endpoint) {
    return Stream.concat(
        endpoint.censored().stream(),
        endpoint.components().flatMap(component -> component.codes().stream()));
  }

  /**
   * Gives the warnings.
   *
   * @param flag whether the column is one of yes and no
   */
  void warn(boolean flag, String consequence) {
    ArmSecrecy arms = records.complaints().arms();
    boolean ofArms = arms.holdsArms(field.name());
    List<String> others =
        failing.keySet().stream()
            .filter(cell -> elsewhere.find(cell) == Codes.NONE && !(ofArms && arms.declares(cell)))
            .toList();
    Set<String> respelt =
        others.stream()
            .filter(cell -> others.size() <= MOST_VALUES && respelt(cell))
            .collect(Collectors.toCollection(TreeSet::new));
    String has = "column " + quote(field.name());
    records.warn(
        field,
        failed(i -> respelt.contains(field.cell(i))),
        count ->
            has
                + " has what looks like another spelling of the plan's code for "
                + count
                + ". "
                + consequence
                + ".",
        "If "
            + (ofArms || respelt.stream().anyMatch(arms::namesAnArm)
                ? "it"
                : Spelling.list(respelt))
            + " means the same, list it too, or correct the data");
    if (ofArms) {
      return;
    }
    Map<Boolean, List<String>> byStray =
        others.stream()
            .filter(cell -> !respelt.contains(cell))
            .collect(Collectors.partitioningBy(cell -> stray(cell, flag)));
    boolean gapsCount = gapsCount(requireNonNull(byStray.get(false)), flag);
    Set<String> strays = new TreeSet<>(requireNonNull(byStray.get(true)));
    others.stream().filter(cell -> gapsCount && Vocabulary.meansUnknown(cell)).forEach(strays::add);
    records.warn(
        field,
        failed(i -> field.missing(i) ? gapsCount : strays.contains(field.cell(i))),
        count ->
            has
                + " is missing, or says neither yes nor no, for "
                + count
                + ". "
                + consequence
                + ".",
        strays.isEmpty() || strays.stream().anyMatch(arms::namesAnArm)
            ? "Fill it in"
            : "Correct "
                + Spelling.list(strays)
                + (gapsCount && gaps > 0 ? ", and fill in the gaps," : ""));
  }

  private int[] failed(IntPredicate test) {
    return Rows.where(found.length, i -> found[i] == Codes.NONE && test.test(i));
  }

  private int count(String cell) {
    return failing.getOrDefault(cell, 0);
  }

  /** A code's label in the file, or else the code. */
  private String meaning(String code) {
    return field.column().valueLabels().getOrDefault(code, code);
  }

  private boolean respelt(String cell) {
    // Two words that are both common are two things, however alike.
    boolean rare =
        Math.min(count(cell), meeting) <= Math.max(2, Math.max(count(cell), meeting) / 4);
    boolean parameter = field.name().matches("(?i)PARAM(CD)?");
    return codes.stream()
        .anyMatch(
            code ->
                Respelling.looksAlike(cell, code)
                    || (!parameter
                        && (Respelling.shortens(cell, code)
                            || (rare && Respelling.mistypes(cell, code)))
                        && !opposite(cell, code))
                    || (ofEvent
                        && saysDead(code)
                        && (Vocabulary.tellsOfDeath(cell) || saysYes(cell)))
                    || (ofEvent
                        && Vocabulary.meansYes(code)
                        && Decimals.parse(code).isEmpty()
                        && saysDead(cell)));
  }

  /** As "N" is to "Neutropenia". */
  private static boolean opposite(String cell, String code) {
    return Vocabulary.meansNo(cell) && cell.matches("(?i)no?") && !Vocabulary.meansNoEvent(code);
  }

  /** A "T" may also be a transplant. */
  private static boolean saysYes(String cell) {
    return Vocabulary.meansYes(cell) && !cell.matches("(?i)[tj]");
  }

  private static boolean saysDead(String code) {
    return Vocabulary.meansDead(code) || code.equalsIgnoreCase("D");
  }

  private boolean stray(String cell, boolean flag) {
    if (Vocabulary.meansError(cell)) {
      return true;
    }
    OptionalDouble number = Decimals.parse(cell);
    if (Vocabulary.meansYes(cell) || Vocabulary.meansNoEvent(meaning(cell))) {
      return false;
    }
    if (number.isPresent()) {
      // A 2 beside 0 and 1 is another outcome; a 9 or a -1 is none.
      boolean numbered = codes.stream().anyMatch(code -> Decimals.parse(code).isPresent());
      return numbered
          ? ofEvent && meaning(cell).equals(cell) && outOfLine(number.getAsDouble())
          : flag;
    }
    return flag
        || (ofEvent
            && cell.length() == 1
            && codes.stream().anyMatch(Vocabulary::meansDead)
            && failing.keySet().stream().noneMatch(other -> Respelling.shortens(cell, other)));
  }

  private boolean outOfLine(double number) {
    return (number < 0 || number >= 7)
        && Stream.concat(codes.stream(), failing.keySet().stream())
            .mapToDouble(NumberText::either)
            .noneMatch(x -> x > 2 && x < 7);
  }

  /**
   * CDISC leaves a flag empty for "no", as a cause of death is for the living. So a gap is one only
   * where other rows say no: in words, or by the second of two codes.
   */
  private boolean gapsCount(List<String> ordinary, boolean flag) {
    boolean yesOrNo =
        flag || codes.stream().map(this::meaning).anyMatch(code -> saysYes(code) || saysDead(code));
    if (!ofEvent && !yesOrNo) {
      return false;
    }
    List<String> known = ordinary.stream().filter(cell -> !Vocabulary.meansUnknown(cell)).toList();
    return failing.keySet().stream()
            .map(this::meaning)
            .anyMatch(cell -> Vocabulary.meansNoEvent(cell) || (flag && Vocabulary.meansYes(cell)))
        || (known.size() == 1 && gaps <= count(known.get(0)));
  }
}
