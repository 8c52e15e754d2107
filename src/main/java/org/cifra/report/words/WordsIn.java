package org.cifra.report.words;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose methods are the macros of a file under templates/words. The parameters
 * are the macro's facts, by name. A method returns a String, a {@link Text}, or a record of the
 * macro's parts.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WordsIn {
  String value();
}
