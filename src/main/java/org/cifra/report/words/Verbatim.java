package org.cifra.report.words;

import java.util.List;

/** A name or a code from the user's files. Under a mask it is printed without any arm's name. */
public record Verbatim(String text) {
  public static List<Verbatim> all(List<String> texts) {
    return texts.stream().map(Verbatim::new).toList();
  }
}
