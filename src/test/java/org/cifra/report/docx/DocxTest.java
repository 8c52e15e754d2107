package org.cifra.report.docx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.xwpf.usermodel.IBodyElement;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.cifra.Format;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocxTest {
  @TempDir Path folder;

  private static byte[] inHouseStyle() throws IOException {
    return Files.readAllBytes(Examples.inHouseStyle().folder().resolve("report.docx"));
  }

  private static XWPFDocument open(byte[] docx) throws IOException {
    return new XWPFDocument(new ByteArrayInputStream(docx));
  }

  private static Element xml(byte[] docx, String part) throws IOException {
    return Jsoup.parse(
        new String(DocxParts.of(docx).get(part), StandardCharsets.UTF_8), Parser.xmlParser());
  }

  private static String packed(String text) {
    return text.replaceAll("[\\s\u00a0]", "");
  }

  private static String text(Element element) {
    return element.select("w|t").stream().map(Element::wholeText).collect(Collectors.joining());
  }

  private static List<Element> styled(Element body, String ids) {
    return body.select("w|p").stream()
        .filter(paragraph -> paragraph.select("w|pStyle").attr("w:val").matches(ids))
        .toList();
  }

  @Test
  void everyParagraphHasAStyleAndHeadingsAndCaptionsHaveWords() throws IOException {
    try (XWPFDocument word = open(inHouseStyle())) {
      assertThat(word.getParagraphs())
          .extracting(paragraph -> word.getStyles().getStyle(paragraph.getStyle()).getName())
          .contains(
              "Title", "heading 1", "heading 2", "caption", "Body Text", "List Bullet", "toc 1");
      assertThat(
              word.getStyles().getStyle("Heading2").getCTStyle().getPPr().getOutlineLvl().getVal())
          .isOne();
    }
  }

  @Test
  void everyTableRepeatsItsHeaderAndHasTheNumbersOfTheWebPage() throws IOException {
    Map<String, List<String>> tables = new HashMap<>();
    try (XWPFDocument word = open(inHouseStyle())) {
      List<String> cells = new ArrayList<>();
      for (IBodyElement element : word.getBodyElements()) {
        if (element instanceof XWPFParagraph caption && caption.getStyle().equals("Caption")) {
          cells = new ArrayList<>();
          tables.put(packed(caption.getText()).replaceFirst("^\\D+[\\d.]+", ""), cells);
        } else if (element instanceof XWPFTable table) {
          assertThat(table.getRow(0).isRepeatHeader()).isTrue();
          for (XWPFTableRow row : table.getRows()) {
            if (!row.isRepeatHeader()) {
              row.getTableCells().stream()
                  .skip(1)
                  .map(cell -> packed(cell.getText()))
                  .forEach(cells::add);
            }
          }
        }
      }
    }
    tables.values().removeIf(List::isEmpty);
    assertThat(tables).hasSizeGreaterThan(3);
    Element html = Examples.inHouseStyle().html();
    Map<String, List<String>> shown = new HashMap<>();
    for (Element exhibit : html.select(".exhibit[id]")) {
      shown.put(
          packed(exhibit.selectFirst(".title").text()).replaceFirst("^\\D+[\\d.]+", ""),
          html.select("[data-exhibit=" + exhibit.id() + "] tbody td").stream()
              .map(cell -> cell.hasClass("plot") ? "" : packed(cell.text()))
              .toList());
    }
    tables.forEach((title, cells) -> assertThat(cells).as(title).isEqualTo(shown.get(title)));
  }

  @Test
  void theContentsAreFieldsThatListEveryHeadingAndCaption() throws IOException {
    Element body = xml(inHouseStyle(), "word/document.xml");
    assertThat(body.select("w|instrText").eachText())
        .filteredOn(instruction -> instruction.startsWith("TOC"))
        .containsExactly(
            "TOC \\o \"1-2\" \\h \\z", "TOC \\h \\z \\c \"Table\"", "TOC \\h \\z \\c \"Figure\"");
    assertThat(styled(body, "TOC[12]").stream().map(DocxTest::text))
        .containsExactlyElementsOf(
            styled(body, "Heading[12]").stream().map(DocxTest::text).toList());
    assertThat(styled(body, "TableOfFigures").stream().map(DocxTest::text))
        .containsExactlyInAnyOrderElementsOf(
            styled(body, "Caption").stream().map(DocxTest::text).toList());
    assertThat(body.select("w|bookmarkStart").eachAttr("w:name"))
        .doesNotHaveDuplicates()
        .containsAll(body.select("w|hyperlink").eachAttr("w:anchor"));
    assertThat(body.select("[w:fldCharType=begin]"))
        .hasSameSizeAs(body.select("[w:fldCharType=end]"));
    assertThat(xml(inHouseStyle(), "word/settings.xml").select("w|updateFields")).hasSize(1);
  }

  @Test
  void captionsCountByThemselvesAfterThePlansPrefix() throws IOException {
    assertThat(styled(xml(inHouseStyle(), "word/document.xml"), "Caption"))
        .isNotEmpty()
        .allSatisfy(
            caption -> {
              assertThat(caption.selectFirst("w|t").text()).endsWith(" 14.2.");
              assertThat(caption.select("w|instrText").text()).matches("SEQ (Table|Figure) .*");
            });
  }

  @Test
  void thePagesAreInTheHouseStyleAndPicturesHaveAlternativeText() throws IOException {
    Element body = xml(inHouseStyle(), "word/document.xml");
    assertThat(body.select("w|pgSz").stream().map(size -> size.attr("w:orient") + size.attr("w:w")))
        .containsOnly("portrait11906", "landscape16838");
    assertThat(body.selectFirst("w|p").select("wp|docPr")).as("the logo").hasSize(1);
    assertThat(body.select("wp|docPr"))
        .hasSizeGreaterThan(1)
        .noneMatch(it -> it.attr("descr").isBlank());
    assertThat(body.select("wp|docPr").eachAttr("id")).doesNotHaveDuplicates();
    assertThat(text(xml(inHouseStyle(), "word/header2.xml"))).contains("Sponsor & Co");
    assertThat(xml(inHouseStyle(), "word/footer2.xml").select("w|instrText").eachText())
        .containsExactly("PAGE", "NUMPAGES");
    assertThat(body.outerHtml()).doesNotContainPattern("[\uFDD0-\uFDEF]");
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    String title = "</w:t>]]>&amp; { DATE } @PAGE@ _x0041_ 日本 😀";
    Output output =
        new Study(folder)
            .run(
                Study.PLAN.replace("demo", "demo, title: '" + title + "'")
                    + Study.BRIEF
                    + "style: {footer: '"
                    + title
                    + "'}",
                Study.DATA,
                Format.DOCX);
    byte[] docx = Files.readAllBytes(output.folder().resolve("report.docx"));
    try (XWPFDocument word = open(docx)) {
      assertThat(word.getParagraphs()).extracting(XWPFParagraph::getText).contains(title);
      assertThat(word.getProperties().getCoreProperties().getTitle()).isEqualTo(title);
    }
    assertThat(xml(docx, "word/footer1.xml").select("w|instrText")).hasSize(2);
  }

  @Test
  void theOpenPackageOfAnInterimLookHasItsBannerAndNoArm() throws IOException {
    Output output =
        new Study(folder)
            .run(
                Study.PLAN.replace("[A, B]", "{A: Examplimab, B: Dummy}")
                    + Study.BRIEF
                    + "interim: {planned-events: 10}",
                Study.DATA,
                Format.DOCX);
    byte[] open = Files.readAllBytes(output.folder().resolve("open/report.docx"));
    byte[] closed = Files.readAllBytes(output.folder().resolve("closed/report.docx"));
    assertThat(text(xml(open, "word/header1.xml"))).containsIgnoringCase("open");
    assertThat(text(xml(closed, "word/header1.xml"))).containsIgnoringCase("closed");
    assertThat(text(xml(closed, "word/document.xml"))).contains("Examplimab");
    assertThat(DocxParts.of(open).values())
        .allSatisfy(
            part ->
                assertThat(new String(part, StandardCharsets.ISO_8859_1))
                    .doesNotContain("Examplimab", "Dummy"));
  }
}
