package org.cifra.init;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells by their names which time goes with which status. */
final class Pairs {
  /** What sets the names of a time and its status apart, as in "ptime" and "pstat". */
  private static final Pattern AFFIXES =
      Pattern.compile(
          "(?i)time|hours?|days?|weeks?|months?|years?|stat(us)?|event|ind(icator)?|flag|[._][st]$|[._]to(?=[._])|[^\\p{L}\\d]");

  private static final String DEATH = "dead|died|death|deceased|dth|os|surv(ival)?|vital";
  private static final String RELAPSE = "recur.*|relaps.*|progress.*|rel|rec|prog|[dpre]fs|tt[rp]";

  /** The names of columns that say whether something happened. */
  static final String STATUS =
      ".*(stat|event|cens|outcome|cause|death|died|dead|dth|vital|relaps|recur|progress).*";

  private Pairs() {}

  static boolean match(Profile status, Profile time) {
    String one = stem(status);
    String other = stem(time);
    return !one.isEmpty()
        && !other.isEmpty()
        && (one.equals(other)
            || one.equals(other + "s")
            || (status.named(STATUS) && one.startsWith(other))
            || (one.matches(DEATH) && other.matches(DEATH))
            // Of "pfs" and "dfs", each has its own.
            || (one.matches(RELAPSE)
                && other.matches(RELAPSE)
                && !(one.endsWith("fs") && other.endsWith("fs"))));
  }

  static String stem(Profile column) {
    return AFFIXES.matcher(column.name()).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
