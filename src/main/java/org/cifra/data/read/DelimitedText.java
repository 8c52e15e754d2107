package org.cifra.data.read;

import static org.cifra.input.Fault.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    boolean take(int index, RowScanner row);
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
              } else if (index > header.row() && !row.blankFrom(0)) {
                if (row.size() >= width
                    && (row.size() == header.names().size() || row.blankFrom(width))) {
                  table.row(row);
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
            rows.add(IntStream.range(0, row.size()).mapToObj(i -> row.cell(i).text()).toList());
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
    try (Reader file =
        new InputStreamReader(Files.newInputStream(table.path()), charset.newDecoder())) {
      RowScanner row = new RowScanner(file, separator, this::tooLong);
      line = 1;
      for (int index = 0; row.next() && handler.take(index, row); index++) {
        line = row.nextLine();
      }
      return true;
    } catch (RowScanner.Unclosed e) {
      return false;
    } catch (CharacterCodingException e) {
      throw undecodable();
    }
  }

  private Refusal undecodable() {
    return table.refusal(
        "the text is not all in one encoding that Cifra can tell. Save it as \"CSV UTF-8\", or name"
            + " it in the plan, beside this \"file\", as in \"encoding: windows-1250\".");
  }

  private Refusal tooLong() {
    return new Refusal(
        new Place(table.path().toString(), line),
        "this row is longer than the limit of "
            + Limits.ROW_CHARACTERS
            + " characters. Look for a quote that is not closed.");
  }
}
