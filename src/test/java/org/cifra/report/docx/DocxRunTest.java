package org.cifra.report.docx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cifra.Format;
import org.cifra.cli.Main;
import org.cifra.job.check.Verification;
import org.cifra.plan.source.InputFile;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Word document in whole runs of the command. */
class DocxRunTest {
  @TempDir Path folder;

  /** Gives what a fresh Java printed, without the progress that a slow run shows. */
  private List<String> cifra(String options, String arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of((options + Main.class.getName() + " " + arguments).split(" ")));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said.lines().filter(line -> !line.endsWith(" ...")).toList();
  }

  @Test
  void itIsTheSameEverywhereAndItsLibrariesAreSilentAndLoadedOnlyForIt() throws Exception {
    new Study(folder).prepare(Study.PLAN + Study.BRIEF, Study.DATA);
    List<String> without =
        cifra("-Xlog:class+load:file=loaded.txt ", "run plan.yaml --out a --formats rtf");
    assertThat(Files.readAllLines(folder.resolve("loaded.txt")))
        .noneMatch(line -> line.matches(".*(apache\\.(poi|xmlbeans|logging)|openxmlformats).*"));

    List<String> with = cifra("", "run plan.yaml --out b --formats docx");
    assertThat(with).filteredOn(line -> !line.startsWith("Wrote")).isSubsetOf(without);

    cifra(
        "-Duser.language=ar -Duser.country=EG -Duser.timezone=America/Adak -Duser.name=other"
            + " -Dline.separator=\r\n"
            + " ",
        "run plan.yaml --out c --formats docx");
    assertThat(folder.resolve("c/report.docx"))
        .hasSameBinaryContentAs(folder.resolve("b/report.docx"));
  }

  @Test
  void verifyComparesItByContent() throws Exception {
    Path out = new Study(folder).run(Study.PLAN + Study.BRIEF, Study.DATA, Format.DOCX).folder();
    Map<String, byte[]> parts = DocxParts.of(Files.readAllBytes(out.resolve("report.docx")));

    // A picture with another last byte, which no reader looks at, has the same pixels.
    byte[] picture = parts.get("word/media/image1.png");
    picture[picture.length - 1]++;
    assertThat(verifiedWith(out, parts)).isEmpty();

    parts.put("word/media/image1.png", parts.get("word/media/image2.png"));
    assertThat(verifiedWith(out, parts)).singleElement().asString().contains("report.docx");

    parts.put("word/media/image1.png", picture);
    String body = new String(parts.get("word/document.xml"), StandardCharsets.UTF_8);
    parts.put("word/document.xml", body.replace("demo", "dome").getBytes(StandardCharsets.UTF_8));
    assertThat(verifiedWith(out, parts)).singleElement().asString().contains("report.docx");
  }

  /** As if a run with another zlib had written these parts. */
  private static List<String> verifiedWith(Path out, Map<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    Path manifest = out.resolve("manifest.json");
    String before = InputFile.sha256(out.resolve("report.docx")).orElseThrow();
    Files.write(out.resolve("report.docx"), bytes.toByteArray());
    Files.writeString(
        manifest,
        Files.readString(manifest).replace(before, InputFile.sha256(bytes.toByteArray())));
    return Verification.of(out, null, null).differences();
  }
}
