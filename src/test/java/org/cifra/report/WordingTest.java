package org.cifra.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifra.job.Job;
import org.cifra.job.ReportFile;
import org.cifra.testing.Examples;
import org.cifra.testing.Snapshot;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of the example reports. It shows what changed; other tests say what is right. */
class WordingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"colon", "pbc", "head-and-neck", "dates", "design", "estimands"})
  void ofAnExample(String name) throws IOException {
    Snapshot.check(name + ".txt", text(Examples.named(name).html()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"open", "closed"})
  void ofAnInterimLook(String audience) throws IOException {
    Snapshot.check(audience + ".txt", text(Examples.interim(audience).html()));
  }

  @Test
  void ofShells() throws IOException {
    Job.load(Path.of("analysis-plans/colon-adam.yaml"), true, null)
        .run()
        .write(folder, Set.of(ReportFile.HTML));
    Snapshot.check(
        "shells.txt", text(Jsoup.parse(folder.resolve("report.html").toFile(), "UTF-8")));
  }

  /** A line for each heading, paragraph, row and figure. */
  private static String text(org.jsoup.nodes.Document html) {
    html.select(".source-rows, .contents, .listing").remove();
    return html.select("h1, h2, h3, h4, p, li, tr, svg[role]").stream()
        .map(WordingTest::line)
        .collect(Collectors.joining("\n", "", "\n"))
        .replace(Job.VERSION, "VERSION");
  }

  private static String line(Element element) {
    return switch (element.tagName()) {
      case "tr" ->
          String.join(" | ", element.children().stream().map(Element::text).toList()).strip();
      case "svg" ->
          (element.attr("aria-label")
                  + " | "
                  + element.select("text").eachText().stream()
                      .filter(text -> text.matches(".*\\p{L}.*"))
                      .distinct()
                      .collect(Collectors.joining(" | ")))
              .strip();
      default -> element.text();
    };
  }
}
