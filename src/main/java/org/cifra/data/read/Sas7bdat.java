package org.cifra.data.read;

import com.epam.parso.Column;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.cifra.data.table.Layout;
import org.cifra.input.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a SAS data set, through parso. */
final class Sas7bdat {
  private static final byte[] SIGNATURE =
      HexFormat.of().parseHex("000000000000000000000000c2ea8160b31411cfbd92080009c7318c181f1011");

  private Sas7bdat() {}

  static boolean recognises(byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, SIGNATURE.length), SIGNATURE);
  }

  static void read(TableBuilder table, @Nullable Charset encoding) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(table.path()))) {
      read(
          new SasFileReaderImpl(
              in, encoding == null ? null : encoding.name(), OutputDateType.SAS_VALUE),
          table);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw unreadable(table);
    }
  }

  private static void read(SasFileReader file, TableBuilder table) throws IOException {
    var properties = file.getSasFileProperties();
    List<Column> columns = file.getColumns();
    // parso gives fewer rows, or none, where it meets what it does not understand.
    if (columns.isEmpty()
        || Files.size(table.path())
            < properties.getHeaderLength()
                + properties.getPageCount() * properties.getPageLength()) {
      throw unreadable(table);
    }
    List<SasNumber> kinds =
        columns.stream().map(column -> SasNumber.withFormat(column.getFormat().getName())).toList();
    table.layout(Layout.of(Layout.Kind.SAS7BDAT), "SAS data set (sas7bdat)");
    table.header(
        columns.stream().map(column -> column.getName().strip()).toList(),
        i -> Objects.toString(columns.get(i).getLabel(), ""));
    long expected = properties.getRowCount() - properties.getDeletedRowCount();
    int read = 0;
    for (long row = 0; row < properties.getRowCount(); row++) {
      Object[] values = file.readNext();
      if (values != null) {
        table.row(
            ++read,
            i ->
                values[i] instanceof Number number
                    ? kinds.get(i).cell(number.doubleValue())
                    : RawCell.of(Objects.toString(values[i], "")));
      } else if (row - read >= properties.getDeletedRowCount()) {
        break;
      }
    }
    if (read != expected) {
      throw unreadable(table);
    }
  }

  private static Refusal unreadable(TableBuilder table) {
    return table.refusal(
        "this SAS data set is damaged, cut short, or was not written by SAS itself. Export it"
            + " again, or as SAS XPORT or CSV.");
  }
}
