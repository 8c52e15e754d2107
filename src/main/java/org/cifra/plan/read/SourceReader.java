package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cifra.input.Encodings;
import org.cifra.plan.source.Condition;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.source.DataSource.DateOrder;
import org.cifra.plan.source.DataSource.DecimalMark;
import org.cifra.plan.text.Name;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.PastedText;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads the keys that name a data file and say how to read it, and those that select its rows. */
final class SourceReader {
  static final List<String> OPTIONS =
      List.of("sheet", "encoding", "separator", "decimal", "date-format");

  private static final Map<String, Character> SEPARATORS =
      Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "bar", '|', "pipe", '|');

  private SourceReader() {}

  static Path path(Value file, Path plan) {
    try {
      // A plan written on Windows is often run elsewhere.
      Path typed = plan.resolveSibling(file.text());
      if (!Files.exists(typed) && file.escaped()) {
        file.fault(PastedText.BACKSLASH);
      }
      return Files.exists(typed) ? typed : plan.resolveSibling(file.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      file.fault(
          quote(file.text())
              + " is not a file name that this system can open. Rename the file, or run in a UTF-8"
              + " locale.");
      return plan;
    }
  }

  static DataSource source(Keys keys, Value file, Path plan) {
    return new DataSource(
        path(file, plan),
        file.place(),
        new DataSource.Options(
            ifGiven(keys.optional("sheet"), Value::text),
            ifGiven(keys.optional("encoding"), SourceReader::encoding),
            keys.optional("separator").isTab()
                ? Character.valueOf('\t')
                : ifGiven(keys.optional("separator"), SourceReader::separator),
            ifGiven(keys.optional("decimal"), SourceReader::decimal),
            ifGiven(keys.optional("date-format"), SourceReader::dateOrder)));
  }

  /** A mapping of columns to their codes. */
  static List<Condition> conditions(Value value) {
    List<Condition> conditions = new ArrayList<>();
    for (Value entry : value.entries()) {
      List<Value> codes = entry.asTyped().items();
      if (codes.isEmpty()) {
        entry.fault(
            "column "
                + quote(entry.key())
                + " has no code to select by. List the codes, as in: "
                + entry.key()
                + ": [Y]");
      }
      conditions.add(
          new Condition(
              new Name(entry.key(), entry.place()), codes.stream().map(Value::name).toList()));
    }
    return List.copyOf(conditions);
  }

  static <T> @Nullable T ifGiven(Value value, Function<Value, T> read) {
    return value.given() ? read.apply(value) : null;
  }

  private static Charset encoding(Value value) {
    Optional<Charset> named = Encodings.named(value.text());
    if (named.isEmpty()) {
      value.fault(
          "unknown encoding "
              + quote(value.text())
              + ". Give its standard name, such as utf-8, windows-1252 or shift_jis.");
    }
    return named.orElse(StandardCharsets.UTF_8);
  }

  private static Character separator(Value value) {
    String text = value.text();
    if (text.length() == 1 && !text.equals("\"")) {
      return text.charAt(0);
    }
    if (!SEPARATORS.containsKey(text)) {
      value.fault(
          "\"separator\" cannot be "
              + quote(text)
              + ". Give comma, semicolon, tab, bar, or one character in quotes.");
    }
    return SEPARATORS.getOrDefault(text, ',');
  }

  private static DecimalMark decimal(Value value) {
    return switch (value.text()) {
      case "." -> DecimalMark.POINT;
      case "," -> DecimalMark.COMMA;
      default -> value.choice(DecimalMark.values(), DecimalMark.POINT);
    };
  }

  /** A pattern, as R, SAS or a spreadsheet writes it, is taken for the order of its letters. */
  private static DateOrder dateOrder(Value value) {
    String letters =
        value.text().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").replaceAll("(.)\\1+", "$1");
    return switch (letters) {
      case "dmy" -> DateOrder.DAY_FIRST;
      case "mdy" -> DateOrder.MONTH_FIRST;
      case "ymd", "iso" -> DateOrder.YEAR_FIRST;
      default -> value.choice(DateOrder.values(), DateOrder.DAY_FIRST);
    };
  }
}
