package org.cifra.report.office;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Tools;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a word processor makes of each file. */
class LibreOfficeTest {
  /** The last word of an entry, its dots, and its page. */
  private static final Pattern ENTRY = Pattern.compile("([^ .]+) ?\\.{4,} ?(\\d*)");

  @TempDir static Path folder;

  private static List<String> pages(String file) throws Exception {
    Path out = folder.resolve(file);
    Process process =
        new ProcessBuilder(
                Tools.assume("soffice").toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "pdf",
                "--outdir",
                out.toString(),
                Examples.inHouseStyle().folder().resolve(file).toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    return new Output(out, Map.of(), "", List.of()).pdfPages();
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.docx", "report.rtf"})
  void pagesAreNumberedAndEveryEntryOfTheContentsNamesItsPage(String file) throws Exception {
    List<String> pages = pages(file);
    for (int p = 0; p < pages.size(); p++) {
      assertThat(pages.get(p))
          .contains("Sponsor & Co", "Confidential", "Page " + (p + 1) + " of " + pages.size());
    }
    List<MatchResult> entries = ENTRY.matcher(String.join(" ", pages)).results().toList();
    assertThat(entries).hasSizeGreaterThan(10);
    for (MatchResult entry : entries) {
      assertThat(entry.group(2)).as(entry.group()).isNotEmpty();
      assertThat(pages.get(Integer.parseInt(entry.group(2)) - 1)).contains(entry.group(1));
    }
  }
}
