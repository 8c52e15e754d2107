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
          "none|no .*|without .*|.*(cens|alive|living|lost|ongoing|cut.?off|end of"
              + " (study|follow)).*|.*\\bcomplet(ed|ion)\\b.*|complete|last"
              + " .*|.*(event|disease|relapse|recurrence|progression|failure|cancer|death).?free.*|free"
              + " (of|from) .*|(no|non)[ -]?(event|relapse|recurrence)s?|(.* )?in (\\w+"
              + " )?remission|still .*|ned|ccr|at risk|(on|in)"
              + " (study|follow.?up)|surviv(ed|or|ing)|not (dead|relapsed|progressed)");
  private static final Pattern LEFT =
      words(".*(withdr[ae]w|drop(ped)?.?out|moved away|emigrat|administrative).*|ltfu?|lfu");
  private static final Pattern DEATH = words(".*\\b(dead|died|death|deceased)\\b.*");
  private static final Pattern NO_DEATH =
      words(
          "(.*\\b)?(no|not|non|without|free|alive)\\b[^,;]*\\b(dead|died|death|deceased)\\b.*|.*death.free.*");
  private static final Pattern UNKNOWN =
      words("\\?+|-+|unk(nown)?|not (known|recorded|available|done)|missing|null");
  private static final Pattern ERROR =
      words(
          "#(ref!|n/a|nv|value!|wert!|name\\?|div/0!|num!|null!|spill!|calc!|bezug!|error!)|err:\\d+");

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
    return meansNo(text) || (NO_EVENT.matcher(spaced(text)).matches() && !tellsOfDeath(text));
  }

  /** As "Died in remission" does, and "No relapse or death" does not. */
  public static boolean tellsOfDeath(String text) {
    return DEATH.matcher(spaced(text)).matches() && !NO_DEATH.matcher(spaced(text)).matches();
  }

  /** How a status says that someone left the study, which is most often censoring. */
  public static boolean meansLeft(String text) {
    return LEFT.matcher(spaced(text)).matches() && !tellsOfDeath(text);
  }

  public static boolean meansUnknown(String text) {
    return UNKNOWN.matcher(text).matches();
  }

  /** What a spreadsheet shows for a formula that failed. */
  public static boolean meansError(String text) {
    return ERROR.matcher(text).matches();
  }

  private static String spaced(String text) {
    return text.replace('_', ' ');
  }
}
