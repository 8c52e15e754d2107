package org.cifra.data.read.spss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cifra.data.read.build.BinaryInput;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.input.Encodings;

/** Reads the records that describe the variables of an SPSS file, up to its first row. */
final class SpssDictionary {
  /** Every value takes one or more slots of so many bytes. */
  static final int SLOT = 8;

  private final BinaryInput in;
  private final TableBuilder table;

  /** By the number of their first slot. */
  private final Map<Integer, SpssVariable> variables = new TreeMap<>();

  private int slots;
  private String encoding = "";

  SpssDictionary(BinaryInput in, TableBuilder table) throws IOException {
    this.in = in;
    this.table = table;
    for (int type = in.int32(); type != 999; type = in.int32()) {
      switch (type) {
        case 2 -> readVariable();
        case 3 -> readValueLabels();
        case 6 -> in.skip(80L * in.int32());
        case 7 -> extend(in.int32(), in.buffer((long) in.int32() * in.int32()));
        default -> throw table.damaged("its dictionary has a record of an unknown type");
      }
    }
    in.skip(4);
  }

  List<SpssVariable> variables() {
    return List.copyOf(variables.values());
  }

  int rowLength() {
    return SLOT * slots;
  }

  Optional<Charset> encoding() {
    return Encodings.named(encoding);
  }

  private void readVariable() throws IOException {
    ByteBuffer record = in.buffer(20);
    int width = record.getInt(0);
    int missing = record.getInt(8);
    SpssVariable variable =
        new SpssVariable(in.bytes(SLOT), SLOT * slots, width, record.getInt(12) >> 16 & 0xFF);
    if (record.getInt(4) != 0) {
      int length = in.int32();
      variable.label = in.bytes(length);
      in.skip(Math.floorMod(-length, 4));
    }
    if (missing < 0) {
      variable.missingFrom = in.buffer(SLOT).getDouble();
      variable.missingTo = in.buffer(SLOT).getDouble();
    }
    for (int left = missing < 0 ? -missing - 2 : missing; left > 0; left--) {
      variable.missingValues.add(in.bytes(SLOT));
    }
    // A width of -1 marks the further slots of a text.
    if (width >= 0) {
      variables.put(slots, variable);
      table.checkWidth(variables.size());
    }
    slots++;
  }

  private void readValueLabels() throws IOException {
    List<SpssVariable.Label> labels = new ArrayList<>();
    for (int left = in.int32(); left > 0; left--) {
      byte[] value = in.bytes(SLOT);
      int length = (int) in.unsigned(1);
      labels.add(new SpssVariable.Label(value, in.bytes(length)));
      in.skip(Math.floorMod(-length - 1, SLOT));
    }
    in.skip(4); // The type of the record that lists their variables.
    for (int left = in.int32(); left > 0; left--) {
      Optional.ofNullable(variables.get(in.int32() - 1))
          .ifPresent(variable -> variable.valueLabels.addAll(labels));
    }
  }

  private void extend(int subtype, ByteBuffer record) {
    switch (subtype) {
      case 3 -> encoding = encoding.isEmpty() ? codePage(record.getInt(28)) : encoding;
      case 13 ->
          forEachPair(
              record,
              (variable, name) -> variable.name = name.getBytes(StandardCharsets.ISO_8859_1));
      case 14 ->
          forEachPair(record, (variable, width) -> joinSegments(variable, Integer.parseInt(width)));
      case 20 -> encoding = plain(next(record, record.limit()));
      case 21 -> readLongLabels(record);
      case 22 -> readLongMissingValues(record);
      default -> {}
    }
  }

  /** Small numbers claim ASCII, whatever the file holds. */
  private static String codePage(int number) {
    if (number > 28_590 && number <= 28_605) {
      return "ISO-8859-" + (number - 28_590);
    }
    return number == 65_001 ? "UTF-8" : number > 4 ? "cp" + number : "";
  }

  /** Of "SHORTNAME=value", separated by tabs. */
  private void forEachPair(ByteBuffer record, BiConsumer<SpssVariable, String> action) {
    Map<String, SpssVariable> byName = new HashMap<>();
    variables.values().forEach(variable -> byName.putIfAbsent(plain(variable.shortName), variable));
    Matcher pair =
        Pattern.compile("([^\t=]+)=([^\t\0]*)").matcher(plain(next(record, record.limit())));
    while (pair.find()) {
      Optional.ofNullable(byName.get(pair.group(1)))
          .ifPresent(variable -> action.accept(variable, pair.group(2)));
    }
  }

  /** SPSS allows a segment for every 252 bytes, though it fills each with 255. */
  private void joinSegments(SpssVariable first, int width) {
    first.width = width;
    long end = first.offset + (width - 1L) / 252 * (SpssVariable.SEGMENT + 1);
    variables.values().removeIf(other -> other.offset > first.offset && other.offset <= end);
  }

  private void readLongLabels(ByteBuffer record) {
    while (record.hasRemaining()) {
      Optional<SpssVariable> variable = named(counted(record));
      record.getInt(); // Its width.
      for (int left = record.getInt(); left > 0; left--) {
        SpssVariable.Label label = new SpssVariable.Label(counted(record), counted(record));
        variable.ifPresent(found -> found.valueLabels.add(label));
      }
    }
  }

  private void readLongMissingValues(ByteBuffer record) {
    while (record.hasRemaining()) {
      Optional<SpssVariable> variable = named(counted(record));
      int count = record.get();
      int length = record.getInt();
      for (int i = 0; i < count; i++) {
        // Older writers repeat the length before every value.
        if (i > 0 && record.getInt(record.position()) == length) {
          record.getInt();
        }
        byte[] value = next(record, length);
        variable.ifPresent(found -> found.missingValues.add(value));
      }
    }
  }

  private Optional<SpssVariable> named(byte[] name) {
    return variables.values().stream()
        .filter(
            variable ->
                Stream.of(variable.name, variable.shortName)
                    .anyMatch(own -> plain(own).equalsIgnoreCase(plain(name))))
        .findFirst();
  }

  private static byte[] counted(ByteBuffer record) {
    return next(record, record.getInt());
  }

  private static byte[] next(ByteBuffer record, int length) {
    byte[] bytes = BinaryInput.slice(record, record.position(), length);
    record.position(record.position() + length);
    return bytes;
  }

  private static String plain(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).trim();
  }
}
