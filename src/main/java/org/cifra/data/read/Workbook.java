package org.cifra.data.read;

import static org.cifra.input.Fault.quote;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Layout;
import org.cifra.input.Limits;
import org.cifra.input.Refusal;
import org.cifra.input.Spelling;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx workbook. A formula gives its saved value. */
final class Workbook {
  /** The numbers of the built-in date formats (ECMA-376, part 1, 18.8.30). */
  private static final Set<Integer> DATE_FORMATS =
      Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final int LAST_SERIAL_DATE = 2_958_465;

  private record Candidate(Sheet sheet, HeaderGuess header) {}

  private final TableBuilder table;
  private final Map<String, Boolean> showsDate = new HashMap<>();
  private boolean from1904;

  Workbook(TableBuilder table) {
    this.table = table;
  }

  void read(@Nullable String sheetName) {
    try {
      checkArchive();
      try (ReadableWorkbook book =
          new ReadableWorkbook(table.path().toFile(), new ReadingOptions(true, true))) {
        from1904 = book.isDate1904();
        read(choose(book.getSheets().toList(), sheetName));
      }
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw table.damaged("it does not open as a workbook");
    }
  }

  /** An archive can lie about its sizes, so it is unpacked once, to nowhere, and counted. */
  private void checkArchive() throws IOException {
    try (ZipFile zip = new ZipFile(table.path().toFile())) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw table.refusal(
            "this is a zip archive, but not an xlsx workbook. Unpack it, or save the data as xlsx"
                + " or CSV.");
      }
      checkSize(zip.stream().mapToLong(ZipEntry::getSize).sum());
      long unpacked = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            unpacked += count;
            checkSize(unpacked);
          }
        }
      }
    }
  }

  private void checkSize(long bytes) {
    if (bytes > Limits.WORKBOOK_BYTES) {
      throw table.refusal(
          "the workbook unpacks to more than the limit of "
              + (Limits.WORKBOOK_BYTES >> 20)
              + " MB. Save the sheet as CSV.");
    }
  }

  private Candidate choose(List<Sheet> sheets, @Nullable String name) throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (name != null) {
      int index = new Codes(names).find(name);
      if (index == Codes.NONE) {
        throw table.refusal(
            "there is no sheet " + quote(name) + ". " + Spelling.advice(name, names));
      }
      return candidate(sheets.get(index));
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        candidates.add(candidate(sheet));
      }
    }
    int most =
        candidates.stream().mapToInt(candidate -> candidate.header().known()).max().orElse(0);
    List<Candidate> best =
        candidates.stream()
            .filter(
                candidate -> candidate.header().known() == most && candidate.header().width() > 1)
            .toList();
    if (best.size() != 1) {
      throw table.refusal(
          (best.isEmpty()
                  ? "no visible sheet has a table"
                  : "more than one sheet could hold the data")
              + ". Name one as \"sheet\", beside this \"file\" in the plan. The sheets are "
              + Spelling.list(names)
              + ".");
    }
    return best.get(0);
  }

  private Candidate candidate(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      List<List<String>> first =
          rows.limit(HeaderGuess.ROWS)
              .map(
                  row ->
                      IntStream.range(0, row.getCellCount())
                          .mapToObj(i -> cell(row, i).text())
                          .toList())
              .toList();
      return new Candidate(sheet, HeaderGuess.of(first, table.wanted()));
    }
  }

  private void read(Candidate chosen) throws IOException {

    table.header(chosen.header().names(), i -> "");
    try (Stream<Row> rows = chosen.sheet().openStream()) {
      Iterator<Row> each = rows.skip(chosen.header().row()).iterator();
      int headerRow = each.hasNext() ? each.next().getRowNum() : 1;
      table.layout(
          new Layout(Layout.Kind.WORKBOOK, "", "", chosen.sheet().getName(), headerRow),
          "Excel workbook, sheet “"
              + chosen.sheet().getName()
              + "”"
              + (headerRow > 1 ? "; header in row " + headerRow : ""));
      each.forEachRemaining(
          row -> {
            if (IntStream.range(0, row.getCellCount())
                .anyMatch(i -> !cell(row, i).text().isEmpty())) {
              table.row(row.getRowNum(), i -> cell(row, i));
            }
          });
    }
  }

  private RawCell cell(Row row, int position) {
    Cell cell = position < row.getCellCount() ? row.getCell(position) : null;
    if (cell == null) {
      return RawCell.EMPTY;
    }
    if (cell.getValue() instanceof BigDecimal number) {
      double value = number.doubleValue();
      return isDate(cell) && value >= 1 && value <= LAST_SERIAL_DATE
          ? RawCell.of(date(value).toString())
          : RawCell.of(value);
    }
    if (cell.getValue() instanceof Boolean truth) {
      return RawCell.of(truth ? "TRUE" : "FALSE");
    }
    if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      return RawCell.of("=" + cell.getFormula()); // Never calculated: it must not pass for missing.
    }
    return RawCell.of(
        cell.getType() == CellType.ERROR
            ? Objects.toString(cell.getRawValue(), "#ERROR")
            : cell.getText());
  }

  private boolean isDate(Cell cell) {
    if (cell.getDataFormatId() != null && DATE_FORMATS.contains(cell.getDataFormatId())) {
      return true;
    }
    String format = Objects.toString(cell.getDataFormatString(), "");
    return showsDate.computeIfAbsent(
        format, unused -> LITERALS.matcher(format).replaceAll("").matches("(?is).*[dy].*"));
  }

  /** Excel counts a 29 February 1900 that never was. */
  private LocalDate date(double serial) {
    LocalDate origin =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 61 ? 31 : 30);
    return origin.plusDays((long) (serial + 1e-9));
  }
}
