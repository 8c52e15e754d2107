package org.cifra.data.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cell that fails a condition by a slip is pointed out, and one that was meant to is not. */
class FlagDoubtsTest {
  private static final String PLAN =
      "{format: 1, data: {file: data.csv}, endpoints: [{id: e, time: {column: t, unit: days},"
          + " REST}]}";

  @TempDir Path folder;

  /** The first two cells recur; an underscore is an empty one. */
  private List<String> warnings(String rest, String cells) {
    List<String> values = List.of(cells.replace("_", "").split(";", -1));
    String data =
        Stream.concat(
                Collections.nCopies(10, values.subList(0, 2)).stream().flatMap(List::stream),
                values.stream().skip(2))
            .map(cell -> "5," + cell + "\n")
            .collect(Collectors.joining("", "t,x\n", ""));
    return new Study(folder).warnings(PLAN.replace("REST", rest), data);
  }

  @ParameterizedTest
  @CsvSource({
    "Dead, Dead;Alive;_, 1",
    "Dead, Dead;Alive;Unknown, 1",
    "2, 2;1;_, 1",
    "1, 1;2;., 1",
    "D, D;A;_, 1",
    "Dead, Dead;Alive;D;Y;Daed, 3",
    "D, D;A;Dead;Y, 2",
    "Dead, Dead;Alive;x, 1",
    "Dead, Dead;Alive;Died of disease, 1",
    "Y, Y;_;x, 1",
    "Y, Y;_;Υ, 1",
    "Y, Y;_;x;z;?, 3",
    "1, 1;_;x, 1",
    "1, 1;0;9, 1",
    "Y, Y;_;#REF!, 1",
    "Relapse, Relapse;Other;#N/A;#N/A, 2",
    "Relapse, Relapse;None;Relpase, 1"
  })
  void aSlipThatWouldCostAnEvent(String code, String cells, int subjects) {
    assertThat(warnings("causes: {c: {at: t, when: {x: " + code + "}}}", cells))
        .singleElement()
        .asString()
        .contains("for " + subjects + " subject");
  }

  @ParameterizedTest
  @CsvSource({
    "Y, Y;_",
    "Y, Y;N",
    "Dead, Dead;_",
    "Dead, Dead;Alive;Lost;Withdrew;Transplant",
    "1, 1;0;2",
    "D, D;A;L;T",
    "Cancer, Cancer;_;Cardiac;Other",
    "Cancer, Cancer;_;Cardiac"
  })
  void anOrdinaryFlagOfAnEvent(String code, String cells) {
    assertThat(warnings("causes: {c: {at: t, when: {x: " + code + "}}}", cells)).isEmpty();
  }

  @Test
  void aGapBesideTwoCausesMeansNeither() {
    assertThat(warnings("causes: {c: {at: t, when: {x: 1}}, d: {at: t, when: {x: 2}}}", "1;2;_"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "M, M;F;Male, 1",
    "Male, Male;Female;M, 1",
    "F, F;M;FEMALE, 1",
    "Europe, Europe;Asia;Eurpoe, 1",
    "M, M;F;М, 1",
    "M, M;F;#REF!, 1",
    "Male, Male;Female;_, 0",
    "M, M;F;Missing, 0",
    "I, I;II;III;IV, 0",
    "Stage II, Stage II;Stage I;Stage III, 0",
    "Cohort A, Cohort A;Cohort C;Cohort B, 0",
    "PFS, PFS;OS;PFSINV;PFS2, 0",
    "A, A;B;AB, 0",
    "Iran, Iran;Iraq, 0"
  })
  void aPopulationsCode(String code, String cells, int expected) {
    assertThat(warnings("where: {x: " + code + "}, status: t, causes: {c: {codes: 5}}", cells))
        .hasSize(expected);
  }
}
