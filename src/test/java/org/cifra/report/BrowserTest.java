package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Tools;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Opens the HTML in Chromium. Skipped where there is none, unless -Dcifra.browser=required. */
class BrowserTest {
  /** Lists the figures' texts that overlap each other or are cut off. */
  private static final String CLASHES =
      """
      const clashes = [];
      document.querySelectorAll('details').forEach(fold => fold.open = true);
      for (const svg of document.querySelectorAll('svg')) {
        const frame = svg.getBoundingClientRect();
        const texts = [...svg.querySelectorAll('text')].map(t => [t.textContent, t.getBoundingClientRect()]);
        texts.forEach(([text, a], i) => {
          if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom) clashes.push(text);
          for (const [other, b] of texts.slice(0, i)) {
            const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
            const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
            if (across > 2 && down > 2) clashes.push(text + ' / ' + other);
          }
        });
      }
      return clashes.join('; ');
      """;

  private static ChromeDriver browser;

  @BeforeEach
  void start() {
    File chromium = Tools.assume("chromium", "chromium-browser", "google-chrome");
    File driver = Tools.assume("chromedriver");
    if (browser == null) {
      ChromeOptions options = new ChromeOptions().setBinary(chromium);
      options.addArguments(
          "--headless",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");
      if ("root".equals(System.getProperty("user.name"))) {
        options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
      }
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void theReportLoadsNothingAndItsContentsLeadToTheSummary() {
    open(Examples.named("colon"), 1100);
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
    browser.findElement(By.partialLinkText("Summary of results")).click();
    assertThat(
            browser.executeScript(
                "return Math.abs(document.getElementById('summary-1').getBoundingClientRect().top)"
                    + " < 50"))
        .isEqualTo(true);
    assertThat(browser.findElement(By.id("summary-1")).getText()).contains("0.60 (0.47–0.75)");
  }

  @Test
  void noLabelOfAFigureOverlapsOrIsCutOff() {
    for (Output output :
        List.of(
            Examples.named("colon"),
            Examples.named("pbc"),
            Examples.crowded(),
            Examples.named("design"),
            Examples.named("estimands"),
            Examples.interim("open"),
            Examples.interim("closed"))) {
      open(output, 1100);
      assertThat(browser.executeScript(CLASHES)).isEqualTo("");
    }
  }

  @Test
  void onAPhoneOnlyTablesAndFiguresScrollSideways() {
    open(Examples.crowded(), 375);
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(375L);
  }

  private static void open(Output output, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width < 600));
    browser.get(output.folder().resolve("report.html").toUri().toString());
  }

  @Test
  void aNumberShowsItsRowWithoutLeavingItsPlace() {
    open(Examples.named("colon"), 1100);
    browser.findElement(By.id("summary-1")).findElement(By.linkText("37.9")).click();
    assertThat(browser.findElement(By.className("source-rows")).getText())
        .contains("analysis cif", "group Lev+5FU", "time 5", "value 0.378")
        .doesNotContain("\n");
    assertThat(
            browser.executeScript(
                "return Math.abs(document.getElementById('summary-1').getBoundingClientRect().top)"
                    + " < 800"))
        .isEqualTo(true);
  }

  @Test
  void itOpensOnTheAnswerWithTheContentsAlwaysBeside() {
    open(Examples.named("estimands"), 1400);
    assertThat(browser.findElement(By.id("hypotheses")).getRect().getY()).isLessThan(300);
    browser.findElement(By.id("contents")).findElement(By.partialLinkText("Methods")).click();
    assertThat(
            browser.executeScript(
                "const bar = document.getElementById('contents').getBoundingClientRect(); return"
                    + " scrollY > 2000 && bar.top == 0 && bar.right <="
                    + " document.getElementById('answer').getBoundingClientRect().left"))
        .isEqualTo(true);
  }

  @Test
  void aLinkOpensWhatIsFolded() {
    open(Examples.named("colon"), 1400);
    String visible = "return document.getElementById('unadjusted-1').checkVisibility()";
    assertThat(browser.executeScript(visible)).isEqualTo(false);
    browser.findElement(By.partialLinkText("Unadjusted hazard ratios")).click();
    assertThat(browser.executeScript(visible)).isEqualTo(true);
  }

  @Test
  void onAPhoneTheAnswerNeedsNoScrollingSideways() {
    open(Examples.named("estimands"), 390);
    assertThat(
            browser.executeScript(
                "return [...document.querySelectorAll('.opening .scroll')].map(box =>"
                    + " box.scrollWidth - box.clientWidth).join()"))
        .isEqualTo("0,0");
  }
}
