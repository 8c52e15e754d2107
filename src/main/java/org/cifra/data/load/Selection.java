package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cifra.data.table.Codes;
import org.cifra.input.Spelling;
import org.cifra.plan.source.Condition;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;

/** Picks records by the conditions of a "where" or a "when". */
record Selection(Records records) {
  /**
   * The records that meet every condition; none if it cannot be told, so no false faults follow.
   */
  int[] meeting(List<Condition> conditions) {
    int[] kept = Rows.all(records.size());
    for (Condition condition : conditions) {
      Optional<Field> field = records.field(condition.column());
      int[] found =
          field.map(column -> column.codes(new Codes(condition.codeTexts()))).orElse(new int[0]);
      kept = Arrays.stream(kept).filter(i -> field.isPresent() && found[i] != Codes.NONE).toArray();
    }
    return kept;
  }

  /**
   * Checks each condition's column, among the records for which it decides.
   *
   * @param consequence of failing a condition, as in "They are left out"
   */
  void check(List<Condition> conditions, String consequence) {
    for (Condition condition : conditions) {
      Records deciding =
          records.select(
              meeting(conditions.stream().filter(other -> !other.equals(condition)).toList()));
      deciding
          .field(condition.column())
          .ifPresent(
              field -> {
                warnOfUnusedCodes(condition, field);
                new Flags(deciding, field, condition).check(consequence);
              });
    }
  }

  /** It is a fault for a condition to leave nobody. */
  Records restrictedTo(List<Condition> conditions, String what) {
    Records kept = records;
    for (Condition condition : conditions) {
      Records before = kept;
      kept = before.select(new Selection(before).meeting(List.of(condition)));
      if (kept.size() == 0 && before.size() > 0) {
        before
            .field(condition.column())
            .ifPresent(
                field ->
                    records
                        .complaints()
                        .faults()
                        .add(
                            condition.column().place(),
                            "no subject is left in "
                                + what
                                + " when "
                                + quote(field.name())
                                + " must be one of "
                                + Spelling.list(condition.codeTexts())
                                + ". Check the codes: the column holds "
                                + Spelling.list(field.held())
                                + "."));
      }
      kept = leavesOneArm(kept, condition) ? kept.asOneArm() : kept;
    }
    new Selection(kept.ofOneArm() ? records.asOneArm() : records)
        .check(conditions, "They are left out of " + what);
    return kept;
  }

  private boolean leavesOneArm(Records kept, Condition condition) {
    ArmSecrecy arms = records.complaints().arms();
    return kept.field(condition.column())
        .filter(
            field ->
                arms.singlesOut(field, IntStream.range(0, kept.size()))
                    || (arms.holdsArms(field.name())
                        && IntStream.range(0, kept.size())
                            .allMatch(i -> field.cell(i).equalsIgnoreCase(field.cell(0)))))
        .isPresent();
  }

  private void warnOfUnusedCodes(Condition condition, Field field) {
    int[] seen = field.whole().codes(new Codes(condition.codeTexts()));

    for (int code : Rows.where(condition.codes().size(), index -> Rows.count(seen, index) == 0)) {
      Name unused = condition.codes().get(code);
      boolean arms = records.complaints().arms().holdsArms(field.name());
      records
          .complaints()
          .warnings()
          .add(
              unused.place(),
              "no row has "
                  + (arms ? "one of the codes that select" : quote(unused.text()))
                  + " in column "
                  + quote(field.name())
                  + ".",
              arms
                  ? "Check their spelling."
                  : "Check the code: the column holds " + Spelling.list(field.held()) + ".");
    }
  }
}
