package org.cifra.report.docx;

import java.math.BigInteger;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.cifra.report.office.Grid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcBorders;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTrPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STVerticalJc;

/** A grid as a Word table. */
record DocxTable(Grid grid, DocxParagraphs paragraphs) {
  /** In eighths of a point. */
  private static final BigInteger RULE = BigInteger.valueOf(5);

  void addTo(XWPFDocument word) {
    CTTbl table = word.getDocument().getBody().addNewTbl();
    CTTblPr format = table.addNewTblPr();
    format.addNewTblStyle().setVal(DocxStyles.TABLE);
    width(format.addNewTblW(), grid.edge(grid.widths().size()));
    format.addNewTblLayout().setType(STTblLayoutType.FIXED);
    format.addNewTblCaption().setVal(grid.title());
    CTTblGrid columns = table.addNewTblGrid();
    grid.widths().forEach(width -> columns.addNewGridCol().setW(BigInteger.valueOf(width)));
    for (Grid.Row row : grid.rows()) {
      CTRow target = table.addNewTr();
      CTTrPr rowFormat = target.addNewTrPr();
      rowFormat.addNewCantSplit();
      if (row.header()) {
        rowFormat.addNewTblHeader();
      }
      int column = 0;
      for (Grid.Box box : row.boxes()) {
        CTTc cell = target.addNewTc();
        format(cell.addNewTcPr(), box, column);
        paragraphs.fill(new XWPFParagraph(cell.addNewP(), word), box.text());
        column += box.columns();
      }
    }
  }

  private void format(CTTcPr format, Grid.Box box, int column) {
    width(format.addNewTcW(), grid.edge(column + box.columns()) - grid.edge(column));
    if (box.columns() > 1) {
      format.addNewGridSpan().setVal(BigInteger.valueOf(box.columns()));
    }
    if (box.above() || box.below()) {
      CTTcBorders borders = format.addNewTcBorders();
      if (box.above()) {
        rule(borders.addNewTop());
      }
      if (box.below()) {
        rule(borders.addNewBottom());
      }
    }
    format.addNewVAlign().setVal(STVerticalJc.BOTTOM);
  }

  private static void width(CTTblWidth width, long twips) {
    width.setW(BigInteger.valueOf(twips));
    width.setType(STTblWidth.DXA);
  }

  private static void rule(CTBorder border) {
    border.setVal(STBorder.SINGLE);
    border.setSz(RULE);
  }
}
