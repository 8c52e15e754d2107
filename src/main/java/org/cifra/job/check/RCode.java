package org.cifra.job.check;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.plan.text.Decimals;
import org.jspecify.annotations.Nullable;

/** An R expression: as typed, or a call whose arguments are laid out to fit. */
record RCode(String head, @Nullable List<RCode> arguments) {
  static final RCode NULL = new RCode("NULL", null);

  private static final int WIDTH = 100;

  RCode named(String name) {
    return new RCode(name + " = " + head, arguments);
  }

  String text(String indent) {
    if (arguments == null) {
      return head;
    }
    String flat =
        arguments.stream()
            .map(argument -> argument.text(indent + "  "))
            .collect(Collectors.joining(", ", head + "(", ")"));
    return indent.length() + flat.length() <= WIDTH && !flat.contains("\n")
        ? flat
        : arguments.stream()
            .map(argument -> indent + "  " + argument.text(indent + "  "))
            .collect(Collectors.joining(",\n", head + "(\n", "\n" + indent + ")"));
  }

  static RCode list(RCode... items) {
    return list(Stream.of(items));
  }

  static RCode list(Stream<RCode> items) {
    return call("list", items.filter(item -> !item.head.endsWith("= NULL")));
  }

  static RCode strings(Stream<String> texts) {
    return call("c", texts.map(RCode::string));
  }

  static RCode numbers(List<Double> values) {
    return call("c", values.stream().map(RCode::number));
  }

  private static RCode call(String function, Stream<RCode> arguments) {
    List<RCode> all = arguments.toList();
    return all.isEmpty() ? NULL : new RCode(function, all);
  }

  static RCode number(OptionalDouble value) {
    return value.isPresent() ? number(value.getAsDouble()) : NULL;
  }

  static RCode number(double value) {
    return new RCode(Decimals.plain(value), null);
  }

  /** In ASCII, so that R reads it alike in every locale, and never as code. */
  static RCode string(String text) {
    return new RCode(
        text.codePoints()
            .mapToObj(
                c ->
                    c < ' ' || c > '~'
                        ? String.format(Locale.ROOT, "\\U{%x}", c)
                        : (c == '"' || c == '\\' ? "\\" : "") + (char) c)
            .collect(Collectors.joining("", "\"", "\"")),
        null);
  }

  static RCode flag(boolean value) {
    return new RCode(value ? "TRUE" : "FALSE", null);
  }
}
