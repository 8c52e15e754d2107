package org.cifra.data.read.spss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cifra.data.read.build.BinaryInput;
import org.cifra.data.read.build.Heading;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.data.table.CellKind;
import org.cifra.data.table.Layout;
import org.cifra.input.Encodings;
import org.jspecify.annotations.Nullable;

/**
 * Reads an SPSS system file (.sav or .zsav), as the manual of GNU PSPP describes it. A cell is the
 * value that is stored, and not its label. Maven Central has no kept library for these files.
 */
public final class Spss {
  private final TableBuilder table;
  private @Nullable Charset encoding;

  public Spss(TableBuilder table, @Nullable Charset encoding) {
    this.table = table;
    this.encoding = encoding;
  }

  public static boolean recognises(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1).matches("(?s)\\$FL[23].*");
  }

  public void read() throws IOException {
    try (BinaryInput in = new BinaryInput(table.content().open())) {
      ByteBuffer header = in.buffer(176);
      // This number is 2 or 3, which shows the order of the bytes.
      in.order(header.get(64) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      header.order(in.order());
      SpssDictionary dictionary = new SpssDictionary(in, table);
      if (dictionary.rowLength() == 0) {
        throw table.damaged("it describes no variables");
      }
      if (header.getInt(76) != 0) {
        table.warn(
            0,
            "the file was saved with WEIGHT on, and each row counts as one subject.",
            "Give a row for each subject, and save it with WEIGHT OFF.");
      }
      encoding = encoding != null ? encoding : dictionary.encoding().orElse(null);
      table.layout(Layout.of(Layout.Kind.SPSS, encoding, ""), "SPSS system file");
      SpssRows rows =
          new SpssRows(
              in,
              List.of(SpssRows.Packing.values()).get(header.getInt(72)),
              header.getDouble(84),
              dictionary.rowLength());
      readRows(rows, header.getInt(80), dictionary.variables(), in.order());
    }
  }

  /** The declared count is negative if the writer did not know it. */
  private void readRows(SpssRows rows, int declared, List<SpssVariable> variables, ByteOrder order)
      throws IOException {
    table.header(variables.stream().map(variable -> heading(variable, order)).toList());
    List<Function<ByteBuffer, RawCell>> readers =
        variables.stream().map(variable -> reader(variable, order)).toList();
    int number = 0;
    for (Optional<ByteBuffer> next = rows.next(); next.isPresent(); next = rows.next()) {
      ByteBuffer row = next.get();
      table.row(++number, i -> readers.get(i).apply(row));
    }
    if (declared > 0 && number != declared) {
      throw table.damaged("it declares " + declared + " rows, and has " + number);
    }
  }

  private Heading heading(SpssVariable variable, ByteOrder order) {
    Map<String, String> labels = new HashMap<>();
    variable.valueLabels.forEach(
        label ->
            labels.put(variable.cell(label.value(), order, encoding).text(), text(label.text())));
    return new Heading(text(variable.name), text(variable.label), labels);
  }

  private Function<ByteBuffer, RawCell> reader(SpssVariable variable, ByteOrder order) {
    List<RawCell> missing =
        variable.missingValues.stream()
            .map(value -> variable.cell(value, order, encoding))
            .toList();
    return row -> {
      byte[] value = variable.valueIn(row);
      RawCell cell = variable.cell(value, order, encoding);
      return missing.contains(cell) || variable.inMissingRange(value, order)
          ? new RawCell(cell.text(), CellKind.DECLARED_MISSING)
          : cell;
    };
  }

  private String text(byte[] bytes) {
    return RawCell.of(Encodings.decode(bytes, encoding)).text();
  }
}
