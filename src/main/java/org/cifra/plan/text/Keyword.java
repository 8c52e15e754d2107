package org.cifra.plan.text;

import java.util.Locale;

/** An enum constant that users type or read: FINE_GRAY is "fine-gray". */
public interface Keyword {
  String name();

  default String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
