package org.cifra.plan.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cifra.input.Fault;
import org.cifra.input.Place;

/** What comes along, unseen, when a plan is pasted together from web pages and Windows paths. */
public final class PastedText {
  public static final String BACKSLASH =
      "in double quotes a backslash starts an escape, so this text is not what it seems. Write / in"
          + " its place, or use single quotes.";

  private static final String SPACES = "[\\u00a0\\u2000-\\u200b\\u202f\\u3000]";
  private static final Pattern PADDING =
      Pattern.compile("^(\\s|" + SPACES + ")++|(?<!\\s|" + SPACES + ")(\\s|" + SPACES + ")++$");

  /** Such a space where YAML needs a plain one: in an indentation, or beside its punctuation. */
  private static final Pattern MISPLACED =
      Pattern.compile(
          "(^[ -]*|[\\w\"']:|[}\\]],? *|: +(?=.[\\[{\"']))(" + SPACES + ")|(" + SPACES + ")#");

  private PastedText() {}

  public static String stripped(String text) {
    return PADDING.matcher(text).replaceAll("");
  }

  /**
   * For a plan that has been refused: the likely cause, which its other faults only follow from.
   */
  public static List<Fault> misplacedSpaces(String text, String file) {
    List<String> lines = text.lines().toList();
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      // Within quotes and comments any space will do.
      Matcher found =
          MISPLACED.matcher(
              lines.get(i).replaceAll("\"[^\"]*\"|'[^']*'", "\"\"").replaceFirst("(^| )#.*", ""));
      if (found.find()) {
        char space = Objects.requireNonNullElse(found.group(2), found.group(3)).charAt(0);
        faults.add(
            new Fault(
                new Place(file, i + 1),
                String.format(
                    Locale.ROOT,
                    "this line has a %s (U+%04X), which YAML does not take for a space. Type a"
                        + " plain space in its place.",
                    space == '\u00a0' ? "no-break space" : "special or no-break space",
                    (int) space)));
      }
    }
    return faults;
  }
}
