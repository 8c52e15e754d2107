package org.cifra.report.docx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.cifra.report.document.Document;
import org.cifra.report.office.Grid;
import org.cifra.report.office.Inline;
import org.cifra.report.office.Look;
import org.cifra.report.office.Manuscript;
import org.cifra.report.office.Pages;
import org.cifra.report.office.Paragraph;
import org.cifra.report.office.Pictures;
import org.cifra.report.office.Piece;

/** The report as a Word document. */
public final class Docx {
  private static final String PROGRAM = "Cifra";

  private final XWPFDocument word;
  private final DocxParagraphs paragraphs = new DocxParagraphs();

  private Docx(XWPFDocument word) {
    this.word = word;
  }

  public static byte[] of(Document document) {
    List<Pages> manuscript = Manuscript.of(document, new Pictures(document));
    try (XWPFDocument word = new XWPFDocument()) {
      Docx docx = new Docx(word);
      docx.describe(document);
      DocxStyles.addTo(word);
      docx.write(manuscript);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      word.write(bytes);
      return DocxParts.zip(DocxParts.of(bytes.toByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file says nothing of when, where or by whom it was made. */
  private void describe(Document document) {
    POIXMLProperties properties = word.getProperties();
    properties.getCoreProperties().setTitle(Inline.safe(document.title()));
    properties.getCoreProperties().setCreator(PROGRAM);
    properties.getCoreProperties().setCreated(Optional.empty());
    properties.getExtendedProperties().setApplication(PROGRAM);

    // Word fills in the page numbers of the contents as it opens the file.
    word.enforceUpdateFields();
    DocxXml.append(
        word.getSettings().getCTSettings(),
        List.of("compat", "compatSetting"),
        "name",
        "compatibilityMode",
        "uri",
        "http://schemas.microsoft.com/office/word",
        "val",
        "15");
  }

  private void write(List<Pages> manuscript) {
    DocxSections sections = new DocxSections(word, paragraphs);
    for (int s = 0; s < manuscript.size(); s++) {
      Pages pages = manuscript.get(s);
      pages.pieces().forEach(this::write);
      // A section's settings go in its last paragraph, which no table or field may hold.
      if (!(pages.pieces().get(pages.pieces().size() - 1) instanceof Paragraph)) {
        write(Paragraph.of(Look.PLOT, List.of()));
      }
      XWPFParagraph last = word.getLastParagraph();
      sections.set(
          pages,
          s == manuscript.size() - 1
              ? word.getDocument().getBody().addNewSectPr()
              : last.getCTP().getPPr().addNewSectPr());
    }
  }

  private void write(Piece piece) {
    if (piece instanceof Paragraph paragraph) {
      paragraphs.fill(word.createParagraph(), paragraph);
    } else if (piece instanceof Grid grid) {
      new DocxTable(grid, paragraphs).addTo(word);
    } else if (piece instanceof Piece.Contents contents) {
      contents(contents);
    }
  }

  /**
   * Only Word is shown the field around the entries. LibreOffice leaves page numbers blank within
   * one, and supplies them without it.
   */
  private void contents(Piece.Contents contents) {
    XWPFParagraph entry = word.createParagraph();
    entry.getCTP().addNewPPr();
    DocxXml.forWord(entry.getCTP(), runs -> DocxFields.begin(runs, contents.instruction()));
    for (int e = 0; e < contents.entries().size(); e++) {
      entry = e == 0 ? entry : word.createParagraph();
      paragraphs.fill(entry, contents.entries().get(e));
    }
    DocxXml.forWord(entry.getCTP(), DocxFields::end);
  }
}
