package org.cifra.data.read.stata;

import static org.cifra.input.Fault.quote;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.cifra.data.read.build.BinaryInput;
import org.cifra.data.read.build.Heading;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.data.table.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Stata data set (.dta) of Stata 6 or later, as "help dta" describes it. A cell is the
 * value that is stored, and not its label. Maven Central has no kept library for these files.
 */
public final class Stata {
  private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);
  private static final Pattern DATE = Pattern.compile("%-?t?d.*");
  private static final Pattern DATETIME = Pattern.compile("%-?t[cC].*");

  /** A long text goes by the variable and the row that first had it. */
  private record Origin(long variable, long row) {
    /** Of its 8 bytes, so many are for the variable. */
    static Origin at(ByteBuffer bytes, int at, int split) {
      return new Origin(
          BinaryInput.unsigned(bytes, at, split),
          BinaryInput.unsigned(bytes, at + split, 8 - split));
    }
  }

  private final TableBuilder table;
  private final @Nullable Charset encoding;
  private final Map<Origin, String> longTexts = new HashMap<>();
  private final Map<String, Map<String, String>> labelSets = new HashMap<>();

  public Stata(TableBuilder table, @Nullable Charset encoding) {
    this.table = table;
    this.encoding = encoding;
  }

  public static boolean recognises(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1)
        .matches("(?s)(" + StataHeader.MARK + "|[f-s][\\x01\\x02]\\x01).*");
  }

  /** Long texts and labels come after the rows, so the file is read twice. */
  public void read() throws IOException {
    try (BinaryInput in = new BinaryInput(table.content().open())) {
      StataHeader header = new StataHeader(in, table, encoding);
      if (header.rowLength() <= 0) {
        throw table.damaged("it describes no variables");
      }
      in.skip(Math.multiplyExact(header.rows(), header.rowLength()));
      header.pass("</data><strls>");
      while (header.tagged() && header.another("GSO", "</strls><value_labels>")) {
        readLongText(in, header);
      }
      while (header.tagged() ? header.another("<lbl>", "</value_labels>") : !in.atEnd()) {
        readLabels(in, header);
      }
    }
    try (BinaryInput in = new BinaryInput(table.content().open())) {
      readRows(in, new StataHeader(in, table, encoding));
    }
  }

  private void readLongText(BinaryInput in, StataHeader header) throws IOException {
    Origin origin = new Origin(in.unsigned(4), in.unsigned(header.release() == 117 ? 4 : 8));
    in.skip(1);
    longTexts.put(origin, header.text(in.bytes(in.int32())));
  }

  private void readLabels(BinaryInput in, StataHeader header) throws IOException {
    int length = in.int32();
    String name = header.text(in.bytes(header.nameLength()));
    in.skip(3);
    ByteBuffer set = in.buffer(length);
    int count = set.getInt(0);
    StataType whole = new StataType(StataType.Storage.WHOLE, Integer.BYTES);
    Map<String, String> labels = new HashMap<>();
    for (int i = 0; i < count; i++) {
      int start = 8 + 8 * count + set.getInt(8 + 4 * i);
      labels.put(
          number(set, 8 + 4 * (count + i), whole, RawCell::of, header).text(),
          header.text(BinaryInput.slice(set, start, Math.min(length - start, 1000))));
    }
    labelSets.put(name, labels);
    header.pass("</lbl>");
  }

  private void readRows(BinaryInput in, StataHeader header) throws IOException {
    List<StataHeader.Field> fields = header.fields();
    table.layout(
        Layout.of(Layout.Kind.STATA, header.encoding(), ""),
        "Stata data set (format " + header.release() + ")");
    table.header(
        fields.stream()
            .map(
                field ->
                    new Heading(
                        field.name(),
                        field.label(),
                        labelSets.getOrDefault(field.valueLabels(), Map.of())))
            .toList());
    List<DoubleFunction<RawCell>> meanings =
        fields.stream().map(field -> meaning(field.format())).toList();
    for (int number = 1; number <= header.rows(); number++) {
      ByteBuffer row = in.buffer(header.rowLength());
      table.row(number, i -> cell(row, fields.get(i), meanings.get(i), header));
    }
  }

  private static DoubleFunction<RawCell> meaning(String format) {
    if (DATE.matcher(format).matches()) {
      return days -> RawCell.date(ORIGIN, days * RawCell.SECONDS_PER_DAY);
    }
    return DATETIME.matcher(format).matches()
        ? milliseconds -> RawCell.date(ORIGIN, milliseconds / 1000)
        : RawCell::of;
  }

  private RawCell cell(
      ByteBuffer row,
      StataHeader.Field field,
      DoubleFunction<RawCell> meaning,
      StataHeader header) {
    int at = field.offset();
    return switch (field.type().storage()) {
      case TEXT -> RawCell.of(header.text(BinaryInput.slice(row, at, field.type().size())));
      case LONG_TEXT -> {
        Origin origin = Origin.at(row, at, header.release() == 117 ? 4 : header.release() - 116);
        // ReadStat writes release 119 as it does 118.
        origin =
            header.release() == 119 && !longTexts.containsKey(origin)
                ? Origin.at(row, at, 2)
                : origin;
        if (origin.variable != 0 && !longTexts.containsKey(origin)) {
          throw table.damaged("a long text of " + quote(field.name()) + " is missing");
        }
        yield RawCell.of(longTexts.getOrDefault(origin, ""));
      }
      case WHOLE, FRACTION -> number(row, at, field.type(), meaning, header);
    };
  }

  private static RawCell number(
      ByteBuffer bytes,
      int at,
      StataType type,
      DoubleFunction<RawCell> meaning,
      StataHeader header) {
    long missing = type.missing(bytes, at, header.release());
    return missing >= 0 ? StataType.missingCell(missing) : meaning.apply(type.number(bytes, at));
  }
}
