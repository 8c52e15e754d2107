package org.cifra.report.office;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cifra.plan.HouseStyle;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Document;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Section;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.docx.Docx;
import org.cifra.report.docx.DocxParts;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Trace;
import org.cifra.report.rtf.WritersFiles;
import org.junit.jupiter.api.Test;

class ManuscriptTest {
  /** Each phrase is its own name, and then its first fact. */
  private static final Document.Words WORDS =
      (Document.Words)
          Proxy.newProxyInstance(
              Document.class.getClassLoader(),
              new Class<?>[] {Document.Words.class},
              (words, phrase, facts) -> phrase.getName() + (facts == null ? "" : " " + facts[0]));

  private static final Table PLOTTED =
      new Table(
          new Exhibit.Caption("ratios", "Ratios", "All"),
          "Analysis",
          List.of(Table.Column.of("Ratio")),
          List.of(
              new Table.Group(
                  "Relapse",
                  List.of(
                      new Table.Line(
                          "Main", false, List.of(Cell.text("0.5")), Drawing.space(90, 12)),
                      Table.Line.of("Other", List.of(Cell.text("NE")))))),
          List.of(),
          Drawing.space(90, 24));

  private static Document document(String banner, Block... blocks) {
    return new Document(
        "Report",
        "Trial",
        new Document.Running("Header", "", banner),
        HouseStyle.PLAIN,
        List.of(new Document.Fact("Study", "One")),
        List.of(new Block.Paragraph(Text.of("The answer."))),
        List.of(new Section("1", "Results", false, List.of(blocks), List.of())),
        WORDS);
  }

  private static List<Paragraph> paragraphs(Document document) {
    return Manuscript.of(document, new Pictures(document)).get(0).pieces().stream()
        .filter(Paragraph.class::isInstance)
        .map(Paragraph.class::cast)
        .toList();
  }

  private static String rtf(Document document) {
    return new String(WritersFiles.of(document, "all").get("all"), StandardCharsets.US_ASCII);
  }

  private static String docx(Document document) throws IOException {
    return new String(
        DocxParts.of(Docx.of(document)).get("word/document.xml"), StandardCharsets.UTF_8);
  }

  @Test
  void theOpeningComesBeforeTheContentsAndTheListsAtTheEnd() {
    assertThat(paragraphs(document("", PLOTTED)))
        .noneMatch(paragraph -> paragraph.is(Paragraph.Trait.NEW_PAGE))
        .extracting(Paragraph::look)
        .containsExactly(
            Look.SUBTITLE,
            Look.TITLE,
            Look.FACT,
            Look.BODY,
            Look.CONTENTS_HEADING,
            Look.HEADING_1,
            Look.CAPTION,
            Look.SUBJECTS,
            Look.CONTENTS_HEADING);
  }

  @Test
  void theOpeningOfAnInterimReportHasItsPageToItself() {
    assertThat(paragraphs(document("Closed")))
        .filteredOn(paragraph -> paragraph.is(Paragraph.Trait.NEW_PAGE))
        .extracting(Paragraph::look)
        .containsExactly(Look.CONTENTS_HEADING);
  }

  @Test
  void aTablesPlotsAreSmallPictures() throws IOException {
    assertThat(rtf(document("", PLOTTED)))
        .containsSubsequence(
            "\\picwgoal1800\\pichgoal480", "0.5\\cell", "\\picwgoal1800\\pichgoal240");
    assertThat(docx(document("", PLOTTED)))
        .containsSubsequence(
            "cy=\"304800\"", "<w:gridSpan w:val=\"3\"/>", ">0.5<", "cy=\"152400\"");
  }

  @Test
  void itemsWithTheirOwnNumbersGetNoBullet() throws IOException {
    List<Text> items = List.of(Text.of("1. First"));
    Document marked = document("", new Block.Bullets("", items, true));
    Document unmarked = document("", new Block.Bullets("", items, false));
    assertThat(rtf(marked)).contains("\\bullet");
    assertThat(docx(marked)).contains("ListBullet");
    assertThat(rtf(unmarked)).doesNotContain("\\bullet");
    assertThat(docx(unmarked)).doesNotContain("ListBullet");
  }

  @Test
  void controlCharactersAreShownAndTracesAreNot() throws IOException {
    String typed = "a\u0013DATE\u0015\u0000\ud800\uffff" + Trace.mark(7, "42");
    Document document = document("", new Block.Paragraph(Text.of(typed)));
    assertThat(docx(document)).contains(">a\ufffdDATE\ufffd\ufffd\ufffd\ufffd42<");
    assertThat(rtf(document)).contains("a\\u-3\\'3fDATE" + "\\u-3\\'3f".repeat(4) + "42\\par");
  }
}
