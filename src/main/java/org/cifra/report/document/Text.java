package org.cifra.report.document;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run of plain text, bold text and references to exhibits. */
public record Text(List<Span> spans) {
  /** How a span is shown. The text of references is their exhibits' ids, with spaces between. */
  public enum Style {
    PLAIN,
    BOLD,
    CODE,
    REFERENCES,
    /** The keys of papers, which the methods replace by their numbers. */
    CITATION
  }

  /** A stretch of one style. */
  public record Span(Style style, String text) {}

  public static Text of(String text) {
    return new Text(List.of(new Span(Style.PLAIN, text)));
  }

  /** Text that opens with a few words in bold. */
  public static Text leadIn(String bold, String text) {
    return new Text(List.of(new Span(Style.BOLD, bold), new Span(Style.PLAIN, " " + text)));
  }

  /** Without its styles and its references. */
  public String plain() {
    return spans.stream()
        .filter(span -> span.style != Style.REFERENCES)
        .map(Span::text)
        .collect(Collectors.joining());
  }

  /** The ids of the exhibits that it links to. */
  public List<String> references() {
    return spans.stream()
        .filter(span -> span.style == Style.REFERENCES)
        .flatMap(span -> Stream.of(span.text.split(" ")))
        .toList();
  }

  /** Links end a sentence, so where none is left a full stop does. */
  Text withoutLinksTo(Set<String> ids) {
    return new Text(
        spans.stream()
            .map(
                span -> {
                  if (span.style != Style.REFERENCES) {
                    return span;
                  }
                  String kept =
                      Stream.of(span.text.split(" "))
                          .filter(id -> !ids.contains(id))
                          .collect(Collectors.joining(" "));
                  return kept.isEmpty()
                      ? new Span(Style.PLAIN, ".")
                      : new Span(Style.REFERENCES, kept);
                })
            .toList());
  }
}
