package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads finished reports back, in both forms. */
class ReportTest {
  /** R's values in qualification/colon.csv, rounded. */
  private static final String SUMMARY_ROW =
      "Levamisole + 5-FU 119/304 37.9 (32.4–43.3) 0.60 (0.47–0.75) <0.001 0.60 (0.47–0.76) <0.001";

  @TempDir Path folder;

  static Stream<Output> reports() {
    return Stream.of(Examples.named("colon"), Examples.named("pbc"), Examples.crowded());
  }

  @Test
  void theFirstPageHasRsNumbers() throws IOException {
    Output colon = Examples.named("colon");
    assertThat(colon.html().select("#summary-1 tbody tr").eachText())
        .contains(SUMMARY_ROW, "Risk difference −16.5 (−24.3 to −8.8)");
    assertThat(colon.pdfPages().get(0))
        .contains(
            "Levamisole + 5-FU 119/304 37.9 0.60 (0.47–0.75) 0.60 (0.47–0.76)",
            "37.9% with Levamisole + 5-FU and 54.4% with",
            "Few events.");
  }

  @Test
  void adviceToTheAuthorStaysOnTheTerminal() throws IOException {
    Output colon = Examples.named("colon");
    assertThat(colon.summary()).contains("time-varying: {differ: {form: spline}}");
    assertThat(colon.html().select("p, li").text()).doesNotContain("form: spline");
    assertThat(colon.html().select("#checks-1").text())
        .contains("doubtful for Positive nodes and Differentiation");
  }

  /** The p-values are R's, of the adjusted models and of the two tests. */
  @Test
  void eachPValueStandsBesideWhatItTests() throws IOException {
    org.jsoup.nodes.Document html = Examples.named("colon").html();
    assertThat(html.select("#summary-1 tbody tr").eachText())
        .anyMatch(row -> row.endsWith("0.99 (0.80–1.22) 0.899 0.99 (0.79–1.23) 0.905"));
    assertThat(html.select("#incidence-curves-1 .note").text())
        .contains("Recurrence, Levamisole: log-rank p = 0.880, Gray p = 0.833");
  }

  @Test
  void everyRatioOfTheMainModelIsPrintedFromResults() throws IOException {
    Output colon = Examples.named("colon");
    List<String> rows = colon.html().select("#main-model-1 tbody tr:has(td)").eachText();
    int row = 0;
    for (String cause : List.of("recurrence", "death")) {
      for (String term :
          List.of("rx=Lev", "rx=Lev+5FU", "age", "sex=1", "node4=1", "differ=1", "differ=3")) {
        String key = ",adjusted," + cause + ",," + term + ",,";
        assertThat(rows.get(row++))
            .endsWith(
                printed(colon, "first-event,,cause-specific" + key)
                    + " "
                    + printed(colon, "first-event,,fine-gray" + key));
      }
    }
    assertThat(rows).hasSize(row);
  }

