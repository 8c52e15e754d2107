package org.cifra.data.read.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cifra.data.table.CellKind;
import org.cifra.data.table.TextColumn;
import org.cifra.plan.text.Decimals;
import org.cifra.stats.Times;
import org.junit.jupiter.api.Test;

/** The quick ways of reading, each against a plain one. */
class FastReadingTest {
  @Test
  void rowsAreSplitAsCommonsCsvSplitsThem() throws IOException {
    Random random = new Random(1);
    List<String> pieces =
        List.of("a", "é1", ",", ",", "\"", "\"\"", " ", "\n", "\r\n", "\r", "\"x,\ny\"");
    for (int trial = 0; trial < 20_000; trial++) {
      String text =
          random
                  .ints(random.nextInt(10), 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining())
              + "\n";
      assertThat(scanned(text)).as(text).isEqualTo(byLibrary(text));
    }
  }

  private static List<String> scanned(String text) throws IOException {
    List<String> rows = new ArrayList<>();
    RowScanner row = new RowScanner(new StringReader(text), ',', () -> null);
    try {
      while (row.next()) {
        rows.add(
            row.line()
                + ":"
                + IntStream.range(0, row.size()).mapToObj(i -> row.cell(i).text()).toList());
      }
    } catch (RowScanner.Unclosed e) {
      rows.add("unclosed");
    }
    return rows;
  }

  private static List<String> byLibrary(String text) throws IOException {
    List<String> rows = new ArrayList<>();
    try (CSVParser parser =
        CSVFormat.RFC4180
            .builder()
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(new StringReader(text))) {
      long line = 1;
      for (CSVRecord row : parser) {
        rows.add(line + ":" + row.stream().map(String::strip).toList());
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      rows.add("unclosed");
    }
    return rows;
  }

  @Test
  void aShortNumberIsReadToTheLastBit() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100_000; trial++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(14))
              .toPlainString();
      assertThat(Decimals.parse(text)).as(text).hasValue(Double.parseDouble(text));
    }
    assertThat(Stream.of("", "-", ".", "-.", "1.2.3", "1-", "--1").map(Decimals::parse))
        .containsOnly(OptionalDouble.empty());
  }

  @Test
  void aColumnGivesBackEveryCellHoweverManyDiffer() {
    List<String> cells = new Random(1).ints(300_000, 0, 150_000).mapToObj(String::valueOf).toList();
    TextColumn column = new TextColumn();
    cells.forEach(cell -> column.append(cell, CellKind.TEXT));
    assertThat(column.equals(cells)).isTrue();
    assertThat(column.texts().size()).isLessThan(200_000);
  }

  @Test
  void theRadixOrderIsThatOfAStableSort() {
    double[] values =
        new Random(1).doubles(5000, -50, 50).map(x -> x > 0 ? x : Math.rint(x) + 0.0).toArray();
    assertThat(Times.order(values))
        .containsExactly(
            IntStream.range(0, 5000)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray());
  }
}
