package org.cifra.data.table;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cifra.fault.Fault;
import org.cifra.fault.Place;
import org.cifra.fault.Refusal;
import org.cifra.plan.DataSource;
import org.cifra.plan.InputFile;

/** Reads comma-separated UTF-8 text whose first row names the columns. */
public final class CsvReader {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get();
  private static final int MOST_FAULTS = 10;

  private final String file;
  private final List<String> wanted;
  private final List<Table.Column> columns = new ArrayList<>();
  private final IntStream.Builder lines = IntStream.builder();
  private final List<Fault> faults = new ArrayList<>();
  private List<String> header = List.of();
  private int line = 1;

  private CsvReader(Path path, List<String> wanted) {
    this.file = path.toString();
    this.wanted = wanted;
  }

  /** Reads the file, keeping only the wanted columns. */
  public static Table read(DataSource source, List<String> wanted) {
    Path path = source.file();
    if (!Files.isRegularFile(path)) {
      throw new Refusal(
          source.place(),
          "there is no data file " + path + ". Give its path, relative to the plan.");
    }
    CsvReader reader = new CsvReader(path, wanted);
    MessageDigest digest = InputFile.newDigest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
      reader.parse(
          new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder())));
    } catch (UncheckedIOException e) {
      throw reader.refusal(requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw reader.refusal(e);
    }
    return reader.table(InputFile.of(path, digest));
  }

  private void parse(BufferedReader text) throws IOException {
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    CSVParser parser = FORMAT.parse(text);
    for (CSVRecord row : parser) {
      List<String> cells = row.stream().map(String::strip).toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        add(cells);
      }
      line = (int) parser.getCurrentLineNumber() + 1;
    }
  }

  private void add(List<String> cells) {
    if (header.isEmpty()) {
      header = cells;
      wanted.stream()
          .mapToInt(new Codes(header)::find)
          .filter(i -> i != Codes.NONE)
          .distinct()
          .forEach(i -> columns.add(new Table.Column(i, header.get(i), new ArrayList<>())));
    } else if (cells.size() == header.size()) {
      columns.forEach(column -> column.cells().add(cells.get(column.position())));
      lines.add(line);
    } else if (faults.size() < MOST_FAULTS) {
      faults.add(
          new Fault(
              new Place(file, line),
              "this row has "
                  + cells.size()
                  + " cells, and the header has "
                  + header.size()
                  + ". Separate cells by commas, and put quotes around a cell that holds one."));
    }
  }

  private Table table(InputFile input) {
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    Table table = new Table(input, header, List.copyOf(columns), lines.build().toArray());
    if (table.rows() == 0) {
      throw new Refusal(
          Place.of(file),
          "the file has no rows of data. It needs a header, then a row for each subject.");
    }
    return table;
  }

  private Refusal refusal(IOException e) {
    if (e instanceof CharacterCodingException) {
      return new Refusal(Place.of(file), "the file is not UTF-8 text. Save it as \"CSV UTF-8\".");
    }
    if (e instanceof CSVException) {
      return new Refusal(
          new Place(file, line),
          "a quoted cell in this row is not closed where it should be. Close it, and double any"
              + " quote inside it.");
    }
    return new Refusal(Place.of(file), "the file cannot be read. Check its permissions.");
  }
}
