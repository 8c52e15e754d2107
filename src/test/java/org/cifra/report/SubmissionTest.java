package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingDeviceGrayColor;
import org.apache.pdfbox.contentstream.operator.color.SetNonStrokingDeviceRGBColor;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.cifra.report.pdf.Qpdf;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each point of the FDA's PDF specifications, version 4.1, read back from the file. */
class SubmissionTest {
  private static final int LINK_BLUE = 0x0645AD;

  private record Letter(TextPosition position, int colour, PDPage page) {}

  static Stream<Output> reports() {
    return Stream.of(Examples.named("colon"), Examples.interim("closed"), Examples.inHouseStyle());
  }

  private static List<Letter> letters(PDDocument pdf) throws IOException {
    List<Letter> letters = new ArrayList<>();
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            try {
              letters.add(
                  new Letter(
                      letter, getGraphicsState().getNonStrokingColor().toRGB(), getCurrentPage()));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    reader.addOperator(new SetNonStrokingDeviceRGBColor(reader));
    reader.addOperator(new SetNonStrokingDeviceGrayColor(reader));
    reader.getText(pdf);
    return letters.stream().filter(letter -> !letter.position.getUnicode().isBlank()).toList();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void theFileIsPlainAndOpensWithItsBookmarks(Output output) throws IOException {
    try (PDDocument pdf = output.pdf()) {
      assertThat(pdf.getVersion()).isBetween(1.4f, 1.7f);
      assertThat(pdf.isEncrypted()).isFalse();
      assertThat(pdf.getDocumentCatalog().getPageMode()).isEqualTo(PageMode.USE_OUTLINES);
      assertThat(pdf.getDocumentCatalog().getCOSObject().keySet())
          .extracting(COSName::getName)
          .isSubsetOf("Type", "Pages", "Outlines", "PageMode");
    }
    assertThat(output.checksums().keySet()).allMatch(name -> name.matches("[a-z0-9/-]+\\.[a-z]+"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void textIsBlackOrALinksBlueAt9To12PointsInWholeFonts(Output output) throws IOException {
    try (PDDocument pdf = output.pdf()) {
      List<Letter> letters = letters(pdf);
      assertThat(letters.stream().map(Letter::colour).distinct())
          .containsExactlyInAnyOrder(0, LINK_BLUE);
      assertThat(
              letters.stream()
                  .map(
                      letter ->
                          Math.round(
                              10
                                  * Math.hypot(
                                      letter.position.getTextMatrix().getValue(0, 0),
                                      letter.position.getTextMatrix().getValue(0, 1))))
                  .distinct())
          .allMatch(tenths -> tenths >= 90 && tenths <= 120);
      for (PDFont font :
          letters.stream().map(letter -> letter.position.getFont()).distinct().toList()) {
        assertThat(font.getFontDescriptor().getFontFile2().toByteArray())
            .hasSize(
                SubmissionTest.class
                    .getResourceAsStream(
                        "/net/sf/jasperreports/fonts/dejavu/" + font.getName() + ".ttf")
                    .readAllBytes()
                    .length);
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void theMarginsAreClearOfAllText(Output output) throws IOException {
    try (PDDocument pdf = output.pdf()) {
      for (Letter letter : letters(pdf)) {
        PDRectangle page = letter.page.getMediaBox();
        boolean turned = page.getWidth() > page.getHeight();
        TextPosition at = letter.position;
        boolean clear =
            at.getDir() != 0
                || (at.getX() > (turned ? 27 : 53.9)
                    && at.getEndX() < page.getWidth() - 27
                    && at.getY() - 7 > (turned ? 54 : 27)
                    && at.getY() + 2 < page.getHeight() - 27);
        assertThat(clear).as(() -> at + " at " + at.getX() + ", " + at.getY()).isTrue();
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("reports")
  void bookmarksMirrorTheContentsAndEveryLinkKeepsTheZoom(Output output) throws IOException {
    List<String> pages = output.pdfPages();
    try (PDDocument pdf = output.pdf()) {
      List<PDOutlineItem> bookmarks = bookmarks(pdf.getDocumentCatalog().getDocumentOutline(), 4);
      assertThat(
              bookmarks.stream()
                  .map(item -> item.getTitle().replaceAll("[\\s\u00a0]+", " "))
                  .filter(title -> !title.equals("Contents")))
          .isSubsetOf(output.html().select("#contents a, .lists a, summary").eachText())
          .containsAll(
              output
                  .html()
                  .select(
                      ".exhibit[id] .caption .title:not(details *), .section > *"
                          + " h2:not(:contains(Appendix))")
                  .eachText());
      for (PDOutlineItem item : bookmarks) {
        assertKeepsTheZoom(item.getDestination());
        assertThat(pages.get(pdf.getPages().indexOf(item.findDestinationPage(pdf))))
            .contains(
                item.getTitle().replaceAll("[\\s\u00a0]+", " ").replaceFirst("(.{25}).*", "$1"));
      }
      assertThat(pdf.getPage(pages.size() - 1).getAnnotations()).isNotEmpty();
      for (PDPage page : pdf.getPages()) {
        for (PDAnnotation annotation : page.getAnnotations()) {
          assertKeepsTheZoom(
              ((PDActionGoTo) ((PDAnnotationLink) annotation).getAction()).getDestination());
        }
      }
    }
    IntStream.range(0, pages.size())
        .forEach(i -> assertThat(pages.get(i)).contains("Page " + (i + 1) + " of " + pages.size()));
  }

  private static void assertKeepsTheZoom(PDDestination destination) {
    assertThat(((PDPageXYZDestination) destination).getZoom()).isIn(0f, -1f);
  }

  private static List<PDOutlineItem> bookmarks(PDOutlineNode parent, int levels) {
    List<PDOutlineItem> items = new ArrayList<>();
    for (PDOutlineItem item : parent.children()) {
      assertThat(levels).isPositive();
      items.add(item);
      items.addAll(bookmarks(item, levels - 1));
    }
    return items;
  }

  @Test
  void theFileIsLinearisedWhereQpdfIsInstalled(@TempDir Path scratch) throws IOException {
    assertThat(new Qpdf("no-such-program").linearise(new byte[0], scratch))
        .asString()
        .contains("Install qpdf");
    Tools.assume("qpdf");
    assertThat(Qpdf.ON_PATH.linearise(new byte[9], scratch))
        .asString()
        .contains("failed with exit status 2");
    // With its index out of place, qpdf mends the file, and warns.
    byte[] odd =
        Files.readString(
                Examples.named("design").folder().resolve("report.pdf"),
                StandardCharsets.ISO_8859_1)
            .replaceAll("startxref\\s+\\d+", "startxref\n7")
            .getBytes(StandardCharsets.ISO_8859_1);
    assertThat(Qpdf.ON_PATH.linearise(odd, scratch)).isInstanceOf(Qpdf.Linearised.class);
    byte[] pdf = Files.readAllBytes(Examples.named("colon").folder().resolve("report.pdf"));
    assertThat(new String(pdf, 0, 1024, StandardCharsets.ISO_8859_1))
        .contains("/Linearized 1 /L " + pdf.length + " ");
  }

  @Test
  void aWideTableTurnsItsPageAndTheHouseStyleIsOnEveryPage() throws IOException {
    Output output = Examples.inHouseStyle();
    List<String> pages = output.pdfPages();
    assertThat(pages)
        .allMatch(
            page ->
                page.contains("Sponsor & Co")
                    && page.contains("Confidential")
                    && page.matches(".*Sponsor & Co.{300,}"));
    try (PDDocument pdf = output.pdf();
        PDDocument letter = Examples.named("colon").pdf()) {
      List<Integer> turned =
          IntStream.range(0, pages.size())
              .filter(i -> pdf.getPage(i).getMediaBox().getWidth() > 800)
              .boxed()
              .toList();
      assertThat(turned)
          .isNotEmpty()
          .allMatch(i -> pages.get(i).contains("Table 14.2.") && !pages.get(i).contains("Figure "))
          .anyMatch(i -> pages.get(i).contains("First events"));
      assertThat(pdf.getPage(0).getMediaBox().getHeight())
          .isCloseTo(PDRectangle.A4.getHeight(), within(0.1f));
      assertThat(letter.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
      assertThat(pdf.getPage(0).getResources().getXObjectNames())
          .anyMatch(pdf.getPage(0).getResources()::isImageXObject);
      assertThat(pdf.getDocumentInformation().getCOSObject().getString(COSName.CREATION_DATE))
          .isEqualTo("D:20250301000000Z");
    }
    assertThat(output.html().select("img").attr("src")).startsWith("data:image/png;base64,");
    assertThat(pages.get(0)).contains("Report date 2025-03-01");
  }
}
