package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.rtf.RTFEditorKit;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class WritersFilesTest {
  private static final Output OUTPUT = Examples.inHouseStyle();

  /** As the JDK's own reader of RTF sees it. */
  private static String text(Path file) throws IOException, BadLocationException {
    DefaultStyledDocument document = new DefaultStyledDocument();
    new RTFEditorKit().read(new ByteArrayInputStream(Files.readAllBytes(file)), document, 0);
    return document.getText(0, document.getLength());
  }

  @Test
  void theReportHasEveryRowOfNumbersAsCellsAndUsersTextAsTyped() throws Exception {
    Path file = OUTPUT.folder().resolve("report.rtf");
    String text = text(file);
    assertThat(text).contains("{\\b R&D} µg ≥ 5");
    String packed = text.replaceAll("\\s", "");
    for (Element row : OUTPUT.html().select("table.numbers tbody tr:has(td)")) {
      assertThat(packed).contains(row.select("td").text().replace(" ", ""));
    }
    assertThat(Files.readString(file))
        .contains("\\trhdr", "\\lndscpsxn", "\\pngblip", "Confidential", " 3 (50.0)\\cell");
  }

  @Test
  void eachExhibitHasFilesNamedByItsNumber() throws Exception {
    List<String> titles = OUTPUT.html().select(".exhibit[id] .caption .title").eachText();
    assertThat(titles).hasSizeGreaterThan(8);
    for (String title : titles) {
      String kind = title.startsWith("Table") ? "table" : "figure";
      Path stem =
          OUTPUT
              .folder()
              .resolve(
                  kind
                      + "s/"
                      + kind
                      + "-14-2-"
                      + title.replaceFirst("\\w+ 14\\.2\\.(\\d+).*", "$1"));
      assertThat(text(Path.of(stem + ".rtf"))).contains(title);
      if (kind.equals("figure")) {
        assertThat(ImageIO.read(new File(stem + ".png")).getWidth()).isGreaterThan(2000);
        assertThat(
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new File(stem + ".svg"))
                    .getElementsByTagName("text")
                    .getLength())
            .isPositive();
      }
    }
  }
}
