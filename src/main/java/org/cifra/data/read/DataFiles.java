package org.cifra.data.read;

import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.cifra.data.read.build.Content;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.data.read.build.Wanted;
import org.cifra.data.read.sas.Sas7bdat;
import org.cifra.data.read.sas.Xport;
import org.cifra.data.read.spss.Spss;
import org.cifra.data.read.stata.Stata;
import org.cifra.data.read.text.DatasetJson;
import org.cifra.data.read.text.DelimitedText;
import org.cifra.data.read.workbook.Workbook;
import org.cifra.data.table.Table;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.source.InputFile;

/** Reads a data file, whose format is told by its content and never by its name. */
public final class DataFiles {
  /** How files of formats that Cifra does not read begin, as a pattern of their bytes. */
  private record Other(String start, String name) {}

  private static final List<Other> OTHERS =
      List.of(
          new Other("\\xd0\\xcf\\x11\\xe0", "an old Excel workbook (.xls), or one with a password"),
          new Other("\\*\\*COMPRESSED\\*\\*", "a SAS CPORT file, not an XPORT file"),
          new Other("RD[ABX][23]\\n|[BX]\\n\\x00", "one of R's own files"),
          new Other(
              "BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|7z\\xbc\\xaf|Rar!",
              "compressed, but not with gzip"),
          new Other("\\x1f\\x8b", "compressed twice"),
          new Other(".{257}ustar[ \\x00]", "a tar archive"),
          new Other(".{36}ENCRYPTEDSAV", "an SPSS file with a password"),
          new Other(".{40}ASCII SPSS PORT FILE", "an SPSS portable file (.por)"),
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
    // The checksum is taken meanwhile, on another core.
    CompletableFuture<Optional<String>> checksum =
        CompletableFuture.supplyAsync(() -> InputFile.sha256(path));
    try {
      TableBuilder table = new TableBuilder(Content.of(path), wanted);
      read(source.options(), table);
      return table.build(
          new InputFile(
              path,
              checksum
                  .join()
                  .orElseThrow(
                      () ->
                          table.refusal("the file went away while it was read. Run this again."))));
    } catch (IOException e) {
      throw new Refusal(
          Place.of(path.toString()),
          "the file cannot be read (" + e.getMessage() + "). Check its permissions.");
    }
  }

  private static void read(DataSource.Options options, TableBuilder table) throws IOException {
    try {
      table.content().checkWhole();
      byte[] start = table.content().start();
      refuseOthers(new String(start, StandardCharsets.ISO_8859_1), table);
      if (readBinary(start, options, table)) {
        return;
      }
      if (DatasetJson.recognises(start)) {
        new DatasetJson(table).read();
      } else {
        new DelimitedText(table, options, start).read();
      }
    } catch (EOFException e) {
      throw table.damaged("it ends too early");
    } catch (ZipException e) {
      throw table.damaged("it does not unpack");
    }
  }

  private static void refuseOthers(String start, TableBuilder table) {
    for (Other other : OTHERS) {
      if (Pattern.compile(other.start(), Pattern.DOTALL).matcher(start).lookingAt()) {
        throw table.unknownFormat("this is " + other.name());
      }
    }
  }

  /** False if the file has none of the binary formats. */
  private static boolean readBinary(byte[] start, DataSource.Options options, TableBuilder table)
      throws IOException {
    try {
      if (Workbook.recognises(start)) {
        new Workbook(table).read(options.sheet());
      } else if (Xport.recognises(start)) {
        new Xport(table, options).read();
      } else if (Sas7bdat.recognises(start)) {
        new Sas7bdat(table, options.encoding()).read();
      } else if (Stata.recognises(start)) {
        new Stata(table, options.encoding()).read();
      } else if (Spss.recognises(start)) {
        new Spss(table, options.encoding()).read();
      } else {
        return false;
      }
      return true;
    } catch (IndexOutOfBoundsException
        | BufferUnderflowException
        | BufferOverflowException
        | IllegalArgumentException
        | ArithmeticException e) {
      // These files are full of offsets and lengths, and a damaged one leads out of bounds.
      throw table.damaged("its parts do not fit together");
    }
  }
}
