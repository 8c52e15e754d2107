package org.cifra.data.read.sas;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.input.Limits;

/**
 * Reads what precedes the rows of one data set in a SAS transport file: the description of its
 * variables. The layout is that of SAS's paper TS-140, and of its extension to version 8.
 */
final class XportHeader {
  static final String MARK = "HEADER RECORD*******";
  static final int RECORD = 80;

  /** A variable, whose value has this length and offset in each row. */
  record Field(String name, String label, String format, boolean numeric, int offset, int length) {}

  private final InputStream in;
  private final TableBuilder table;
  private final Function<byte[], String> decoder;
  private final List<Field> fields = new ArrayList<>();
  private final long declaredRows;
  private long consumed;

  /** Reads from a member's first header record up to its first row. */
  XportHeader(InputStream stream, TableBuilder table, Function<byte[], String> decoder)
      throws IOException {
    this.in = stream;
    this.table = table;
    this.decoder = decoder;
    String member = expect("MEMB");
    int size = number(member.substring(74, 78));
    if (size != 140 && size != 136) {
      throw table.damaged("its variables are described in an unknown layout");
    }
    expect("DSC");
    bytes(2 * RECORD);
    int count = number(expect("NAM").substring(48, 58));
    table.checkWidth(count);
    for (int i = 0; i < count; i++) {
      fields.add(field(bytes(size), member.startsWith(MARK + "MEMBV8")));
    }
    String next = nextRecord();
    if (next.startsWith(MARK + "LABELV")) {
      longLabels(next);
      next = nextRecord();
    }
    if (count == 0 || !next.startsWith(MARK + "OBS")) {
      throw table.damaged("its rows do not start where they should");
    }
    // Version 8 has the count in 15 digits; some writers leave it at 0.
    String rows = next.startsWith(MARK + "OBSV8") ? next.substring(48, 63).strip() : "";
    declaredRows = rows.matches("\\d+") ? Long.parseLong(rows) : 0;
  }

  /** 0 if the file does not say. */
  long declaredRows() {
    return declaredRows;
  }

  List<Field> fields() {
    return fields;
  }

  /** The header's length in bytes. */
  long length() {
    return consumed;
  }

  int rowLength() {
    return fields.isEmpty()
        ? 0
        : fields.get(fields.size() - 1).offset() + fields.get(fields.size() - 1).length();
  }

  private Field field(byte[] entry, boolean version8) {
    ByteBuffer numbers = ByteBuffer.wrap(entry);
    int type = numbers.getShort(0);
    int length = numbers.getShort(4);
    boolean valid = type == 1 ? length >= 2 && length <= 8 : type == 2 && length > 0;
    if (!valid || rowLength() + length > Limits.ROW_CHARACTERS) {
      throw table.damaged("variable " + (fields.size() + 1) + " has an impossible type or length");
    }
    String longName = version8 ? text(entry, 88, 32) : "";
    return new Field(
        longName.isEmpty() ? text(entry, 8, 8) : longName,
        text(entry, 16, 40),
        text(entry, 56, 8),
        type == 1,
        rowLength(),
        length);
  }

  /** Version 8 lists labels of over 40 characters apart, and version 9 long formats with them. */
  private void longLabels(String header) throws IOException {
    int count = number(header.substring(48).strip().replaceFirst(" .*", ""));
    for (int i = 0; i < count; i++) {
      boolean withFormats = header.startsWith(MARK + "LABELV9");
      ByteBuffer sizes = ByteBuffer.wrap(bytes(withFormats ? 10 : 6));
      int index = sizes.getChar() - 1;
      if (index < 0 || index >= fields.size()) {
        throw table.damaged("a label belongs to no variable");
      }
      Field field = fields.get(index);
      bytes(sizes.getChar());
      String label = text(bytes(sizes.getChar()));
      String format = withFormats ? text(bytes(sizes.getChar())) : "";
      bytes(withFormats ? sizes.getChar() : 0);
      fields.set(
          index,
          new Field(
              field.name(),
              label.isEmpty() ? field.label() : label,
              format.isEmpty() ? field.format() : format,
              field.numeric(),
              field.offset(),
              field.length()));
    }
  }

  private String expect(String kind) throws IOException {
    String record = nextRecord();
    if (!record.startsWith(MARK + kind)) {
      throw table.damaged("a header record is missing");
    }
    return record;
  }

  /** The next whole record, after any padding of the present one. */
  private String nextRecord() throws IOException {
    bytes(Math.floorMod(-consumed, RECORD));
    return new String(bytes(RECORD), StandardCharsets.ISO_8859_1);
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw table.damaged("it ends within its header");
    }
    consumed += count;
    return bytes;
  }

  private int number(String digits) {
    if (!digits.strip().matches("0*\\d{1,9}")) {
      throw table.damaged("a count in its header is not a number");
    }
    return Integer.parseInt(digits.strip());
  }

  private String text(byte[] entry, int from, int length) {
    return text(Arrays.copyOfRange(entry, from, from + length));
  }

  private String text(byte[] bytes) {
    return RawCell.of(decoder.apply(bytes)).text();
  }
}
