package org.cifra.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cifra.testing.Read.FILES;
import static org.cifra.testing.Read.cells;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cifra.data.read.build.Wanted;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Table;
import org.cifra.input.Limits;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.plan.source.DataSource;
import org.cifra.testing.Study;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DataFilesTest {

  private static final String COLUMNS =
      """
      "columns": [{"name": "ID", "label": "Subject", "dataType": "string"}, {"name": "X", "dataType": "decimal"},
                  {"name": "DAY", "dataType": "integer", "displayFormat": "DATE9."}]\
      """;
  private static final String JSON =
      "{\"records\": 2, "
          + COLUMNS
          + ", \"rows\": [[\"a\", \"1,234.5\", 22284], [\"b\", null, null]]}";

  @TempDir Path folder;

  private Table read(byte[] content) {
    return read(content, null, Wanted.EVERYTHING);
  }

  /** Every file is called "data": its name must not matter. */
  private Table read(byte[] content, String sheet, Wanted wanted) {
    Path file = new Study(folder).write("data", content);
    return DataFiles.read(
        new DataSource(
            file, Place.of("plan"), new DataSource.Options(sheet, null, null, null, null)),
        wanted);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "five.xpt, X, A short label",
    "eight.xpt, A_NAME_OF_MORE_THAN_EIGHT, A label that is a good deal longer than forty characters"
  })
  void transportFilesGiveWhatHavenWrote(String file, String name, String label) throws IOException {
    Table table = read(Files.readAllBytes(FILES.resolve(file)));
    assertThat(table.header()).containsExactly("ID", name, "DAY", "MOMENT");
    assertThat(table.columns().get(1).label()).isEqualTo(label);
    assertThat(cells(table))
        .containsExactly(
            List.of("Zoë", "b", ""),
            List.of("0.1", "-123456.789", ".A"),
            List.of("2021-01-04", "1959-12-31", ""),
            List.of("2021-01-04T23:59:59", "", "1960-01-01"));
    assertThat(Codes.meansMissing(".A")).isTrue();
  }

  @Test
  void oneOfSeveralDataSetsMustBeNamed() throws IOException {
    byte[] one = Files.readAllBytes(FILES.resolve("five.xpt"));
    String second =
        new String(one, 240, one.length - 240, StandardCharsets.ISO_8859_1)
            .replace("FIVE", "NEXT")
            .replace("Zo", "Jo");
    byte[] both =
        (new String(one, StandardCharsets.ISO_8859_1) + second)
            .getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> read(both)).hasMessageContainingAll("\"FIVE\", \"NEXT\"", "\"sheet\"");
    assertThat(cells(read(both, "five", Wanted.EVERYTHING)).get(0)).containsExactly("Zoë", "b", "");
    assertThat(cells(read(both, "next", Wanted.EVERYTHING)).get(0)).containsExactly("Joë", "b", "");
  }

  @Test
  void datasetJsonInEitherFormAndAnyOrder() {
    String lines =
        "{\"records\": 2, "
            + COLUMNS.replace("\n", "")
            + "}\n[\"a\", \"1,234.5\", 22284]\n[\"b\", null, null]\n";
    String rowsFirst =
        "{\"rows\": [[\"a\", 1234.5, \"2021-01-04\"], [\"b\", null, \"\"]], " + COLUMNS + "}";
    for (String text : List.of(JSON, lines, rowsFirst, "\uFEFF" + JSON)) {
      Table table = read(utf8(text));
      assertThat(cells(table))
          .containsExactly(List.of("a", "b"), List.of("1234.5", ""), List.of("2021-01-04", ""));
      assertThat(table.columns().get(0).label()).isEqualTo("Subject");
    }
    assertThatThrownBy(() -> read(utf8(lines.substring(0, lines.lastIndexOf('[')))))
        .hasMessageContaining("declares \"2\" records, and has 1");
  }

  private static byte[] workbook(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Read me");
      for (String name : sheets) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 1, "Listing");
        IntStream.range(0, 3).forEach(c -> sheet.value(2, c + 1, List.of("ID", "X", "DAY").get(c)));
        sheet.value(3, 1, name);
        sheet.value(3, 2, 1.234);
        sheet.style(3, 2).format("0.0 \"days\"").set();
        sheet.value(3, 3, LocalDate.of(2021, 1, 4));
        sheet.style(3, 3).format("dd/mm/yyyy").set();
        sheet.value(5, 1, true);
        sheet.formula(5, 2, "C4*2");
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void aWorkbooksTableIsFoundAndItsDatesToldByTheirFormat() throws IOException {
    Table table = read(workbook("Data"));
    assertThat(cells(table))
        .containsExactly(List.of("Data", "TRUE"), List.of("1.234", ""), List.of("2021-01-04", ""));
    assertThat(table.how()).isEqualTo("Excel workbook, sheet “Data”; header in row 3");
    assertThat(table.place(1).toString()).endsWith("data, row 6");
  }

  @Test
  void ofTwoLikeSheetsOneMustBeNamed() throws IOException {
    byte[] book = workbook("Old", "New");
    assertThatThrownBy(() -> read(book)).hasMessageContainingAll("\"sheet\"", "\"Old\", \"New\"");
    assertThat(cells(read(book, "new", Wanted.EVERYTHING)).get(0)).startsWith("New");
  }

  @Test
  void onlyTheWantedColumnsAreKept() {
    Table table = read(utf8(Study.DATA), null, Wanted.columns(List.of("ARM", "id")));
    assertThat(table.columns()).extracting(Table.Column::name).containsExactly("arm", "id");
  }

  @Test
  void pastALimitTheRefusalNamesIt() throws IOException {
    assertThatThrownBy(() -> read(utf8("a,".repeat(Limits.COLUMNS) + "b\n")))
        .hasMessageContaining("limit is 20000");
    assertThatThrownBy(() -> read(utf8("a,b\n1," + "x".repeat(Limits.CELL_CHARACTERS + 1))))
        .hasMessageContainingAll(":2:", "limit is 100000");
    assertThatThrownBy(() -> read(utf8("a,b\n1,\"" + "x\n".repeat(Limits.ROW_CHARACTERS))))
        .hasMessageContaining("a quote that is not closed");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.write(1);
    }
    byte[] huge = bytes.toByteArray();
    huge[new String(huge, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002") + 27] =
        0x7f; // The size's top byte.
    assertThatThrownBy(() -> read(huge)).hasMessageContaining("limit of 1024 MB");
  }

  @ParameterizedTest
  @CsvSource({
    "d0cf11e0a1b11ae1, old Excel",
    "1f8b0800, cut short",
    "425a6839314159, not with gzip",
    "89504e470d0a1a0a0000, not a kind of file",
    "7b2261223a317d, not Dataset-JSON",
    "'', no rows",
    "000000000000000000000000c2ea8160b31411cfbd92080009c7318c181f1011, cut short"
  })
  void otherFilesAreNamedForWhatTheyAre(String hex, String expected) {
    assertThatThrownBy(() -> read(HexFormat.of().parseHex(hex)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(expected);
  }

  static Stream<byte[]> goodFiles() throws IOException {
    return Stream.of(
        Files.readAllBytes(FILES.resolve("five.xpt")),
        Files.readAllBytes(FILES.resolve("eight.xpt")),
        Files.readAllBytes(FILES.resolve("compressed.sas7bdat")),
        Files.readAllBytes(FILES.resolve("113.dta")),
        Files.readAllBytes(FILES.resolve("118.dta")),
        Files.readAllBytes(FILES.resolve("pspp.sav")),
        Files.readAllBytes(FILES.resolve("pspp.zsav")),
        gzip(utf8(Study.DATA)),
        utf8(JSON),
        utf8(Study.DATA),
        Study.DATA.getBytes(StandardCharsets.UTF_16),
        workbook("Data"));
  }

  /** Damage within a value cannot be seen, so some copies are read. No other outcome is allowed. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("goodFiles")
  @Timeout(120)
  void aDamagedFileIsReadOrClearlyRefused(byte[] good) {
    Random random = new Random(31);
    int refused = 0;
    for (int attempt = 0; attempt < 600; attempt++) {
      byte[] bad =
          attempt % 4 == 0 ? Arrays.copyOf(good, random.nextInt(good.length)) : good.clone();
      for (int hits = attempt % 4 * attempt % 7; hits > 0; hits--) {
        bad[random.nextInt(bad.length)] =
            random.nextBoolean() ? (byte) random.nextInt(256) : bad[random.nextInt(bad.length)];
      }
      try {
        assertThat(read(bad).rows()).isPositive();
      } catch (Refusal refusal) {
        assertThat(refusal)
            .hasMessageStartingWith(folder.resolve("data").toString())
            .hasMessageNotContainingAny("Exception", "null");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  @Test
  void everyTruncationIsRefused() throws IOException {
    for (byte[] good :
        List.of(
            utf8(JSON),
            gzip(utf8(Study.DATA)),
            Files.readAllBytes(FILES.resolve("five.xpt")),
            Files.readAllBytes(FILES.resolve("compressed.sas7bdat")))) {
      for (int length = 0; length < good.length; length += 1 + good.length / 2000) {
        byte[] cut = Arrays.copyOf(good, length);
        assertThatThrownBy(() -> read(cut)).as("%d bytes", length).isInstanceOf(Refusal.class);
      }
    }
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  @Test
  void whatIsCompressedReadsAsItDoesPlain() throws IOException {
    for (byte[] plain :
        List.of(
            utf8(JSON),
            Study.DATA.getBytes(StandardCharsets.UTF_16),
            Files.readAllBytes(FILES.resolve("five.xpt")))) {
      List<List<String>> expected = cells(read(plain));
      assertThat(cells(read(gzip(plain)))).isEqualTo(expected);
      assertThat(
              cells(read(new DeflaterInputStream(new ByteArrayInputStream(plain)).readAllBytes())))
          .isEqualTo(expected);
    }
    assertThat(read(gzip(utf8(Study.DATA))).how()).endsWith("compressed with gzip");
    assertThat(read(utf8("x^2,y\n1,2\n")).header()).containsExactly("x^2", "y");
  }

  @Test
  void aTransportFileWithFewerRowsThanItDeclaresIsRefused() throws IOException {
    String file = Files.readString(FILES.resolve("eight.xpt"), StandardCharsets.ISO_8859_1);
    IntFunction<byte[]> declaring =
        rows ->
            file.replaceFirst("(OBSV8   HEADER RECORD!{7})0{15}", "$1" + " ".repeat(14) + rows)
                .getBytes(StandardCharsets.ISO_8859_1);
    assertThat(read(declaring.apply(3)).rows()).isEqualTo(3);
    assertThatThrownBy(() -> read(declaring.apply(4)))
        .hasMessageContaining("declares 4 rows, and has 3");
  }

  /** The rows are those of the README beside the files. */
  @ParameterizedTest
  @CsvSource({
    "plain.sas7bdat, .A, 0",
    "113.dta, .a, 0",
    "117.dta, .a, 1100",
    "118.dta, .a, 1100",
    "haven.sav, -99, 150",
    "pspp.sav, -99, 150",
    "pspp.zsav, -99, 150"
  })
  void statisticalPackagesFilesGiveWhatWasWritten(String file, String missing, int noteLength)
      throws IOException {
    Table table = read(Files.readAllBytes(FILES.resolve(file)));
    assertThat(table.header())
        .startsWith("id", "dose", "day", "moment", "arm")
        .hasSize(noteLength > 0 ? 6 : 5);
    assertThat(cells(table))
        .startsWith(
            List.of("Zoë", "b", ""),
            List.of("0.1", "-123456.789", missing),
            List.of("2021-01-04", "1959-12-31", ""),
            List.of("2021-01-04T23:59:59", "", "1960-01-01"),
            List.of("1", "2", ""));
    assertThat(IntStream.range(0, 3).mapToObj(table.columns().get(1).cells()::missing))
        .containsExactly(false, false, true);
    assertThat(table.columns().get(4).label()).isEqualTo("Randomised arm");
    assertThat(table.columns().get(4).valueLabels())
        .isEqualTo(file.endsWith("bdat") ? Map.of() : Map.of("1", "Active", "2", "Placebo"));
    if (noteLength > 0) {
      assertThat(cells(table).get(5)).containsExactly("ab".repeat(noteLength), "", "c");
    }
  }

  @Test
  void theOldestStataFormat() throws IOException {
    Table table = read(Files.readAllBytes(FILES.resolve("108.dta")));
    assertThat(cells(table)).containsExactly(List.of("1.5", ""), List.of("1", "2"));
    assertThat(table.columns().get(1).valueLabels()).isEqualTo(Map.of("1", "u", "2", "v"));
  }
}
