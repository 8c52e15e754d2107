package org.cifra.data.read.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cifra.catalogue.Catalogue;
import org.cifra.data.load.TrialLoader;
import org.cifra.data.table.Table;
import org.cifra.input.Warning;
import org.cifra.testing.Read;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String HEADER =
      "<row><c t='inlineStr'><is><t>id</t></is></c><c t='inlineStr'><is><t>x</t></is></c></row>";

  @TempDir Path folder;

  /** A Strict workbook with no styles. Each cell is the x of a row. */
  private Path workbook(String settings, String after, String... cells) throws IOException {
    String strict = "http://purl.oclc.org/ooxml/";
    String link =
        "<Relationship Id='%s' Type='" + strict + "officeDocument/relationships/%s' Target='%s'/>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml", "<Types/>",
            "_rels/.rels",
                "<Relationships>"
                    + link.formatted("a", "officeDocument", "/xl/book.xml")
                    + "</Relationships>",
            "xl/_rels/book.xml.rels",
                "<Relationships>"
                    + link.formatted("b", "worksheet", "../s.xml")
                    + link.formatted("c", "sharedStrings", "texts.xml")
                    + "</Relationships>",
            "xl/book.xml",
                "<x:workbook xmlns:x='"
                    + strict
                    + "spreadsheetml/main' xmlns:r='"
                    + strict
                    + "r'><x:sheets><x:sheet name='S' r:id='b'/></x:sheets>"
                    + settings
                    + "</x:workbook>",
            "xl/texts.xml",
                "<sst><si><r><t>a_x005F_x0041_</t></r><r><t>&amp;b_x000D_</t></r><rPh><t>no</t></rPh></si></sst>",
            "s.xml",
                "<worksheet><sheetData>"
                    + HEADER
                    + Stream.of(cells)
                        .map(cell -> "<row><c><v>1</v></c>" + cell + "</row>")
                        .collect(Collectors.joining())
                    + "</sheetData>"
                    + after
                    + "</worksheet>");
    Path file = folder.resolve("data");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void everyKindOfCellIsRead() throws IOException {
    Table table =
        Read.read(
            workbook(
                "",
                "",
                "<c t='s'><v>0</v></c>",
                "<c t='d'><v>2021-01-04T00:00:00Z</v></c>",
                "<c><f t='shared' si='0' ref='B4:B5'>DAYS360(A4,A5)</f><v>1.5E1</v></c>",
                "<c s='3'><f t='shared' si='0'/><v>2</v></c>",
                "<c t='str'><f>\"\"</f><v></v></c>",
                "<c t='e'><f>NA()</f><v>#N/A</v></c>"),
            "id",
            "x");
    assertThat(Read.cells(table).get(1))
        .containsExactly("a_x0041_&b", "2021-01-04", "15", "2", "", "#N/A");
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``|<c><f>A1</f></c>",
        "``|<c><f>A1</f><v/></c>",
        "<calcPr fullCalcOnLoad='1'/>|<c><f>A1</f><v>0</v></c>",
        "<calcPr calcMode='manual' calcOnSave='0'/>|<c t='str'><f>A1</f><v></v></c>"
      })
  void aFormulaThatWasNotCalculatedIsRefusedOnlyWhereItIsUsed(String settings, String cell)
      throws IOException {
    Path file = workbook(settings, "", "<c><v>3</v></c>", cell);
    assertThatThrownBy(() -> Read.read(file, "id", "x"))
        .hasMessageContainingAll("row 3", "\"x\" has 1 formula");
    assertThat(Read.read(file, "id").rows()).isEqualTo(2);
  }

  @Test
  void doubtfulValuesAndMergedCellsGetAWarning() throws IOException {
    assertThat(
            Read.read(
                    workbook(
                        "<calcPr fullCalcOnLoad='1'/>",
                        "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>",
                        "<c><f>A1</f><v>4</v></c>",
                        ""),
                    "id",
                    "x")
                .warnings())
        .map(Warning::finding)
        .satisfiesExactly(
            first -> assertThat(first).contains("merged"),
            second -> assertThat(second).contains("calculated again"));
  }

  @Test
  void whatScriptsAndLibreOfficeWrite() {
    assertThatThrownBy(() -> Read.read(Read.FILES.resolve("uncalculated.xlsx"), "id", "twice"))
        .hasMessageContaining("2 formulas");
    assertThat(Read.read(Read.FILES.resolve("libreoffice.xlsx"), "id", "twice").warnings())
        .singleElement()
        .asString()
        .contains("each is 0");
    for (String file : List.of("uncalculated.xlsx", "libreoffice.xlsx")) {
      assertThat(Read.cells(Read.read(Read.FILES.resolve(file), "id", "day")))
          .containsExactly(List.of("a", "b"), List.of("2021-01-04", "2021-01-04T18:00"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2021-03-04, 25/04/2021, '', false",
    "2021-03-25, 03/04/2021, '', false",
    "2021-03-04, 25/04/2021, day-first, false",
    "2021-03-25, 03/04/2021, day-first, true",
    "2021-03-04, 25APR2021, '', true"
  })
  void dateCellsAmongTextMayHaveBeenSwapped(
      String date, String text, String order, boolean accepted) throws IOException {
    workbook(
        "",
        "",
        "<c t='d'><v>" + date + "</v></c>",
        "<c t='inlineStr'><is><t>" + text + "</t></is></c>");
    Study study = new Study(folder);
    Path plan =
        study.write(
            "plan.yaml",
            "{format: 1, data: {file: data, date-format: '"
                + order
                + "'}, endpoints: [{id: e, time: {from: x, to: x}, status: id, causes: {a: {codes:"
                + " 1}}}]}");
    if (accepted) {
      assertThat(TrialLoader.load(plan, Catalogue.names()).warnings()).isEmpty();
    } else {
      assertThat(study.faults(plan)).anyMatch(fault -> fault.contains("mixes date cells"));
    }
  }
}
