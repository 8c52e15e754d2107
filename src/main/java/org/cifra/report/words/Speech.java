package org.cifra.report.words;

import static org.cifra.input.Fault.quote;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Trace;

/**
 * What one call of a macro said.
 *
 * @param parts by the names that it gave them with {@code <@the.name>}; under "" is all the rest
 * @param causes the labels of the causes that it looked at
 */
record Speech(Map<String, Text> parts, Set<String> causes) {
  /** As the type that the macro's method returns. A part that it did not say is empty. */
  Object as(Class<?> type) {
    if (type == String.class || type == Text.class) {
      return part("", type);
    }
    RecordComponent[] components = type.getRecordComponents();
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(
          Arrays.stream(components).map(one -> part(one.getName(), one.getType())).toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private Object part(String name, Class<?> type) {
    Text text = parts.getOrDefault(name, new Text(List.of()));
    return type == Text.class ? text : text.plain();
  }

  /** With the built-in wording of any part that this lacks. */
  Speech over(Speech builtIn) {
    Map<String, Text> all = new HashMap<>(builtIn.parts);
    all.putAll(parts);
    return new Speech(all, causes);
  }

  /** What the built-in words show and these hide, if anything: a cause, a number, or all. */
  Optional<String> hides(Speech builtIn) {
    for (Map.Entry<String, Text> part : builtIn.parts.entrySet()) {
      String usual = part.getValue().plain();
      Text said = parts.getOrDefault(part.getKey(), part.getValue());
      String own = said.plain();
      Optional<String> cause =
          builtIn.causes.stream()
              .filter(label -> usual.contains(label) && !own.contains(label))
              .findFirst();
      if (cause.isPresent()) {
        return Optional.of("it leaves out the cause " + quote(cause.get()));
      }
      if (!Trace.rows(own).boxed().toList().containsAll(Trace.rows(usual).boxed().toList())) {
        return Optional.of("it leaves out a number");
      }
      if (own.isBlank() && !usual.isBlank()) {
        return Optional.of("it says nothing");
      }
      if (!part.getValue().references().containsAll(said.references())) {
        return Optional.of("its <@see> has no exhibit of its facts");
      }
    }
    return Optional.empty();
  }
}
