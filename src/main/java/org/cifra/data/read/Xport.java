package org.cifra.data.read;

import static org.cifra.data.read.XportHeader.MARK;
import static org.cifra.data.read.XportHeader.RECORD;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Layout;
import org.cifra.input.Encodings;
import org.cifra.input.Spelling;
import org.cifra.plan.DataSource;

/** Reads a data set from a SAS transport (XPORT) file of version 5 or 8. */
final class Xport {
  /** A data set of the file, from one byte offset to another. */
  private record Member(String name, boolean version8, long start, long end) {}

  private final TableBuilder table;
  private final DataSource.Options options;

  Xport(TableBuilder table, DataSource.Options options) {
    this.table = table;
    this.options = options;
  }

  void read() throws IOException {
    if (Files.size(table.path()) % RECORD != 0) {
      throw table.damaged("it ends in the middle of a record");
    }
    Member member = choose(members());
    table.layout(
        Layout.of(Layout.Kind.XPORT),
        "SAS transport file (XPORT version "
            + (member.version8() ? 8 : 5)
            + "), data set "
            + member.name());
    try (InputStream in = open()) {
      in.skipNBytes(member.start());
      XportHeader header = new XportHeader(in, table, this::decode);
      List<XportHeader.Field> fields = header.fields();
      List<SasNumber> kinds =
          fields.stream().map(field -> SasNumber.withFormat(field.format())).toList();
      table.header(
          fields.stream().map(XportHeader.Field::name).toList(), i -> fields.get(i).label());
      int number = 0;
      // The file does not say how many rows it has: they end where only the padding is left.
      for (long left = member.end() - member.start() - header.length();
          left > 0;
          left -= header.rowLength()) {
        byte[] row = in.readNBytes((int) Math.min(left, header.rowLength()));
        if (left < RECORD && isPadding(row)) {
          continue;
        }
        if (row.length < header.rowLength()) {
          throw table.damaged("it ends in the middle of row " + (number + 1));
        }
        table.row(++number, i -> cell(row, fields.get(i), kinds.get(i)));
      }
    }
  }

  private List<Member> members() throws IOException {
    List<Member> members = new ArrayList<>();
    long size = Files.size(table.path());
    byte[] start = (MARK + "MEMB").getBytes(StandardCharsets.US_ASCII);
    try (InputStream in = open()) {
      for (long at = 0; at + 3 * RECORD <= size; at += RECORD) {
        byte[] record = in.readNBytes(RECORD);
        if (Arrays.equals(record, 0, start.length, start, 0, start.length)) {
          boolean version8 = record[start.length] == 'V';
          String name =
              decode(
                  Arrays.copyOfRange(
                      in.readNBytes(2 * RECORD), RECORD + 8, RECORD + (version8 ? 40 : 16)));
          if (!members.isEmpty()) {
            Member last = members.remove(members.size() - 1);
            members.add(new Member(last.name(), last.version8(), last.start(), at));
          }
          members.add(new Member(RawCell.of(name).text(), version8, at, size));
          at += 2 * RECORD;
        }
      }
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
      return first == '.' ? RawCell.EMPTY : RawCell.of("." + first);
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
    return options.encoding() == null
        ? Encodings.decode(bytes)
        : new String(bytes, options.encoding());
  }

  private InputStream open() throws IOException {
    return new BufferedInputStream(Files.newInputStream(table.path()));
  }
}
