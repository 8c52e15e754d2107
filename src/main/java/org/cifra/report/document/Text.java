package org.cifra.report.document;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run of plain text, bold text and references to exhibits. */
public record Text(List<Span> spans) {
  /** How a span is shown. The text of references is their exhibits' ids, with spaces between. */
  public enum Style {
    PLAIN,
    BOLD,
    CODE,
    REFERENCES
  }

  /** A stretch of one style. */
  public record Span(Style style, String text) {}

  public static Text of(String text) {
    return new Text(List.of(new Span(Style.PLAIN, text)));
  }

  /** Text that opens with a few words in bold. */
  public static Text leadIn(String bold, String text) {
    return new Text(List.of(new Span(Style.BOLD, bold))).then(" " + text);
  }

  public Text then(String text) {
    return with(new Span(Style.PLAIN, text));
  }

  /** Adds text that is to be typed into a plan. */
  public Text code(String text) {
    return with(new Span(Style.CODE, text));
  }

  /** Ends the sentence with links to exhibits, in brackets. */
  public Text see(List<String> exhibitIds) {
    return with(new Span(Style.REFERENCES, String.join(" ", exhibitIds)));
  }

  public Text see(String exhibitId) {
    return see(List.of(exhibitId));
  }

  /** Without its styles and its references. */
  public String plain() {
    return spans.stream()
        .filter(span -> span.style != Style.REFERENCES)
        .map(Span::text)
        .collect(Collectors.joining());
  }

  private Text with(Span span) {
    return new Text(Stream.concat(spans.stream(), Stream.of(span)).toList());
  }
}
