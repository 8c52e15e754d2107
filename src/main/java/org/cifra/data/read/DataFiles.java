package org.cifra.data.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cifra.data.table.Table;
import org.cifra.input.Encodings;
import org.cifra.input.Refusal;
import org.cifra.plan.DataSource;
import org.cifra.plan.InputFile;

/** Reads a data file, whose format is told by its content and never by its name. */
public final class DataFiles {
  private static final int START = 512;

  /** How files of formats that Cifra does not read begin. */
  private record Other(String signature, String name) {}

  private static final List<Other> OTHERS =
      List.of(
          new Other(
              "\u00d0\u00cf\u0011\u00e0", "an old Excel workbook (.xls), or one with a password"),
          new Other("**COMPRESSED**", "a SAS CPORT file, not an XPORT file"),
          new Other("\u001f\u008b", "a compressed file, or one of R's"),
          new Other("$FL2", "an SPSS file"),
          new Other("<stata_dta>", "a Stata file"),
          new Other("PAR1", "a Parquet file"),
          new Other("%PDF", "a PDF"),
          new Other(
              "version https://git-lfs", "a Git LFS pointer, whose content has not been fetched"));

  private DataFiles() {}

  /** Reads the file, or throws a {@link Refusal}. */
  public static Table read(DataSource source, Wanted wanted) {
    Path path = source.file();
    if (!Files.isRegularFile(path)) {
      throw new Refusal(
          source.place(),
          "there is no data file " + path + ". Give its path, relative to the plan.");
    }
    TableBuilder table = new TableBuilder(path, wanted);
    // The checksum is taken meanwhile, on another core.
    CompletableFuture<Optional<String>> checksum =
        CompletableFuture.supplyAsync(() -> InputFile.sha256(path));
    try (InputStream in = Files.newInputStream(path)) {
      read(in.readNBytes(START), source.options(), table);
    } catch (IOException e) {
      throw table.refusal(
          "the file cannot be read (" + e.getMessage() + "). Check its permissions.");
    }
    return table.build(
        new InputFile(
            path,
            checksum
                .join()
                .orElseThrow(
                    () -> table.refusal("the file went away while it was read. Run this again."))));
  }

  private static void read(byte[] start, DataSource.Options options, TableBuilder table)
      throws IOException {
    String bytes = new String(start, StandardCharsets.ISO_8859_1);
    for (Other other : OTHERS) {
      if (bytes.startsWith(other.signature())) {
        throw table.refusal(
            "this is "
                + other.name()
                + ". Save the data as CSV, xlsx, SAS XPORT, sas7bdat or Dataset-JSON.");
      }
    }
    if (bytes.startsWith("PK\u0003\u0004")) {
      new Workbook(table).read(options.sheet());
    } else if (bytes.startsWith(XportHeader.MARK)) {
      new Xport(table, options).read();
    } else if (Sas7bdat.recognises(start)) {
      Sas7bdat.read(table, options.encoding());
    } else if (new String(start, Encodings.marked(start).orElse(StandardCharsets.UTF_8))
        .matches("(?s)\\uFEFF?\\s*\\{\\s*\".*")) {
      new DatasetJson(table).read();
    } else {
      new DelimitedText(table, options, start).read();
    }
  }
}
