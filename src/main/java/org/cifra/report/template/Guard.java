package org.cifra.report.template;

import static org.cifra.input.Fault.quote;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cifra.input.Refusal;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.draw.Trace;

/**
 * Holds a user's templates to what every report promises: it stands alone, and shows every cause
 * and both models.
 */
final class Guard {
  private static final Pattern TAG = Pattern.compile("(?is)<style.*?</style>|<[a-z][^>]*>");
  private static final Pattern LABEL = Pattern.compile("(aria-label|name|alt|title)=\"[^\"]*\"");
  private static final Pattern REACHING_OUT =
      Pattern.compile(
          "(?i)<(script|iframe|object|embed|form|input|base)\\b|@import|\\bon[a-z]+=|http-equiv=.refresh|(url\\(|\\b(src|srcset|poster|href)\\s*=)\\s*+[\"']?+(?!#|data:)[^\"'\\s)>]*");
  private static final Pattern LINK = Pattern.compile("(?i)<a\\s");
  private static final Pattern WEB_ADDRESS =
      Pattern.compile(
          "(?i)(?<=\\s)href\\s*=\\s*(\"(https?|mailto):[^\"]*\"|'(https?|mailto):[^']*'|(https?|mailto):[^\\s>]*)");

  private Guard() {}

  static void check(String markup, Page page, Templates templates) {
    for (Matcher tag = TAG.matcher(markup); tag.find(); ) {
      String unlabelled = LABEL.matcher(tag.group()).replaceAll("");
      Matcher found =
          REACHING_OUT.matcher(
              LINK.matcher(unlabelled).lookingAt()
                  ? WEB_ADDRESS.matcher(unlabelled).replaceAll("")
                  : unlabelled);
      if (found.find()) {
        throw templates.mistakeNear(
            found.group(),
            quote(found.group())
                + " would run a script, or load something from outside the report. Give a picture"
                + " as the plan's \"logo\", or as a data: address");
      }
    }
    String banner = page.getDocument().running().banner();
    if (!markup.contains(banner)) {
      throw templates.mistakeNear(
          "running-note",
          "it leaves out "
              + quote(banner)
              + ", which an interim report must carry. Print document.running.banner");
    }
    BitSet shown = new BitSet();
    Trace.rows(markup).forEach(shown::set);
    for (Exhibit exhibit : page.getDocument().exhibits()) {
      boolean whole =
          exhibit instanceof Table table
              ? table.cells().flatMapToInt(cell -> Trace.rows(cell.whole())).allMatch(shown::get)
              : page.drewWhole((Figure) exhibit);
      if (!whole) {
        throw templates.mistakeNear(
            "<#list",
            "it leaves out all or part of "
                + page.nameOf(exhibit.id())
                + ", and no template may hide a result. To leave out an analysis, use the plan's"
                + " \"skip\"");
      }
    }
  }

  /** A brace too many or too few would silently undo the rules that follow it. */
  static void checkBraces(TemplateSet.Source css, TemplateSet set) {
    List<String> lines =
        Pattern.compile("(?s)/\\*.*?\\*/|\"[^\"\\n]*\"|'[^'\\n]*'")
            .matcher(css.text())
            .replaceAll(text -> text.group().replaceAll("[^\\n]", ""))
            .lines()
            .toList();
    Deque<Integer> open = new ArrayDeque<>();
    for (int line = 1; line <= lines.size(); line++) {
      for (char c : lines.get(line - 1).toCharArray()) {
        if (c == '{') {
          open.push(line);
        } else if (c == '}' && open.poll() == null) {
          throw new Refusal(set.place(css.name(), line), "this \"}\" closes nothing. Remove it.");
        }
      }
    }
    if (!open.isEmpty()) {
      throw new Refusal(
          set.place(css.name(), open.pop()),
          "a \"{\" on this line is never closed. Add the \"}\".");
    }
  }
}
