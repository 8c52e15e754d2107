package org.cifra.report.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.cifra.input.Refusal;
import org.cifra.job.Job;
import org.cifra.job.ReportFile;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HouseWordsTest {
  @TempDir Path folder;

  private Job load(String file, String text) throws IOException {
    Path path = folder.resolve("house/words").resolve(file);
    Files.createDirectories(path.getParent());
    Files.writeString(path, text);
    return Job.load(
        new Study(folder).prepare(Study.PLAN + Study.BRIEF, Study.DATA),
        false,
        folder.resolve("house"));
  }

  private String written(Job job, ReportFile form) throws IOException {
    job.run().write(folder.resolve("out"), Set.of(form));
    return Files.readString(folder.resolve("out").resolve(form.fileName()));
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "RTF"})
  void oneMacroOrOnePartIsReplacedAndTheRestInherited(ReportFile form) throws IOException {
    Job job =
        load(
            "subjects/follow-up.ftl",
            "<#macro table><@the.title>Time on study, in ${endpoint.unit}</@></#macro>");
    assertThat(job.warnings()).isEmpty();
    assertThat(written(job, form))
        .contains("Time on study, in months", "First quartile")
        .doesNotContain("Length of follow-up");
  }

  @Test
  void aSharedTermChangesEverywhereAndStaysText() throws IOException {
    String html =
        written(load("terms.ftl", "<#function ci><#return '<i>KI'></#function>"), ReportFile.HTML);
    assertThat(html)
        .contains("csHR (&lt;i&gt;KI)", "% (&lt;i&gt;KI)")
        .doesNotContain("95%\u00a0CI", "<i>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
<#macro causeHeading events>Cause (${events})</#macro> | leaves out the cause "relapse"
<#macro causeHeading cause>${cause}</#macro> | leaves out a number
<#macro title></#macro> | says nothing
<#macro title>${study.getClass()}</#macro> | study.getClass
<#macro title><@title/></#macro> | does not end
""")
  void wordsThatHideAResultOrFailAreRefusedAtTheirLine(String text, String message) {
    assertThatThrownBy(() -> written(load("hazards/models.ftl", "\n" + text), ReportFile.HTML))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("models.ftl:2: ")
        .hasMessageContaining(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
hazards/models.ftl | <#macro titel>Ratios</#macro> | nothing calls "titel"
hazards/models.ftl | <#macro title gone>${gone}</#macro> | has only the facts ()
hazards/gone.ftl | <#macro title>Ratios</#macro> | no such file
""")
  void wordsThatThisReleaseCannotCallAreSetAsideWithAWarning(
      String file, String text, String message) throws IOException {
    Files.createDirectories(folder.resolve("house"));
    Files.copy(Path.of("templates/report.css"), folder.resolve("house/report.css"));
    Job job = load(file, text);
    assertThat(job.warnings()).singleElement().asString().contains(message);
    assertThat(written(job, ReportFile.HTML)).contains("Hazard ratios");
  }
}
