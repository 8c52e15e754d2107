package org.cifra.data.table;

import java.util.regex.Pattern;

/**
 * What words commonly mean in a trial's data. They decide doubts and guesses, and never a result.
 */
public final class Vocabulary {
  private static final Pattern YES = words("y|yes|0*1([.,]0+)?|t|true|j|ja|oui|s[ií]|sim|да");
  private static final Pattern NO = words("n|no|0+([.,]0+)?|f|false|nein|nee|non|não|нет");
  private static final Pattern DEAD = words("dead|died|death|deceased");
  private static final Pattern NO_ARM =
      words("screen(ing)?.?fail.*|scrnfail|(not|un|non).?(assigned|randomi[sz]ed)|notassgn");
  private static final Pattern NO_EVENT =
      words(
          "none|no .*|without .*|.*(cens|alive|living|lost|ongoing|event.free|cut.?off|end of"
              + " (study|follow)).*|.*\\bcomplet(ed|ion)\\b.*|complete|last .*");

  private Vocabulary() {}

  private static Pattern words(String alternatives) {
    return Pattern.compile(
        "(" + alternatives + ")\\.?", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  public static boolean meansYes(String text) {
    return YES.matcher(text).matches();
  }

  public static boolean meansNo(String text) {
    return NO.matcher(text).matches();
  }

  public static boolean meansDead(String text) {
    return DEAD.matcher(text).matches();
  }

  /** What stands in the treatment's column for someone who has no arm. */
  public static boolean meansNoArm(String text) {
    return NO_ARM.matcher(text).matches();
  }

  /** How a status says that follow-up ended without an event. */
  public static boolean meansNoEvent(String text) {
    return meansNo(text) || NO_EVENT.matcher(text).matches();
  }
}
