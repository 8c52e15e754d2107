package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.cifra.catalogue.Catalogue;
import org.cifra.data.StandIn;
import org.cifra.job.Job;
import org.cifra.job.ReportFile;
import org.cifra.job.Run;
import org.cifra.plan.read.ColumnFacts;
import org.cifra.plan.read.PlanReader;
import org.cifra.report.template.TemplateSet;
import org.cifra.report.words.Wording;
import org.cifra.testing.Examples;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellsTest {
  @TempDir Path folder;

  private List<org.jsoup.nodes.Document> shells(Path plan, long seed) throws IOException {
    PlanReader reader = PlanReader.forShells(plan, Catalogue.names());
    Run run =
        new Job(
                StandIn.trial(
                    reader.plan(),
                    reader.masked(reader.plan(), ColumnFacts.NO_DATA).orElse(null),
                    seed),
                TemplateSet.builtIn(),
                new Wording(TemplateSet.builtIn()),
                null,
                null,
                null)
            .run();
    List<org.jsoup.nodes.Document> pages = new ArrayList<>();
    for (Path file : run.write(folder, EnumSet.of(ReportFile.HTML, ReportFile.CSV)).files()) {
      assertThat(file.toString()).doesNotEndWith(".csv");
      if (file.endsWith("report.html")) {
        pages.add(Jsoup.parse(file.toFile()));
      }
    }
    return pages;
  }

  /** The copy has no data beside it. */
  private Path copy(String name) throws IOException {
    return Files.copy(Path.of("analysis-plans", name + ".yaml"), folder.resolve("plan.yaml"));
  }

  @Test
  void shellsHaveTheReportsExhibitsWithPlaceholders() throws IOException {
    org.jsoup.nodes.Document shells = shells(copy("colon"), 1).get(0);
    assertThat(shells.select(".caption .title").eachText())
        .isEqualTo(Examples.named("colon").html().select(".caption .title").eachText());
    assertThat(shells.select("#summary-1 tbody tr").eachText())
        .contains(
            "Levamisole xx/xx xx.x (xx.x–xx.x) x.xx (x.xx–x.xx) x.xxx x.xx (x.xx–x.xx) x.xxx");
    // A curve is cut off at its panel's edge, and an axis is not.
    String plotted = "#incidence-curves-1 path[clip-path], a.n";
    assertThat(Examples.named("colon").html().select(plotted))
        .anyMatch(element -> element.tagName().equals("path"));
    assertThat(shells.select(plotted)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"colon", "pbc", "interim", "estimands"})
  void noTextComesFromTheMadeUpSubjects(String name) throws IOException {
    Path plan = copy(name);
    Function<org.jsoup.nodes.Document, String> text = page -> page.text().replaceAll("x+", "x");
    assertThat(shells(plan, 2).stream().map(text).toList())
        .isEqualTo(shells(plan, 1).stream().map(text).toList());
  }
}
