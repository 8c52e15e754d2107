package org.cifra.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.cifra.Cifra;
import org.cifra.Format;
import org.cifra.InvalidInputException;
import org.cifra.Report;
import org.cifra.plan.source.InputFile;
import org.jsoup.Jsoup;

/**
 * What a run wrote.
 *
 * @param rows of results.csv, by their first nine cells joined with commas
 */
public record Output(Path folder, Map<String, Result> rows, String summary, List<String> warnings) {
  /** The last two cells of a row. */
  public record Result(String value, String note) {}

  /** Runs a plan; results.csv is always among the formats. */
  public static Output of(Path plan, Path folder, Format... formats) {
    try {
      Cifra cifra = Cifra.load(plan);
      Report report = cifra.run();
      List<String> warnings = new ArrayList<>(cifra.warnings());
      warnings.addAll(report.write(folder, EnumSet.of(Format.CSV, formats)));
      Path results = folder.resolve("results.csv");
      return new Output(
          folder, Files.exists(results) ? read(results) : Map.of(), report.summary(), warnings);
    } catch (IOException | InvalidInputException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  public static Map<String, Result> read(Path file) throws IOException {
    Map<String, Result> rows = new LinkedHashMap<>();
    try (CSVParser parser =
        CSVParser.parse(
            file, StandardCharsets.UTF_8, CSVFormat.RFC4180.builder().setHeader().get())) {
      for (CSVRecord row : parser) {
        String key = String.join(",", row.toList().subList(0, 9));
        assertThat(
                rows.put(
                    key, new Result(row.get("value"), row.isMapped("note") ? row.get("note") : "")))
            .as("a second row " + key)
            .isNull();
      }
    }
    return rows;
  }

  /** One package of an interim look. */
  public Output in(String audience) {
    try {
      return new Output(
          folder.resolve(audience),
          read(folder.resolve(audience).resolve("results.csv")),
          summary,
          warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The SHA-256 of every file, by its path within the folder. */
  public Map<String, String> checksums() throws IOException {
    Map<String, String> sums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sums.put(folder.relativize(file).toString(), InputFile.sha256(Files.readAllBytes(file)));
      }
    }
    return sums;
  }

  public Result row(String key) {
    assertThat(rows.containsKey(key)).as("a row " + key).isTrue();
    return rows.get(key);
  }

  public double value(String key) {
    assertThat(row(key).value()).as(key + ": " + row(key).note()).isNotEmpty();
    return Double.parseDouble(row(key).value());
  }

  /** Why the row has no value. */
  public String reason(String key) {
    assertThat(row(key).value()).as(key).isEmpty();
    return row(key).note();
  }

  public org.jsoup.nodes.Document html() throws IOException {
    return Jsoup.parse(folder.resolve("report.html").toFile(), "UTF-8");
  }

  public PDDocument pdf() throws IOException {
    return Loader.loadPDF(folder.resolve("report.pdf").toFile());
  }

  /** The text of each page, in reading order, with single spaces. */
  public List<String> pdfPages() throws IOException {
    List<String> pages = new ArrayList<>();
    try (PDDocument pdf = pdf()) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSortByPosition(true);
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(pdf).replaceAll("[\\s\u00a0]+", " "));
      }
    }
    return pages;
  }
}
