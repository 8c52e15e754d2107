package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** From a number of the HTML to its row of results.csv. */
class TraceTest {
  static Stream<Output> reports() {
    return Stream.of(
        Examples.named("colon"),
        Examples.named("design"),
        Examples.named("estimands"),
        Examples.interim("open"),
        Examples.interim("closed"),
        Examples.crowded());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void eachLinkLeadsToTheRowThatHoldsItsNumber(Output output) throws IOException {
    org.jsoup.nodes.Document html = output.html();
    List<Output.Result> rows = List.copyOf(output.rows().values());
    List<String> keys = List.copyOf(output.rows().keySet());
    Map<String, String> shown =
        html.select(".source-rows p").stream()
            .collect(Collectors.toMap(Element::id, Element::text));
    assertThat(html.select("a.n")).hasSizeGreaterThan(50);
    for (Element link : html.select("a.n")) {
      String id = link.attr("href").substring(1);
      int line = Integer.parseInt(id.substring("row-".length())) - 2;
      Output.Result row = rows.get(line);
      assertThat(shown.get(id))
          .contains(row.value().isEmpty() ? row.note() : "value " + row.value());
      assertThat(
              rounds(
                  row.value(),
                  isPercentage(keys.get(line)) ? 100 : 1,
                  link.text().replace('−', '-').replaceAll("[p=±\\s]", "")))
          .as(link.text() + " from " + shown.get(id))
          .isTrue();
    }
  }

  /** Which results are printed as percentages, or as points. */
  private static boolean isPercentage(String key) {
    String[] cells = key.split(",", -1);
    String statistic = cells[cells.length - 1];
    boolean risk =
        key.matches(
            "[^,]*,[^,]*,(cif|event-free|one-minus-km|conditional-probability|predicted-cif|cif-contrast,(adjusted-)?difference),.*");
    return (risk && statistic.matches("estimate|lower|upper"))
        || (key.contains("hypothesis=bleeding") && statistic.matches("estimate|lower|upper"))
        || statistic.matches(
            "proportion|completeness|information|.*power|event-probability|allocation")
        || (cells[2].equals("design") && statistic.equals("mc-error"));
  }

  private static boolean rounds(String value, int scale, String printed) {
    if (value.isEmpty() || printed.matches("N[ER]")) {
      return value.isEmpty() && printed.matches("N[ER]");
    }
    double x = Double.parseDouble(value);
    if (printed.matches("\\d{4}-.*")) {
      return LocalDate.parse(printed).toEpochDay() == x;
    }
    BigDecimal number = new BigDecimal(printed.replaceAll("[<>]", ""));
    return DoubleStream.of(scale * x)
        .anyMatch(
            scaled ->
                printed.startsWith("<")
                    ? scaled < number.doubleValue()
                    : printed.startsWith(">")
                        ? scaled > number.doubleValue()
                        : Math.abs(scaled - number.doubleValue())
                            <= 0.5001 * number.ulp().doubleValue());
  }

  @Test
  void noResultOfATableOrAForestPlotLacksItsLink() throws IOException {
    org.jsoup.nodes.Document html = Examples.named("colon").html();
    html.select("a.n").remove();
    // What is left are the plan's timepoints, and what holds by definition.
    assertThat(
            html.select("table.numbers td").eachText().stream()
                .filter(text -> text.matches(".*\\d.*"))
                .distinct())
        .isSubsetOf("1", "3", "5", "1 (reference)", "0 (reference)", "1 (primary)", "0.5 and 2");
    assertThat(html.select("#forest-1, #subgroups-1, .opening li, .section-2 li").text())
        .doesNotContainPattern("\\d\\.\\d\\d \\(|\\d+ (events|subjects)");
  }

  @Test
  void noFileKeepsAMark() throws IOException {
    Output output = Examples.inHouseStyle();
    for (String file :
        output.checksums().keySet().stream()
            .filter(name -> name.matches(".*(html|svg|rtf)"))
            .toList()) {
      assertThat(
              Pattern.compile("[\uFDD0-\uFDEF]|\\\\u-5[2-6]\\d\\b")
                  .matcher(Files.readString(output.folder().resolve(file)))
                  .find())
          .as(file)
          .isFalse();
    }
    assertThat(output.summary()).doesNotContainPattern("[\uFDD0-\uFDEF]");
  }
}
