package org.cifra.report.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.cifra.catalogue.Catalogue;
import org.cifra.input.Refusal;
import org.cifra.job.Job;
import org.cifra.job.Manifest;
import org.cifra.job.ManifestJson;
import org.cifra.job.ReportFile;
import org.cifra.job.Run;
import org.cifra.report.section.Outline;
import org.cifra.report.topic.ReportView;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
  private static final String LINE = "<h1>${document.title}</h1>";

  @TempDir Path folder;

  private Path override(String name, String from, String to) throws IOException {
    Path templates = Files.createDirectories(folder.resolve("templates"));
    String text = Files.readString(Path.of("templates", name));
    assertThat(text).contains(from);
    Files.writeString(templates.resolve(name), text.replace(from, to));
    return templates;
  }

  private void run(Path templates, ReportFile form) throws IOException {
    Job.load(new Study(folder).prepare(Study.PLAN + Study.BRIEF, Study.DATA), false, templates)
        .run()
        .write(folder.resolve("out"), Set.of(form));
  }

  @Test
  void oneFileReplacesItsTemplateAndMayIncludeItsNeighbours() throws IOException {
    Path templates = override("report.ftlh", LINE, "<#include \"cover.ftlh\">");
    Files.writeString(
        templates.resolve("cover.ftlh"),
        "<h1>Our ${document.title}</h1><a class=\"us\" href='https://example.org'>Us</a>");
    Files.write(templates.resolve("._report.ftlh"), new byte[] {0, 5, -1});
    run(templates, ReportFile.HTML);
    assertThat(folder.resolve("out/report.html")).content().contains("<h1>Our demo</h1>");
    assertThat(ManifestJson.read(folder.resolve("out/manifest.json")).templates())
        .filteredOn(entry -> entry.role().equals("own"))
        .extracting(Manifest.Entry::file)
        .containsExactly("cover.ftlh", "report.ftlh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ${document.titel} | document.titel
          <#iff true> | #iff
          ${"freemarker.template.utility.Execute"?new()("true")} | not allowed
          ${document.getClass().getName()} | getClass
          ${document.style()} | document.style
          ${document.facts?api.size()} | api
          <#include "../plan.yaml" parse=false> | not found
          <#include "/plan.yaml" parse=false> | not found
          <img src="logo.png"/> | outside the report
          <a href="https://example.org" style="background: url(a.png)">a</a> | outside the report
          <script>1</script> | run a script
          <#macro again><@again/></#macro><@again/> | does not end
          a<br>b | well-formed
          """)
  void aMistakeOrAWayOutIsRefusedAtItsLine(String text, String message) throws IOException {
    Path templates = override("report.ftlh", LINE, text);
    int line = 1 + Files.readAllLines(templates.resolve("report.ftlh")).indexOf("  " + text);
    assertThatThrownBy(() -> run(templates, ReportFile.PDF))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith(templates.resolve("report.ftlh") + ":" + line + ": ")
        .hasMessageContaining(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void thePdfLoadsNothingEvenIfAnAddressIsDisguised() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    try {
      String address = "http://localhost:" + server.getAddress().getPort() + "/a.png";
      run(
          override(
              "report.ftlh",
              LINE,
              "<p style=\"background-image: &#117;rl("
                  + address
                  + ")\">a</p><img title=\">\" src=\""
                  + address
                  + "\"/>"),
          ReportFile.PDF);
    } finally {
      server.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  @Test
  void aLinkOutOfTheFolderAndAnOpenBraceAreRefused() throws IOException {
    Path templates = override("report.css", "p { margin: 0; }", "p { margin: 0;");
    assertThatThrownBy(() -> run(templates, ReportFile.HTML))
        .hasMessageContainingAll("report.css:8: ", "never closed");
    Files.createSymbolicLink(
        templates.resolve("screen.css"), Files.writeString(folder.resolve("secret"), ""));
    assertThatThrownBy(() -> run(templates, ReportFile.HTML))
        .hasMessageContaining("outside the folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"it.groups as | it.groups[0..0] as", "${page.svg(it)?no_esc} | none"})
  void noTemplateHidesACause(String from, String to) throws IOException {
    Path templates = override("exhibits.ftlh", from, to);
    assertThatThrownBy(() -> run(templates, ReportFile.HTML))
        .hasMessageContaining("no template may hide a result");
  }

  @Test
  void noTemplateDropsAnInterimReportsBanner() throws IOException {
    Job job =
        Job.load(
            new Study(folder)
                .prepare(Study.PLAN + Study.BRIEF + "interim: {planned-events: 10}", Study.DATA),
            false,
            override("report.ftlh", "${banner}", ""));
    assertThatThrownBy(() -> job.run().write(folder.resolve("out"), Set.of(ReportFile.HTML)))
        .hasMessageContaining("must carry");
  }

  @Test
  void allThatTemplatesCanReachIsDocumented() throws IOException {
    String docs = Files.readString(Path.of("docs/templates.md"));
    Exposed.MEMBERS.values().stream()
        .flatMap(Set::stream)
        .map(name -> name.replaceFirst("^(get|is)(?=[A-Z])", ""))
        .forEach(name -> assertThat(docs).containsIgnoringCase("`" + name));
  }

  @Test
  @Timeout(60)
  void aLoopThatNeverEndsIsStoppedAndItsThreadWithIt() throws IOException {
    TemplateSet set =
        TemplateSet.overriddenBy(
            override("report.ftlh", LINE, "<#list 1.. as i><#list 1.. as j></#list></#list>"));
    Run run =
        Job.load(new Study(folder).prepare(Study.PLAN + Study.BRIEF, Study.DATA), false, null)
            .run();
    Page page =
        new Page(
            new Outline(
                    Catalogue.topics(), new ReportView(run.reports().get(0), run.job().wording()))
                .document("1", null),
            true,
            "");
    assertThatThrownBy(() -> new Templates(set, new TimeLimit(Duration.ofMillis(200))).fill(page))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("does not end");
    while (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("template"))) {
      Thread.onSpinWait();
    }
  }

  @Test
  void theClockIsWarnedOf() throws IOException {
    assertThat(
            TemplateSet.overriddenBy(override("report.ftlh", LINE, "<#-- .now -->\n${.now?date}"))
                .warnings())
        .singleElement()
        .asString()
        .contains("will not verify");
  }
}
