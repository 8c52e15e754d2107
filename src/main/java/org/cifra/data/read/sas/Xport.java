package org.cifra.data.read.sas;

import static org.cifra.data.read.sas.XportHeader.MARK;
import static org.cifra.data.read.sas.XportHeader.RECORD;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.data.read.build.BinaryInput;
import org.cifra.data.read.build.Heading;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Layout;
import org.cifra.input.Encodings;
import org.cifra.input.Refusal;
import org.cifra.input.Spelling;
import org.cifra.plan.source.DataSource;

/** Reads a data set from a SAS transport (XPORT) file of version 5 or 8. */
public final class Xport {
  /** A data set of the file, from one byte offset to another. */
  private record Member(String name, boolean version8, long start, long end) {
    Member endingBy(long offset) {
      return new Member(name, version8, start, Math.min(end, offset));
    }
  }

  private final TableBuilder table;
  private final DataSource.Options options;

  public Xport(TableBuilder table, DataSource.Options options) {
    this.table = table;
    this.options = options;
  }

  public static boolean recognises(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1).startsWith(MARK);
  }

  public void read() throws IOException {
    Member member = choose(members());
    table.layout(
        Layout.of(Layout.Kind.XPORT, options.encoding(), member.name()),
        "SAS transport file (XPORT version "
            + (member.version8() ? 8 : 5)
            + "), data set "
            + member.name());
    try (InputStream in = table.content().open()) {
      in.skipNBytes(member.start());
      XportHeader header = new XportHeader(in, table, this::decode);
      List<XportHeader.Field> fields = header.fields();
      List<SasNumber> kinds =
          fields.stream().map(field -> SasNumber.withFormat(field.format())).toList();
      table.header(fields.stream().map(field -> new Heading(field.name(), field.label())).toList());
      long length = member.end() - member.start() - header.length();
      if (length / header.rowLength() < header.declaredRows()) {
        throw cutShort(header, length / header.rowLength());
      }
      int number = 0;
      // Few files say how many rows they have: they end where only the padding is left.
      for (long left = length; left > 0; left -= header.rowLength()) {
        byte[] row = in.readNBytes((int) Math.min(left, header.rowLength()));
        if (left < RECORD && isPadding(row)) {
          continue;
        }
        if (row.length < header.rowLength()) {
          throw table.damaged("it ends in the middle of row " + (number + 1));
        }
        table.row(++number, i -> cell(row, fields.get(i), kinds.get(i)));
      }
      if (number < header.declaredRows()) {
        throw cutShort(header, number);
      }
    }
  }

  private Refusal cutShort(XportHeader header, long rows) {
    return table.damaged("it declares " + header.declaredRows() + " rows, and has " + rows);
  }

  private List<Member> members() throws IOException {
    List<Member> members = new ArrayList<>();
    byte[] mark = (MARK + "MEMB").getBytes(StandardCharsets.US_ASCII);
    try (BinaryInput in = new BinaryInput(table.content().open())) {
      while (!in.atEnd()) {
        long at = in.position();
        byte[] record = in.bytes(RECORD);
        if (Arrays.equals(record, 0, mark.length, mark, 0, mark.length)) {
          boolean version8 = record[mark.length] == 'V';
          String name =
              decode(
                  Arrays.copyOfRange(
                      in.bytes(2 * RECORD), RECORD + 8, RECORD + (version8 ? 40 : 16)));
          members.replaceAll(member -> member.endingBy(at));
          members.add(new Member(RawCell.of(name).text(), version8, at, Long.MAX_VALUE));
        }
      }
      members.replaceAll(member -> member.endingBy(in.position()));
    }
    return members;
  }

  private Member choose(List<Member> members) {
    if (members.isEmpty()) {
      throw table.damaged("it holds no data set");
    }
    List<String> names = members.stream().map(Member::name).toList();
    int index =
        options.sheet() != null
            ? new Codes(names).find(options.sheet())
            : members.size() == 1 ? 0 : Codes.NONE;
    if (index == Codes.NONE) {
      throw table.refusal(
          "the file holds the data sets "
              + Spelling.list(names)
              + ". Name one as \"sheet\", beside this \"file\" in the plan.");
    }
    return members.get(index);
  }

  private RawCell cell(byte[] row, XportHeader.Field field, SasNumber kind) {
    byte[] bytes = Arrays.copyOfRange(row, field.offset(), field.offset() + field.length());
    if (!field.numeric()) {
      return RawCell.of(decode(bytes));
    }
    char first = (char) bytes[0];
    boolean missing =
        (first == '.' || first == '_' || (first >= 'A' && first <= 'Z'))
            && IntStream.range(1, bytes.length).allMatch(i -> bytes[i] == 0);
    if (missing) {
      return RawCell.missing(first);
    }
    return kind.cell(ibmFloat(bytes));
  }

  /** A sign bit, a power of 16 with a bias of 64, and up to 56 bits of fraction. */
  static double ibmFloat(byte[] bytes) {
    long fraction = 0;
    for (int i = 1; i < Long.BYTES; i++) {
      fraction = fraction << 8 | (i < bytes.length ? bytes[i] & 0xFF : 0);
    }
    double size = Math.scalb((double) fraction, 4 * ((bytes[0] & 0x7F) - 64) - 56);
    return bytes[0] < 0 && size > 0 ? -size : size;
  }

  private static boolean isPadding(byte[] bytes) {
    return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] == ' ');
  }

  private String decode(byte[] bytes) {
    return Encodings.decode(bytes, options.encoding());
  }
}
