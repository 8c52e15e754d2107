package org.cifra.data.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cifra.data.table.Codes;
import org.cifra.data.table.TextColumn;
import org.cifra.data.table.Vocabulary;
import org.cifra.input.Spelling;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Tells which cells give a subject's arm away. A message shows them without subject, line or count.
 */
final class ArmSecrecy {
  private static final Pattern ARM_COLUMNS =
      Pattern.compile("(?i)TRT(\\d\\d|SEQ)?[PA](G\\d+)?N?|TR\\d\\d[PA]G\\d+N?|(ACT)?ARM(CD|N)?");

  /** What so many of a file's rows have for an arm may well be one, whatever it is called. */
  private static final double ARM_SHARE = 0.25;

  private final Variable.@Nullable Categorical treatment;
  private final List<Name> armColumns;

  /** Every subject's row of each file that has been met. */
  private final IdentityHashMap<DataFile, Records> files = new IdentityHashMap<>();

  private final List<Records> withArms = new ArrayList<>();
  private final IdentityHashMap<DataFile, Allocation> allocations = new IdentityHashMap<>();

  ArmSecrecy(Plan plan) {
    treatment = plan.treatment();
    armColumns = plan.armColumns();
  }

  /** Takes note of a whole file, so that its columns can be set against the arms. */
  void meet(Records all) {
    if (files.putIfAbsent(all.parts().get(0).file(), all) == null && armsOf(all).isPresent()) {
      withArms.add(all);
      allocations.clear();
    }
  }

  /** A column that the plan names for the arms, or one of those in which CDISC keeps arms. */
  boolean holdsArms(String column) {
    return ARM_COLUMNS.matcher(column).matches() || isPlanned(column);
  }

  private boolean isPlanned(String column) {
    return armColumns.stream().anyMatch(name -> name.text().equalsIgnoreCase(column));
  }

  /** Whether a column goes with the arm under another name, as a dose does. */
  boolean mirrors(Field field) {
    return !holdsArms(field.name()) && allocation(field.file()).isMirroredBy(field.column());
  }

  /** Whether to list these records of a field would be to list subjects of one arm. */
  boolean singlesOut(Field field, IntStream records) {
    return allocation(field.file()).singlesOut(records.map(i -> field.rows()[i]).toArray());
  }

  /** Whether to know that a subject has this cell is to know the arm. */
  boolean reveals(Field field, String cell) {
    if (holdsArms(field.name())) {
      return couldBeAnArm(field, cell);
    }
    return mirrors(field) || namesAnArm(cell);
  }

  /** A number or a single character also stands for much else. */
  boolean namesAnArm(String cell) {
    return cell.length() > 1
        && Decimals.parse(cell).isEmpty()
        && levels().stream()
            .anyMatch(
                arm ->
                    arm.inData().stream().anyMatch(cell::equalsIgnoreCase)
                        || cell.equalsIgnoreCase(arm.label()));
  }

  /** Whether the plan has this very code for an arm. */
  boolean declares(String cell) {
    return new Codes(codes()).find(cell) != Codes.NONE;
  }

  /**
   * A gap or a "Screen failure" is none, unless it may be how the file writes one of the plan's.
   */
  private boolean couldBeAnArm(Field field, String cell) {
    if (!Codes.meansMissing(cell) && !Vocabulary.meansNoArm(cell)) {
      return true;
    }
    Field whole = field.whole();
    int[] found = whole.codes(new Codes(codes()));
    int same = Rows.where(found.length, i -> whole.cell(i).equals(cell)).length;
    boolean armLacking =
        isPlanned(field.name())
            && IntStream.range(0, codes().size()).anyMatch(arm -> Rows.count(found, arm) == 0);
    return armLacking
        || Spelling.nearest(cell, codes()).isPresent()
        || (same > 2 && same > ARM_SHARE * found.length);
  }

  private List<Level> levels() {
    return treatment == null ? List.of() : treatment.levels();
  }

  private List<String> codes() {
    return levels().stream().flatMap(arm -> arm.inData().stream()).toList();
  }

  private Optional<Field> armsOf(Records all) {
    return armColumns.stream().flatMap(column -> all.everywhere(column).stream()).findFirst();
  }

  private Allocation allocation(DataFile file) {
    return allocations.computeIfAbsent(file, this::allocate);
  }

  /** From the file's own column of arms, or else from that of another, by the subject. */
  private Allocation allocate(DataFile file) {
    int[] arm = new int[file.table().rows()];
    Arrays.fill(arm, Allocation.NONE);
    Optional<Records> all = Optional.ofNullable(files.get(file));
    Optional<Field> ids = all.flatMap(Records::ids);
    Optional<Field> own = all.flatMap(this::armsOf);
    if (own.isPresent()) {
      int[] numbers = numbered(own.get());
      for (int i = 0; i < numbers.length; i++) {
        arm[own.get().rows()[i]] = numbers[i];
      }
    } else if (ids.isPresent() && !withArms.isEmpty() && withArms.get(0).ids().isPresent()) {
      int[] numbers = numbered(armsOf(withArms.get(0)).orElseThrow());
      Field theirs = withArms.get(0).ids().orElseThrow();
      int[] owner =
          ids.get()
              .codes(new Codes(IntStream.range(0, numbers.length).mapToObj(theirs::cell).toList()));
      for (int i : Rows.where(owner.length, record -> owner[record] != Codes.NONE)) {
        arm[ids.get().rows()[i]] = numbers[owner[i]];
      }
    }
    return new Allocation(arm, ids.map(field -> field.column().cells()).orElse(null));
  }

  /** A number for each record's arm as the file has it, since the plan's codes may be at fault. */
  private int[] numbered(Field arms) {
    Map<String, Integer> bySpelling = new HashMap<>();
    TextColumn cells = arms.column().cells();
    int[] ofText =
        cells.texts().stream()
            .mapToInt(
                text ->
                    couldBeAnArm(arms, text)
                        ? bySpelling.computeIfAbsent(
                            Codes.spelling(text), unused -> bySpelling.size())
                        : Allocation.NONE)
            .toArray();
    return IntStream.of(arms.rows()).map(row -> ofText[cells.textOf(row)]).toArray();
  }
}
