package org.cifra.plan.yaml;

import static org.cifra.input.Fault.quote;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cifra.input.Faults;
import org.cifra.input.Limits;
import org.cifra.input.Place;
import org.cifra.input.Spelling;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.Keyword;
import org.cifra.plan.text.Name;
import org.cifra.plan.text.YamlText;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * What the plan says under one key, or the absence of it.
 *
 * <p>Asking for the wrong kind of thing notes a fault and gives a harmless stand-in, so that
 * reading goes on to the end. Nothing more is said about what lies under a value at fault.
 */
public final class Value {
  private static final Set<Tag> PLAIN_TAGS =
      Set.of(
          Tag.STR,
          Tag.INT,
          Tag.FLOAT,
          Tag.BOOL,
          Tag.NULL,
          Tag.TIMESTAMP,
          Tag.MAP,
          Tag.SEQ,
          Tag.MERGE,
          Tag.YAML);

  private final String key;
  private final @Nullable Node node;
  private final @Nullable Node typed;
  private final Place place;
  private final Faults faults;
  private final UnaryOperator<String> wording;
  private boolean atFault;

  /** The wording is applied to every label, here and below. */
  public Value(
      String key, @Nullable Node node, Place place, Faults faults, UnaryOperator<String> wording) {
    this.wording = wording;
    this.key = key;
    typed = node;
    this.node =
        node instanceof ScalarNode scalar
                && (scalar.getValue().isBlank() || scalar.getTag().equals(Tag.NULL))
            ? null
            : node;
    if (this.node instanceof ScalarNode scalar && scalar.getValue().equals(YamlText.UNKNOWN)) {
      atFault = true;
      faults.add(
          place,
          quote(key)
              + " still has "
              + YamlText.UNKNOWN
              + ", as init could not tell it from the data. Fill it in.");
    }
    this.place = place;
    this.faults = faults;
    if (node != null && !PLAIN_TAGS.contains(node.getTag())) {
      fault(
          "the YAML tag "
              + quote(node.getTag().getValue().replace(Tag.PREFIX, "!!"))
              + " is not allowed in a plan. Remove it, or put the text in quotes.");
    }
  }

  public String key() {
    return key;
  }

  public Place place() {
    return place;
  }

  public boolean given() {
    return node != null;
  }

  /** Blank text counts as not given, but a lone tab can be meant. */
  public boolean isTab() {
    return typed instanceof ScalarNode scalar && scalar.getValue().equals("\t");
  }

  /**
   * Whether double quotes have turned a backslash and a letter into a character that no name has.
   */
  public boolean escaped() {
    return node instanceof ScalarNode scalar
        && scalar.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED
        && scalar.getValue().matches("(?s).*[\\p{Cc}\\u00a0\\u2028\\u2029].*");
  }

  /** Whether it is "~" or "null", which is not given, but on purpose. */
  public boolean saysNull() {
    return !given() && typed instanceof ScalarNode scalar && !scalar.getValue().isBlank();
  }

  /** The value where a code is expected: there the word null is text, like any other. */
  public Value asTyped() {
    return typed instanceof ScalarNode scalar && scalar.getValue().equalsIgnoreCase("null")
        ? new Value(key, asText(scalar), place, faults, wording)
        : this;
  }

  private static Node asText(Node node) {
    return node instanceof ScalarNode scalar && scalar.getTag().equals(Tag.NULL)
        ? new ScalarNode(
            Tag.STR,
            scalar.getValue(),
            scalar.getStartMark(),
            scalar.getEndMark(),
            scalar.getScalarStyle())
        : node;
  }

  public boolean atFault() {
    return atFault;
  }