  private static String printed(Output output, String key) {
    double p = output.value(key + "p");
    return String.format(
            Locale.ROOT,
            "%.2f (%.2f–%.2f) ",
            output.value(key + "ratio"),
            output.value(key + "lower"),
            output.value(key + "upper"))
        + (p < 0.001 ? "<0.001" : String.format(Locale.ROOT, "%.3f", p));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void thePdfHasEveryRowOfNumbersThatTheHtmlHas(Output output) throws IOException {
    String pdf = String.join(" ", output.pdfPages()).replace(" ", "");
    for (Element row : output.html().select("table.numbers tbody tr:has(td):not(details tr)")) {
      assertThat(pdf).as(row.text()).contains(row.select("td").text().replace(" ", ""));
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void theContentsGiveThePageOfEachExhibit(Output output) throws IOException {
    List<String> pages = output.pdfPages();
    String whole = String.join(" ", pages);
    String contents = whole.substring(whole.lastIndexOf("Tables Table 1. "));
    List<String> names =
        output.html().select(".exhibit[id] .caption .title:not(details *)").eachText().stream()
            .map(title -> title.substring(0, title.indexOf('.') + 2))
            .toList();
    assertThat(names).hasSizeGreaterThan(15);
    for (String name : names) {
      Matcher entry =
          Pattern.compile(Pattern.quote(name) + ".*?\\. ?\\. ?(\\d+) ").matcher(contents);
      assertThat(entry.find()).as(name).isTrue();
      assertThat(pages.get(Integer.parseInt(entry.group(1)) - 1)).as(name).contains(name);
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void everyPageIsNumberedAndNoneOpensWithAStrandedFootnote(Output output) throws IOException {
    List<String> pages = output.pdfPages();
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i))
          .contains(": competing-risks report", "Page " + (i + 1) + " of " + pages.size())
          .doesNotContainPattern(
              "^.{0,90}competing-risks report (Plan version \\S+ )?(CI, |df, |\\S NE, )");
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void noTextLeavesThePrintAreaOfAnUprightPage(Output output) throws IOException {
    List<TextPosition> letters = new ArrayList<>();
    try (PDDocument pdf = output.pdf()) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          if (getCurrentPage().getMediaBox().getWidth() < 700) {
            letters.add(letter);
          }
        }
      }.getText(pdf);
    }
    assertThat(letters)
        .filteredOn(letter -> letter.getDir() == 0 && !letter.getUnicode().isBlank())
        .isNotEmpty()
        .allMatch(letter -> letter.getX() > 53 && letter.getEndX() < 560);
    String belowThePage =
        letters.stream()
            .filter(letter -> letter.getDir() == 0 && letter.getY() > 747)
            .map(TextPosition::getUnicode)
            .collect(Collectors.joining());
    assertThat(belowThePage.replaceAll("Page \\d+ of \\d+", "")).isBlank();
  }

  @Test
  void thePdfHasBookmarksEmbeddedFontsAndNoPictures() throws IOException {
    try (PDDocument pdf = Examples.named("colon").pdf()) {
      assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
          .extracting(PDOutlineItem::getTitle)
          .anyMatch(title -> title.endsWith("Methods"));
      for (PDPage page : pdf.getPages()) {
        assertVectorsAndEmbeddedFonts(page.getResources());
      }
    }
  }

  private static void assertVectorsAndEmbeddedFonts(PDResources resources) throws IOException {
    for (COSName font : resources.getFontNames()) {
      assertThat(resources.getFont(font).isEmbedded())
          .as(resources.getFont(font).getName())
          .isTrue();
    }
    for (COSName name : resources.getXObjectNames()) {
      assertThat(resources.getXObject(name)).isInstanceOf(PDFormXObject.class);
      assertVectorsAndEmbeddedFonts(((PDFormXObject) resources.getXObject(name)).getResources());
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void theHtmlStandsAloneAndItsLinksLeadSomewhere(Output output) throws IOException {
    org.jsoup.nodes.Document html = output.html();
    List<String> ids = html.select("[id]").eachAttr("id");
    assertThat(ids).doesNotHaveDuplicates();
    Set<String> known = Set.copyOf(ids);
    assertThat(html.select("a").eachAttr("href"))
        .isNotEmpty()
        .allMatch(href -> href.startsWith("#") && known.contains(href.substring(1)));
    assertThat(html.select("script, img, [src]")).isEmpty();
    assertThat(html.select("svg:not([aria-hidden])"))
        .isNotEmpty()
        .allMatch(svg -> svg.attr("aria-label").length() > 40 && !svg.select("text").isEmpty());
  }

  @Test
  void everyExhibitOfAnEndpointShowsAllItsCauses() throws IOException {
    List<Element> exhibits =
        Examples.crowded().html().select(".exhibit:not(.section-1 *)").stream()
            .filter(exhibit -> !exhibit.id().matches("(event-free|lunn-mcneil-tests|subjects).*"))
            .toList();
    assertThat(exhibits)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            exhibit ->
                assertThat(exhibit.text())
                    .contains("Radiographic", "Permanent", "Death without", "Second primary"));
  }

  @Test
  void anAwkwardLabelComesOutAsTyped() throws IOException {
    Output output = Examples.crowded();
    assertThat(output.html().select("b:not(.source-rows b)")).isEmpty();
    for (String where :
        List.of("title", "h1", "#summary-1 th", "#incidence-curves-1 text", "li strong", "pre")) {
      assertThat(output.html().select(where).eachText())
          .as(where)
          .anyMatch(text -> text.contains(Examples.AWKWARD));
    }
    assertThat(output.pdfPages().get(0)).contains(Examples.AWKWARD);
    assertThat(output.pdfPages())
        .anyMatch(page -> page.contains("Figure 1. Flow") && page.contains(Examples.AWKWARD));
    assertThat(output.summary()).contains(Examples.AWKWARD);
  }

  @Test
  void aCharacterThatTheFontLacksIsReported() throws IOException {
    Output output = Examples.crowded();
    assertThat(output.warnings()).anyMatch(warning -> warning.contains("U+65E5, U+672C"));
    assertThat(output.pdfPages().get(0)).contains("U+65E5");
    assertThat(output.html().text()).contains("日本");
  }

  @Test
  void cautionsLinkToTheirTables() throws IOException {
    Map<String, String> links = new LinkedHashMap<>();
    Examples.named("colon")
        .html()
        .select(".opening li:has(.reference)")
        .forEach(
            item ->
                links.put(item.select("strong").text(), item.select(".reference a").attr("href")));
    assertThat(links)
        .containsOnly(
            Map.entry("Few events.", "#summary-1"), Map.entry("Subjects left out.", "#summary-1"));
  }

  @Test
  void manyArmsContinueATableAndNeverShrinkIt() throws IOException {
    org.jsoup.nodes.Document html = Examples.inHouseStyle().html();
    assertThat(html.select("[data-exhibit=events-1]").size()).isGreaterThan(1);
    assertThat(html.select("[data-exhibit=events-1] thead th:not(.stub)")).hasSize(17);
  }

  @Test
  void aSpreadsheetRunsNoTextOfResults() {
    Output output =
        new Study(folder)
            .run(
                Study.PLAN.replace("[A, B]", "['=1+1', -1]"),
                Study.DATA.replace(",A,", ",=1+1,").replace(",B,", ",-1,"));
    assertThat(output.rows()).containsKeys("first,,events,,,'=1+1,,,n", "first,,events,,,-1,,,n");
  }
}
