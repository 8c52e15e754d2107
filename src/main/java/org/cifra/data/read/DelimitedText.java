package org.cifra.data.read;

import static org.cifra.input.Fault.quote;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cifra.data.table.Layout;
import org.cifra.input.Encodings;
import org.cifra.input.Limits;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.plan.DataSource;

/** Reads text whose cells are separated by commas, semicolons, tabs or bars. */
final class DelimitedText {
  private static final String SEPARATORS = ",;\t|";
  private static final List<String> NAMES = List.of("commas", "semicolons", "tabs", "bars");

  /** How well a separator explains the file's first rows. */
  private record Attempt(char separator, HeaderGuess header, long regular) {
    static final Comparator<Attempt> BY_FIT =
        Comparator.comparingInt((Attempt attempt) -> attempt.header.known())
            .thenComparing(attempt -> attempt.header.width() > 1)
            .thenComparingLong(Attempt::regular);
  }

  private interface RowHandler {
    /** Takes a row, and says whether to go on. */
    boolean take(int index, CSVRecord row);
  }

  private final TableBuilder table;
  private final DataSource.Options options;
  private final Charset charset;
  private int line;

  DelimitedText(TableBuilder table, DataSource.Options options, byte[] start) throws IOException {
    this.table = table;
    this.options = options;
    Optional<Charset> known =
        Encodings.marked(start).or(() -> Optional.ofNullable(options.encoding()));
    if (new String(start, known.orElse(StandardCharsets.ISO_8859_1)).indexOf(0) >= 0) {
      throw table.refusal(
          "this is not a kind of file that Cifra reads. Save the data as CSV, xlsx, SAS XPORT,"
              + " sas7bdat or Dataset-JSON.");
    }
    try (InputStream in = Files.newInputStream(table.path())) {
      charset =
          known.isPresent() ? known.get() : Encodings.unmarked(in).orElseThrow(this::undecodable);
    }
  }

  void read() throws IOException {
    Attempt chosen = choose();
    int named = SEPARATORS.indexOf(chosen.separator());
    String separated = named < 0 ? quote(String.valueOf(chosen.separator())) : NAMES.get(named);
    table.delimitedBy(chosen.separator());

    HeaderGuess header = chosen.header();
    int width = header.width();
    table.header(header.names().subList(0, width), i -> "");
    boolean whole =
        parse(
            chosen.separator(),
            (index, row) -> {
              if (index == header.row()) {
                table.layout(
                    new Layout(
                        Layout.Kind.TEXT,
                        charset.name(),
                        String.valueOf(chosen.separator()),
                        "",
                        line),
                    "text in "
                        + charset.name()
                        + ", separated by "
                        + separated
                        + (line > 1 ? "; header on line " + line : ""));
              } else if (index > header.row() && !blankFrom(row, 0)) {
                if (row.size() >= width
                    && (row.size() == header.names().size() || blankFrom(row, width))) {
                  table.row(line, i -> RawCell.of(row.get(i)));
                } else {
                  table.fault(
                      line,
                      "this row has "
                          + row.size()
                          + " cells, and the header has "
                          + width
                          + ". Separate cells by "
                          + separated
                          + ", put quotes around a cell that holds one, and remove any notes below"
                          + " the data.");
                }
              }
              return true;
            });
    if (!whole) {
      throw table.refusal(
          line,
          "a quoted cell in this row is not closed where it should be. Close it, and double any"
              + " quote inside it.");
    }
  }

  private Attempt choose() throws IOException {
    List<Attempt> attempts = new ArrayList<>();
    for (char separator :
        (options.separator() == null ? SEPARATORS : options.separator().toString()).toCharArray()) {
      List<List<String>> rows = new ArrayList<>();
      parse(
          separator,
          (index, row) -> {
            table.checkWidth(row.size());
            rows.add(row.stream().map(cell -> RawCell.of(cell).text()).toList());
            return rows.size() < HeaderGuess.ROWS;
          });
      HeaderGuess header = HeaderGuess.of(rows, table.wanted());
      attempts.add(
          new Attempt(
              separator,
              header,
              rows.stream()
                  .skip(header.row())
                  .filter(row -> row.size() == header.names().size())
                  .count()));
    }
    attempts.sort(Attempt.BY_FIT.reversed());
    Attempt best = attempts.get(0);
    if (attempts.size() > 1
        && best.header().width() > 1
        && Attempt.BY_FIT.compare(best, attempts.get(1)) == 0) {
      throw table.refusal(
          "the cells may be separated by "
              + NAMES.get(SEPARATORS.indexOf(best.separator()))
              + " or by "
              + NAMES.get(SEPARATORS.indexOf(attempts.get(1).separator()))
              + ". Say which in the plan, beside this \"file\", as in \"separator: semicolon\".");
    }
    return best;
  }

  /** Hands over the rows one by one. False if a quoted cell was not closed. */
  private boolean parse(char separator, RowHandler handler) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
            .get();
    line = 1;
    try (BufferedReader file =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(table.path()), charset.newDecoder()))) {
      file.mark(1);
      if (file.read() != '\uFEFF') {
        file.reset();
      }
      CSVParser parser = format.parse(new Bounded(file));
      int index = 0;
      for (CSVRecord row : parser) {
        if (!handler.take(index++, row)) {
          break;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
      return true;
    } catch (UncheckedIOException | CharacterCodingException e) {
      if (e.getCause() instanceof CSVException) {
        return false;
      }
      if (e instanceof CharacterCodingException
          || e.getCause() instanceof CharacterCodingException) {
        throw undecodable();
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean blankFrom(CSVRecord row, int first) {
    for (int i = first; i < row.size(); i++) {
      if (!RawCell.of(row.get(i)).text().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private Refusal undecodable() {
    return table.refusal(
        "the text is not all in one encoding that Cifra can tell. Save it as \"CSV UTF-8\", or name"
            + " it in the plan, beside this \"file\", as in \"encoding: windows-1250\".");
  }

  /** Stops a row that never ends before it fills the memory. */
  private final class Bounded extends FilterReader {
    private int rowStart;
    private long length;

    Bounded(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int count) throws IOException {
      int read = super.read(buffer, offset, count);
      length = line == rowStart ? length + read : 0;
      rowStart = line;
      if (length > Limits.ROW_CHARACTERS) {
        throw new Refusal(
            new Place(table.path().toString(), line),
            "this row is longer than the limit of "
                + Limits.ROW_CHARACTERS
                + " characters. Look for a quote that is not closed.");
      }
      return read;
    }
  }
}
