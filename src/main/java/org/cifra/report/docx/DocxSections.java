package org.cifra.report.docx;

import static org.cifra.report.docx.DocxStyles.twips;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFFactory;
import org.apache.poi.xwpf.usermodel.XWPFHeaderFooter;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.cifra.report.document.Sheet;
import org.cifra.report.office.Pages;
import org.cifra.report.office.Paragraph;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHdrFtrRef;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STHdrFtr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STPageOrientation;

/** The paper, margins, header and footer of a document's sections. */
final class DocxSections {
  private final XWPFDocument word;
  private final DocxParagraphs paragraphs;

  /** The id of each header and footer. Sections that lie the same way share them. */
  private final Map<Paragraph, String> parts = new HashMap<>();

  DocxSections(XWPFDocument word, DocxParagraphs paragraphs) {
    this.word = word;
    this.paragraphs = paragraphs;
  }

  void set(Pages pages, CTSectPr section) {
    refer(section.addNewHeaderReference(), XWPFRelation.HEADER, pages.header());
    refer(section.addNewFooterReference(), XWPFRelation.FOOTER, pages.footer());
    Sheet sheet = pages.sheet();
    CTPageSz size = section.addNewPgSz();
    size.setW(twips(sheet.width()));
    size.setH(twips(sheet.height()));
    size.setOrient(pages.landscape() ? STPageOrientation.LANDSCAPE : STPageOrientation.PORTRAIT);
    CTPageMar margins = section.addNewPgMar();
    margins.setTop(twips(sheet.top()));
    margins.setRight(twips(sheet.right()));
    margins.setBottom(twips(sheet.bottom()));
    margins.setLeft(twips(sheet.left()));
    margins.setHeader(twips(pages.headerEdge()));
    margins.setFooter(twips(Pages.FOOTER_EDGE));
    margins.setGutter(BigInteger.ZERO);
  }

  private void refer(CTHdrFtrRef reference, XWPFRelation kind, Paragraph text) {
    int number = parts.size() / 2 + 1;
    reference.setType(STHdrFtr.DEFAULT);
    reference.setId(parts.computeIfAbsent(text, unused -> create(kind, number, text)));
  }

  private String create(XWPFRelation kind, int number, Paragraph text) {
    XWPFHeaderFooter part =
        (XWPFHeaderFooter) word.createRelationship(kind, XWPFFactory.getInstance(), number);
    part.setXWPFDocument(word);
    paragraphs.fill(part.createParagraph(), text);
    return word.getRelationId(part);
  }
}
