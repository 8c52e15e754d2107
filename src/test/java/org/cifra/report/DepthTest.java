package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.cifra.Format;
import org.cifra.job.Job;
import org.cifra.job.ReportFile;
import org.cifra.job.check.Verification;
import org.cifra.plan.HouseStyle;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is printed for whom, and how long that is. */
class DepthTest {
  @TempDir Path folder;

  private static Output estimands() {
    return Examples.named("estimands");
  }

  private static List<String> printed(Output output) throws IOException {
    return output.html().select(".exhibit[id]:not(details .exhibit)").eachAttr("id");
  }

  @Test
  void pageOneHasTheDecisionsAndEveryCause() throws IOException {
    assertThat(estimands().pdfPages().get(0))
        .contains(
            "Hypotheses and decisions",
            "Non-inferior",
            "Superior",
            "Thromboembolism",
            "Death without thromboembolism",
            "Major bleeding",
            "Death without major bleeding",
            "Overall survival",
            "Main findings",
            "Cautions");
    assertThat(estimands().html().select("#answer td.plot svg")).hasSize(2 * 5);
  }

  @Test
  void theRoleDecidesWhatIsPrinted() throws IOException {
    assertThat(printed(estimands()))
        .contains(
            "summary-1",
            "variants-1",
            "main-model-1",
            "tipping-1",
            "residuals-1",
            "methods-compared-1",
            "adjusted-risks-1",
            "summary-4",
            "checks-4",
            "incidence-curves-4",
            "summary-5",
            "event-free-curves-5",
            "testing-graph")
        .doesNotContain("summary-2", "tipping-4", "residuals-4", "contrasts-4", "checks-5");
    assertThat(estimands().html().select("details .exhibit[id]").eachAttr("id"))
        .contains(
            "summary-2",
            "tipping-4",
            "residuals-4",
            "contrasts-4",
            "checks-5",
            "rates-5",
            "quantiles-5");
  }

  @Test
  void anExhibitHasOneNumberInEveryForm() throws IOException {
    String pdf = String.join(" ", estimands().pdfPages());
    for (Element title : estimands().html().select(".exhibit[id] .caption .title")) {
      assertThat(pdf.contains(title.text().substring(0, Math.min(45, title.text().length()))))
          .as(title.text())
          .isEqualTo(title.closest("details") == null);
    }
  }

  @Test
  void theMethodsFollowTheResultsAndCiteEveryReference() throws IOException {
    org.jsoup.nodes.Document html = Examples.named("colon").html();
    assertThat(html.select(".section h2").eachText())
        .startsWith("1 Subjects", "2 Recurrence or death", "3 Methods");
    List<String> cited =
        Pattern.compile("\\[([\\d, ]+)]")
            .matcher(html.select(".section-3 p").text())
            .results()
            .flatMap(found -> Stream.of(found.group(1).split(", ")))
            .distinct()
            .toList();
    assertThat(html.select(".section-3 li").eachText())
        .hasSizeGreaterThan(10)
        .allMatch(paper -> paper.matches(".*(19|20)\\d\\d.*"))
        .map(paper -> paper.substring(0, paper.indexOf('.')))
        .isEqualTo(cited);
  }

  @Test
  void theColonReportIsShort() throws IOException {
    assertThat(Examples.named("colon").pdfPages()).hasSizeLessThanOrEqualTo(25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"colon", "pbc", "estimands"})
  void noPageIsLeftHalfEmpty(String name) throws IOException {
    Map<Integer, Float> lowest = new TreeMap<>();
    try (PDDocument pdf = Examples.named(name).pdf()) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          if (letter.getDir() == 0 && letter.getY() < 747) {
            lowest.merge(getCurrentPageNo(), letter.getY(), Math::max);
          }
        }
      }.getText(pdf);
      lowest.remove(pdf.getNumberOfPages());
    }
    assertThat(lowest)
        .isNotEmpty()
        .allSatisfy((page, y) -> assertThat(y).as("page " + page).isGreaterThan(792 / 2f));
  }

  @Test
  void allIsPrintedOnRequestAndStillVerifies() throws IOException {
    Path plan = new Study(folder).prepare(Study.PLAN + Study.BRIEF, Study.DATA);
    Path out = folder.resolve("full");
    Job.load(plan, false, null)
        .withDetail(HouseStyle.Detail.FULL)
        .run()
        .write(out, Set.of(ReportFile.PDF));
    assertThat(text(out)).contains("Supplementary results", "Unadjusted hazard ratios");
    assertThat(Verification.of(out, plan, null).differences()).isEmpty();
    assertThat(
            text(new Study(folder).run(Study.PLAN + Study.BRIEF, Study.DATA, Format.PDF).folder()))
        .doesNotContain("Supplementary results", "Unadjusted hazard ratios");
    assertThat(
            text(
                new Study(folder)
                    .run(Study.PLAN + Study.BRIEF + "style: {detail: full}", Study.DATA, Format.PDF)
                    .folder()))
        .contains("Unadjusted hazard ratios");
  }

  private static String text(Path report) throws IOException {
    return String.join(" ", new Output(report, Map.of(), "", List.of()).pdfPages());
  }

  @Test
  void commentaryIsMarkedAsTheStatisticiansAndStaysOutOfAnOpenReport() throws IOException {
    String plan =
        Study.PLAN.replace("id: demo", "id: demo, commentary: 'On <b>all</b>.'")
            + "    commentary: |\n      One line\n      runs on.\n\n      A second.\n"
            + Study.BRIEF;
    org.jsoup.nodes.Document html = new Study(folder).run(plan, Study.DATA, Format.HTML).html();
    String own = "h4:contains(statistician) + ul li";
    assertThat(html.select(".opening " + own).eachText()).containsExactly("On <b>all</b>.");
    assertThat(html.select(".section-2 " + own).eachText())
        .containsExactly("One line runs on.", "A second.");

    Output look =
        new Study(folder).run(plan + "interim: {planned-events: 20}", Study.DATA, Format.HTML);
    assertThat(look.in("closed").html().text()).contains("A second.");
    assertThat(look.in("open").html().text()).doesNotContain("A second.", "On <b>");
  }

  @Test
  void oneCauseIsShownAsSurvival() throws IOException {
    org.jsoup.nodes.Document html = estimands().html();
    assertThat(html.select("#summary-5 thead").text())
        .contains("Event-free", "Median", "HR")
        .doesNotContain("sHR");
    assertThat(html.select("#summary-5 tbody").text()).contains("NR (");
  }
}
