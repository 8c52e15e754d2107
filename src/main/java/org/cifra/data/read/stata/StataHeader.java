package org.cifra.data.read.stata;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cifra.data.read.build.BinaryInput;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.input.Encodings;
import org.jspecify.annotations.Nullable;

/**
 * Reads what precedes the rows of a Stata file. From release 117 each part stands between tags;
 * before that the same parts follow each other bare, and are shorter.
 */
final class StataHeader {
  static final String MARK = "<stata_dta>";

  /**
   * A variable.
   *
   * @param valueLabels the name of its set of labels, or empty
   */
  record Field(
      String name, String label, String format, String valueLabels, StataType type, int offset) {}

  private final BinaryInput in;
  private final TableBuilder table;
  private final int release;
  private final @Nullable Charset encoding;
  private final int count;
  private final long rows;
  private final List<Field> fields = new ArrayList<>();
  private int rowLength;

  StataHeader(BinaryInput in, TableBuilder table, @Nullable Charset given) throws IOException {
    this.in = in;
    this.table = table;
    int first = (int) in.unsigned(1);
    if (first == '<') {
      in.skip("stata_dta><header><release>".length());
      release = Integer.parseInt(in.ascii(3));
      pass("</release><byteorder>");
      in.order(in.ascii(3).equals("MSF") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    } else {
      release = first;
      in.order(in.bytes(3)[0] == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }
    if (release < 108 || release > 119) {
      throw table.refusal(
          "this Stata file has format "
              + release
              + ", and Cifra reads 108 to 119. Save it again in Stata, as in: saveold trial,"
              + " version(14)");
    }
    encoding = given == null && release >= 118 ? StandardCharsets.UTF_8 : given;
    pass("</byteorder><K>");
    count = Math.toIntExact(in.unsigned(release == 119 ? 4 : 2));
    table.checkWidth(count);
    pass("</K><N>");
    rows = in.unsigned(release >= 118 ? 8 : 4);
    pass("</N><label>");
    in.skip(tagged() ? in.unsigned(release >= 118 ? 2 : 1) : 81);
    pass("</label><timestamp>");
    in.skip(tagged() ? in.unsigned(1) : 18);
    pass("</timestamp></header><map>");
    in.skip(tagged() ? 14 * Long.BYTES : 0);
    readFields();
    skipCharacteristics();
  }

  private void readFields() throws IOException {
    pass("</map><variable_types>");
    List<StataType> types = new ArrayList<>();
    while (types.size() < count) {
      types.add(StataType.numbered((int) in.unsigned(tagged() ? 2 : 1), release));
    }
    pass("</variable_types><varnames>");
    List<String> names = texts(nameLength());
    pass("</varnames><sortlist>");
    in.skip((count + 1L) * (release == 119 ? 4 : 2));
    pass("</sortlist><formats>");
    List<String> formats = texts(release >= 118 ? 57 : release >= 114 ? 49 : 12);
    pass("</formats><value_label_names>");
    List<String> sets = texts(nameLength());
    pass("</value_label_names><variable_labels>");
    List<String> labels = texts(release >= 118 ? 321 : 81);
    pass("</variable_labels><characteristics>");
    for (int i = 0; i < count; i++) {
      fields.add(
          new Field(
              names.get(i), labels.get(i), formats.get(i), sets.get(i), types.get(i), rowLength));
      rowLength += types.get(i).size();
    }
  }

  private void skipCharacteristics() throws IOException {
    if (tagged()) {
      while (another("<ch>", "</characteristics><data>")) {
        in.skip(in.int32());
        pass("</ch>");
      }
      return;
    }
    long kind;
    do {
      kind = in.unsigned(1);
      in.skip(in.unsigned(release >= 110 ? 4 : 2));
    } while (kind != 0);
  }

  /** Reads the start of a list's next item, or else the list's end. */
  boolean another(String item, String end) throws IOException {
    String found = in.ascii(item.length());
    if (found.equals(item)) {
      return true;
    }
    check(found + in.ascii(end.length() - item.length()), end);
    return false;
  }

  /** Reads these tags, if the release has any. */
  void pass(String tags) throws IOException {
    if (tagged()) {
      check(in.ascii(tags.length()), tags);
    }
  }

  private void check(String found, String tags) {
    if (!found.equals(tags)) {
      throw table.damaged(tags + " is not where it should be");
    }
  }

  private List<String> texts(int length) throws IOException {
    List<String> texts = new ArrayList<>();
    while (texts.size() < count) {
      texts.add(text(in.bytes(length)));
    }
    return texts;
  }

  /** A text ends at its first NUL; what follows is left over from something else. */
  String text(byte[] bytes) {
    int end = 0;
    while (end < bytes.length && bytes[end] != 0) {
      end++;
    }
    return RawCell.of(Encodings.decode(Arrays.copyOf(bytes, end), encoding)).text();
  }

  boolean tagged() {
    return release >= 117;
  }

  int nameLength() {
    return release >= 118 ? 129 : release >= 110 ? 33 : 9;
  }

  int release() {
    return release;
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  long rows() {
    return rows;
  }

  int rowLength() {
    return rowLength;
  }

  List<Field> fields() {
    return fields;
  }
}
