package org.cifra.data.read.text;

import static org.cifra.input.Fault.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cifra.data.read.build.HeaderGuess;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.data.table.Layout;
import org.cifra.input.Encodings;
import org.cifra.input.Limits;
import org.cifra.input.Refusal;
import org.cifra.plan.source.DataSource;

/** Reads text whose cells are separated by commas, semicolons, tabs or bars. */
public final class DelimitedText {
  private static final Pattern CONTROL = Pattern.compile("[\\x01-\\x08\\x0e-\\x1e]");
  private static final String SEPARATORS = ",;\t|";
  private static final List<String> NAMES = List.of("commas", "semicolons", "tabs", "bars");

  /** How well a separator explains the file's first rows. */
  private record Attempt(
      char separator, HeaderGuess header, long regular, List<List<String>> below) {
    static final Comparator<Attempt> BY_FIT =
        Comparator.comparingInt((Attempt attempt) -> attempt.header.known())
            .thenComparing(attempt -> attempt.header.width() > 1)
            .thenComparingLong(Attempt::regular);

    String separators() {
      int named = SEPARATORS.indexOf(separator);
      return named < 0 ? quote(String.valueOf(separator)) : NAMES.get(named);
    }
  }

  private interface RowHandler {
    /** Takes a row, and says whether to go on. */
    boolean take(int index, RowScanner row);
  }

  private final TableBuilder table;
  private final DataSource.Options options;
  private final Charset charset;
  private int line;

  public DelimitedText(TableBuilder table, DataSource.Options options, byte[] start)
      throws IOException {
    this.table = table;
    this.options = options;
    Optional<Charset> known =
        Encodings.marked(start).or(() -> Optional.ofNullable(options.encoding()));
    // Fixed-width exports pad text with NULs, but have no other control characters.
    String first = new String(start, known.orElse(StandardCharsets.ISO_8859_1));
    if (first.indexOf(0) == 0 || (first.indexOf(0) > 0 && CONTROL.matcher(first).find())) {
      throw table.unknownFormat("this is not a kind of file that Cifra reads");
    }
    try (InputStream in = table.content().open()) {
      charset =
          known.isPresent() ? known.get() : Encodings.unmarked(in).orElseThrow(this::undecodable);
    }
  }

  public void read() throws IOException {
    Attempt chosen = choose();
    table.delimitedBy(chosen.separator());
    table.names(chosen.header().names().subList(0, chosen.header().width()));
    JoinedLines joined =
        new JoinedLines(chosen.separator(), chosen.header().width(), chosen.below());
    UnevenRows uneven = new UnevenRows(table, chosen.header().width(), chosen.separators());
    boolean closed =
        parse(chosen.separator(), (index, row) -> take(chosen, joined, uneven, index, row));
    uneven.report();
    if (!closed) {
      throw table.refusal(
          line,
          "a quoted cell in this row is not closed where it should be. Close it, and double any"
              + " quote inside it.");
    }
  }

  private boolean take(
      Attempt chosen, JoinedLines joined, UnevenRows uneven, int index, RowScanner row) {
    HeaderGuess header = chosen.header();
    int width = header.width();
    if (row.nextLine() > line + 1 && joined.holdAnotherRow(row)) {
      throw table.refusal(
          line,
          "a quote joins lines "
              + line
              + " to "
              + (row.nextLine() - 1)
              + " into one row, though they look like the rows of several subjects. Remove the"
              + " stray quote; or put that cell in quotes, and double the quote inside it. If it is"
              + " a note, put it on one line.");
    }
    if (index == header.row()) {
      table.layout(
          new Layout(
              Layout.Kind.TEXT, charset.name(), String.valueOf(chosen.separator()), "", line),
          "text in "
              + charset.name()
              + ", separated by "
              + chosen.separators()
              + (line > 1 ? "; header on line " + line : ""));
    } else if (index > header.row() && !row.blankFrom(0)) {
      if (row.size() >= width && (row.size() == header.names().size() || row.blankFrom(width))) {
        table.row(row);
        uneven.seeEven();
      } else {
        uneven.see(row);
      }
    }
    return true;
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
                  .count(),
              rows.stream().skip(header.row() + 1L).toList()));
    }
    attempts.sort(Attempt.BY_FIT.reversed());
    Attempt best = attempts.get(0);
    if (attempts.size() > 1
        && best.header().width() > 1
        && Attempt.BY_FIT.compare(best, attempts.get(1)) == 0) {
      throw table.refusal(
          "the cells may be separated by "
              + best.separators()
              + " or by "
              + attempts.get(1).separators()
              + ". Say which in the plan, beside this \"file\", as in \"separator: semicolon\".");
    }
    return best;
  }

  /** Hands over the rows one by one. False if a quoted cell was not closed. */
  private boolean parse(char separator, RowHandler handler) throws IOException {
    try (Reader file = new InputStreamReader(table.content().open(), charset.newDecoder())) {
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
    return table.refusal(
        line,
        "this row is longer than the limit of "
            + Limits.ROW_CHARACTERS
            + " characters. Look for a quote that is not closed.");
  }
}
