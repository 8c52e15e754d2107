package org.cifra.report.render;

import freemarker.template.utility.StringUtil;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.analysis.TrialResults;
import org.cifra.report.document.Document;
import org.cifra.report.draw.Trace;
import org.cifra.report.template.Page;
import org.cifra.report.template.Templates;

/**
 * The report as one self-contained web page, in which each number links to its row of results.csv.
 */
public final class Html {
  /** Where a link cannot stand: within a tag, another link, the title or the styles. */
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?s)<a[\\s>].*?</a>|<title.*?</title>|<style.*?</style>|<[^>]*>");

  private Html() {}

  /**
   * Writes the page.
   *
   * @param rows the cells of each row of results.csv, under its header
   */
  public static byte[] of(Document document, Templates templates, List<List<String>> rows) {
    String markup = templates.fill(new Page(document, false, ""));
    BitSet used = new BitSet();
    BiFunction<Integer, String, String> link =
        (row, number) -> {
          if (row < TrialResults.FIRST_ROW || row >= rows.size() + TrialResults.FIRST_ROW) {
            return number;
          }
          used.set(row);
          return "<a class=\"n\" href=\"#row-" + row + "\">" + number + "</a>";
        };
    StringBuilder page = new StringBuilder();
    int end = 0;
    for (Matcher tag = NOT_TEXT.matcher(markup); tag.find(); end = tag.end()) {
      page.append(Trace.replace(markup.substring(end, tag.start()), link))
          .append(Trace.strip(tag.group()));
    }
    page.append(Trace.replace(markup.substring(end), link));
    String sources =
        used.stream()
            .mapToObj(row -> source(document, row, rows.get(row - TrialResults.FIRST_ROW)))
            .collect(Collectors.joining());
    int place = page.indexOf(Page.SOURCE_ROWS);
    if (place < 0 && !used.isEmpty()) {
      throw templates.mistakeNear(
          "report.ftlh", "it leaves out ${page.sourceRows}, to which the numbers link");
    }
    return (place < 0 ? page : page.replace(place, place + 1, sources))
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }

  private static String source(Document document, int row, List<String> cells) {
    String named =
        IntStream.range(0, cells.size())
            .filter(c -> !cells.get(c).isEmpty())
            .mapToObj(
                c -> ResultsCsv.HEADER.get(c) + " <b>" + StringUtil.XHTMLEnc(cells.get(c)) + "</b>")
            .collect(Collectors.joining(" · "));
    return "<p id=\"row-"
        + row
        + "\">"
        + StringUtil.XHTMLEnc(document.words().sourceRow(row))
        + " "
        + named
        + "</p>\n";
  }
}
