package org.cifra.data.read.workbook;

import static org.cifra.input.Fault.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.cifra.data.read.build.Content;
import org.cifra.data.read.build.HeaderGuess;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Layout;
import org.cifra.input.Limits;
import org.cifra.input.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sheet of an xlsx workbook. A formula gives its saved value. The parts are read here,
 * since the libraries open no Strict file, and do not say whether a formula was ever calculated.
 */
public final class Workbook {
  private record Candidate(WorkbookIndex.Sheet sheet, HeaderGuess header) {}

  private final TableBuilder table;

  public Workbook(TableBuilder table) {
    this.table = table;
  }

  public static boolean recognises(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1).startsWith("PK\3\4");
  }

  public void read(@Nullable String sheetName) {
    if (table.content().compression() != Content.Compression.NONE) {
      throw table.refusal("this is a workbook or a zip archive, compressed once more. Unpack it.");
    }
    try (ZipFile zip = new ZipFile(table.content().path().toFile())) {
      checkArchive(zip);
      WorkbookIndex book = new WorkbookIndex(zip);
      read(book, choose(book, sheetName));
    } catch (IOException | XMLStreamException e) {
      throw table.damaged("it does not open as a workbook");
    }
  }

  /** An archive can lie about its sizes, so it is unpacked once, to nowhere, and counted. */
  private void checkArchive(ZipFile zip) throws IOException {
    if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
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

  private void checkSize(long bytes) {
    if (bytes > Limits.WORKBOOK_BYTES) {
      throw table.refusal(
          "the workbook unpacks to more than the limit of "
              + (Limits.WORKBOOK_BYTES >> 20)
              + " MB. Save the sheet as CSV.");
    }
  }

  private Candidate choose(WorkbookIndex book, @Nullable String name)
      throws IOException, XMLStreamException {
    List<WorkbookIndex.Sheet> sheets = book.sheets();
    if (sheets.isEmpty()) {
      throw table.unknownFormat("this Office file has no sheets");
    }
    List<String> names = sheets.stream().map(WorkbookIndex.Sheet::name).toList();
    if (name != null) {
      int index = new Codes(names).find(name);
      if (index == Codes.NONE) {
        throw table.refusal(
            "there is no sheet " + quote(name) + ". " + Spelling.advice(name, names));
      }
      return candidate(book, sheets.get(index));
    }
    List<Candidate> candidates = new ArrayList<>();
    for (WorkbookIndex.Sheet sheet : sheets) {
      if (sheet.visible()) {
        candidates.add(candidate(book, sheet));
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

  private Candidate candidate(WorkbookIndex book, WorkbookIndex.Sheet sheet)
      throws IOException, XMLStreamException {
    List<List<String>> first = new ArrayList<>();
    try (XmlPart part = book.open(sheet)) {
      SheetRows rows = new SheetRows(book, part);
      for (var row = rows.next();
          row != null && first.size() < HeaderGuess.ROWS;
          row = rows.next()) {
        first.add(row.texts());
      }
    }
    return new Candidate(sheet, HeaderGuess.of(first, table.wanted()));
  }

  private void read(WorkbookIndex book, Candidate chosen) throws IOException, XMLStreamException {
    List<String> names = chosen.header().names();
    table.names(names);
    Map<Integer, Formulas> used = new TreeMap<>();
    IntStream.of(table.wanted().positionsIn(names))
        .forEach(i -> used.put(i, new Formulas(names.get(i), book.awaitsCalculation())));
    try (XmlPart part = book.open(chosen.sheet())) {
      SheetRows rows = new SheetRows(book, part);
      int headerRow = 1;
      int index = 0;
      for (var row = rows.next(); row != null; row = rows.next()) {
        if (index++ <= chosen.header().row()) {
          headerRow = row.number();
        } else {
          take(row, used);
        }
      }
      String sheet = chosen.sheet().name();
      table.layout(
          new Layout(Layout.Kind.WORKBOOK, "", "", sheet, headerRow),
          "Excel workbook, sheet “"
              + sheet
              + "”"
              + (headerRow > 1 ? "; header in row " + headerRow : ""));
      used.values().forEach(formulas -> formulas.reportTo(table));
      int above = headerRow;
      used.keySet()
          .forEach(
              i ->
                  warnOfMerges(
                      names.get(i),
                      rows.merges().stream()
                          .filter(merge -> merge.position() == i && merge.firstRow() > above)
                          .toList()));
    }
  }

  private void take(SheetRows.SheetRow row, Map<Integer, Formulas> used) {
    // A row that holds nothing but uncalculated formulas may yet be a subject's.
    used.forEach(
        (position, formulas) -> {
          if (!row.blank() || !row.at(position).saved()) {
            formulas.see(row.number(), row.at(position));
          }
        });
    if (!row.blank()) {
      table.row(row.number(), i -> row.at(i).value());
    }
  }

  private void warnOfMerges(String column, List<SheetRows.Merge> merges) {
    if (!merges.isEmpty()) {
      table.warn(
          0,
          "column "
              + quote(column)
              + " has cells that are merged over rows, and only the first row of each has the"
              + " value.",
          "Unmerge them, and fill in every row.");
    }
  }
}