  public boolean isText(String word) {
    return node instanceof ScalarNode && text().equals(word);
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** Notes a fault here, unless one has been noted already. */
  public void fault(String message) {
    if (!atFault) {
      faults.add(place, message);
    }
    atFault = true;
  }

  /** A key that is not under this value. */
  public Value absent(String missingKey) {
    Value value = new Value(missingKey, null, place, faults, wording);
    value.atFault = atFault;
    return value;
  }

  /** Marks this value as already complained of, by way of another fault. */
  public void excuse() {
    atFault = true;
  }

  /** The text as typed, trimmed; empty if none is given. */
  public String text() {
    if (node instanceof ScalarNode scalar) {
      return PastedText.stripped(scalar.getValue());
    }
    if (given()) {
      fault(
          quote(key)
              + " takes one value here, not "
              + kind()
              + ". Put quotes around text that starts with a bracket.");
    }
    return "";
  }

  /** Text for readers, on one line. "Null" may be a label, as of a genotype. */
  public String label(String fallback) {
    if (!given() && typed instanceof ScalarNode scalar && scalar.getValue().matches("Null|NULL")) {
      return asTyped().label(fallback);
    }
    return wording.apply(given() ? text().replaceAll("\\s*[\\n\\t]\\s*", " ") : fallback);
  }

  /**
   * Running text, or a list of it. Under "|" a blank line ends a paragraph, and elsewhere a line.
   */
  public List<String> paragraphs() {
    if (node instanceof SequenceNode) {
      return itemsWithRepeats().stream().flatMap(item -> item.paragraphs().stream()).toList();
    }
    boolean literal =
        node instanceof ScalarNode scalar
            && scalar.getScalarStyle() == DumperOptions.ScalarStyle.LITERAL;
    return Pattern.compile(literal ? "\\n\\s*\\n" : "\\n")
        .splitAsStream(text())
        .filter(part -> !part.isBlank())
        .map(part -> wording.apply(part.strip().replaceAll("\\s+", " ")))
        .toList();
  }

  /** A text from the data, as this plan's readers may see it. */
  public String worded(String text) {
    return wording.apply(text);
  }

  public Name name() {
    return new Name(text(), place);
  }

  /** The number given, if it is allowed; the remedy describes what is. */
  public double number(double fallback, DoublePredicate allowed, String remedy) {
    OptionalDouble number = Decimals.parse(text());
    if (number.isPresent() && allowed.test(number.getAsDouble())) {
      return number.getAsDouble();
    }
    if (given()) {
      fault(quote(key) + " cannot be " + quote(text()) + ". Give " + remedy + ".");
    }
    return fallback;
  }

  /** The whole number given, if it is within the range. */
  public OptionalInt count(int least, int most) {
    double count =
        number(
            Double.NaN,
            n -> n >= least && n <= most && n == Math.rint(n),
            "a whole number "
                + (most == Integer.MAX_VALUE
                    ? "of " + least + " or more"
                    : "from " + least + " to " + most));
    return Double.isNaN(count) ? OptionalInt.empty() : OptionalInt.of((int) count);
  }

  /** False if none is given. */
  public boolean flag() {
    String word = text().toLowerCase(Locale.ROOT);
    if (given() && !List.of("true", "false", "yes", "no").contains(word)) {
      fault(quote(key) + " cannot be " + quote(text()) + ". Give true or false.");
    }
    return word.equals("true") || word.equals("yes");
  }

  public @Nullable LocalDate date() {
    try {
      return given() ? LocalDate.parse(text()) : null;
    } catch (DateTimeParseException e) {
      fault(
          quote(key)
              + " cannot be "
              + quote(text())
              + ". Give a date as year-month-day, such as 2024-06-30.");
      return null;
    }
  }

  /** The choice named, or the fallback if none is given. */
  public <T extends Keyword> T choice(T[] choices, T fallback) {
    return oneOf(Arrays.asList(choices), Keyword::keyword, "value").orElse(fallback);
  }

  /** The item that this value names. */
  public <T> Optional<T> oneOf(List<T> items, Function<T, String> nameOf, String what) {
    Optional<T> found =
        items.stream().filter(item -> nameOf.apply(item).equals(text())).findFirst();
    if (found.isEmpty() && given()) {
      List<String> names = items.stream().map(nameOf).toList();
      String remedy =
          names.isEmpty()
              ? "The plan declares none: declare it under \"" + what + "s\"."
              : Spelling.advice(text(), names);
      fault("unknown " + what + " " + quote(text()) + " in " + quote(key) + ". " + remedy);
    }
    return found;
  }

  /** The items of a list; a lone value is a list of one. An item given twice is a fault. */
  public List<Value> items() {
    List<Value> items = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Value item : itemsWithRepeats()) {
      if (item.node instanceof ScalarNode && !seen.add(item.text())) {
        item.fault(quote(item.text()) + " is listed twice in " + quote(key) + ". Remove one.");
      } else {
        items.add(item);
      }
    }
    return items;
  }

  public List<Value> itemsWithRepeats() {
    if (!(node instanceof SequenceNode sequence)) {
      return given() && !atFault
          ? List.of(new Value(key, node, place, faults, wording))
          : List.of();
    }
    List<Value> items = new ArrayList<>();
    for (Node child : atMost(Limits.LIST_ITEMS, sequence.getValue())) {
      Value item = new Value(key, asText(child), placeOf(child), faults, wording);
      if (item.given()) {
        items.add(item);
      } else {
        item.fault(quote(key) + " has an empty item. Fill it in or remove it.");
      }
    }
    return items;
  }

  /** The values of a mapping, each knowing its key. A key given twice is a fault. */
  public List<Value> entries() {
    if (!(node instanceof MappingNode mapping)) {
      if (given()) {
        fault(quote(key) + " must hold keys and values, as in {key: value}, not " + kind() + ".");
      }
      return List.of();
    }
    List<Value> entries = new ArrayList<>();
    Map<String, Place> seen = new HashMap<>();
    for (NodeTuple tuple : Merges.entriesOf(mapping, this::fault)) {
      Value name =
          new Value(key, asText(tuple.getKeyNode()), placeOf(tuple.getKeyNode()), faults, wording);
      Place first = seen.putIfAbsent(name.text(), name.place);
      if (name.text().isEmpty()) {
        name.fault(quote(key) + " has an empty key. Give it a name.");
      } else if (first != null) {
        name.fault(
            quote(name.text())
                + " is given twice, here and on line "
                + first.line()
                + ". Remove one.");
      } else {
        entries.add(new Value(name.text(), tuple.getValueNode(), name.place, faults, wording));
      }
    }
    return entries;
  }

  /** Some of this value's items or entries; none, with a fault, if there are too many. */
  public <T> List<T> atMost(int limit, List<T> items) {
    if (items.size() <= limit) {
      return items;
    }
    fault(
        quote(key)
            + " has "
            + items.size()
            + " items, and the limit is "
            + limit
            + ". Give fewer.");
    return List.of();
  }

  private Place placeOf(Node child) {
    return new Place(place.file(), child.getStartMark().getLine() + 1);
  }

  private String kind() {
    if (node instanceof ScalarNode scalar) {
      return quote(scalar.getValue());
    }
    return isMapping() ? "keys and values" : "a list";
  }
}
