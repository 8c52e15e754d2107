package org.cifra.report.docx;

import static org.cifra.report.docx.DocxStyles.twips;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute;
import org.cifra.report.office.Inline;
import org.cifra.report.office.Paragraph;
import org.cifra.report.office.Paragraph.Trait;
import org.openxmlformats.schemas.drawingml.x2006.main.CTNonVisualDrawingProps;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STJc;

/** Fills the paragraphs of one document, whose bookmarks and pictures it numbers. */
final class DocxParagraphs {
  private int bookmarks;
  private int pictures;

  void fill(XWPFParagraph target, Paragraph paragraph) {
    format(target.getCTPPr(), paragraph);
    add(target, target.getCTP()::addNewR, paragraph.content());
  }

  private static void format(CTPPr format, Paragraph paragraph) {
    format.addNewPStyle().setVal(DocxStyles.id(paragraph.look()));
    if (paragraph.is(Trait.WITH_NEXT)) {
      format.addNewKeepNext();
    }
    if (paragraph.is(Trait.NEW_PAGE)) {
      format.addNewPageBreakBefore();
    }
    if (paragraph.rightTab() > 0) {
      DocxStyles.rightTab(format.addNewTabs().addNewTab(), paragraph.rightTab());
    }
    if (paragraph.is(Trait.APART)) {
      format.addNewSpacing().setBefore(twips(Paragraph.GAP));
    }
    if (paragraph.indent() > 0) {
      CTInd indent = format.addNewInd();
      indent.setLeft(twips(paragraph.indent()));
      if (paragraph.is(Trait.HANGING)) {
        indent.setHanging(twips(paragraph.indent()));
      }
      if (paragraph.is(Trait.OVERHANGING)) {
        indent.setRight(twips(-Paragraph.OVERHANG));
      }
    }
    if (paragraph.is(Trait.CENTRED)) {
      format.addNewJc().setVal(STJc.CENTER);
    }
  }

  private void add(XWPFParagraph target, Supplier<CTR> runs, List<Inline> content) {
    for (Inline inline : content) {
      if (inline instanceof Inline.Run run) {
        text(
            run.face() == Inline.Face.PLAIN ? runs : styled(runs, DocxStyles.id(run.face())),
            run.text());
      } else if (inline instanceof Inline.Field field) {
        field(runs, field.instruction(), field.shown());
      } else if (inline instanceof Inline.Numbering numbering) {
        field(runs, numbering.instruction(), numbering.shown());
      } else if (inline instanceof Inline.Bookmark bookmark) {
        BigInteger id = BigInteger.valueOf(bookmarks++);
        CTBookmark start = target.getCTP().addNewBookmarkStart();
        start.setId(id);
        start.setName(bookmark.name());
        add(target, runs, bookmark.content());
        target.getCTP().addNewBookmarkEnd().setId(id);
      } else if (inline instanceof Inline.Link link) {
        CTHyperlink anchor = target.getCTP().addNewHyperlink();
        anchor.setAnchor(link.bookmark());
        add(
            target,
            link.blue() ? styled(anchor::addNewR, DocxStyles.LINK) : anchor::addNewR,
            link.content());
      } else if (inline instanceof Inline.Picture picture) {
        picture(target.createRun(), picture);
      } else {
        runs.get().addNewTab();
      }
    }
  }

  private static Supplier<CTR> styled(Supplier<CTR> runs, String style) {
    return () -> {
      CTR run = runs.get();
      run.addNewRPr().addNewRStyle().setVal(style);
      return run;
    };
  }

  private static void field(Supplier<CTR> runs, String instruction, String shown) {
    DocxFields.begin(runs, instruction);
    text(runs, shown);
    DocxFields.end(runs);
  }

  private static void text(Supplier<CTR> runs, String text) {
    if (text.isEmpty()) {
      return;
    }
    CTR run = runs.get();
    String[] lines = text.split("\n", -1);
    for (int l = 0; l < lines.length; l++) {
      if (l > 0) {
        run.addNewBr();
      }
      // Word reads _x0041_ as "A", unless its first character is in another piece.
      for (String piece : lines[l].split("(?<=_)(?=x\\p{XDigit}{4}_)", -1)) {
        CTText kept = run.addNewT();
        kept.setStringValue(piece);
        kept.setSpace(SpaceAttribute.Space.PRESERVE);
      }
    }
  }

  private void picture(XWPFRun run, Inline.Picture picture) {
    String name = "image" + ++pictures;
    try {
      run.addPicture(
              new ByteArrayInputStream(picture.content()),
              picture.png() ? PictureType.PNG : PictureType.JPEG,
              name,
              Units.toEMU(picture.width()),
              Units.toEMU(picture.height()))
          .getCTPicture()
          .getNvPicPr()
          .getCNvPr()
          .setDescr(picture.description());
    } catch (IOException | InvalidFormatException e) {
      throw new IllegalStateException("a picture cannot be added to the Word document", e);
    }
    CTNonVisualDrawingProps properties =
        run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr();
    properties.setId(pictures);
    properties.setName(name);
    properties.setDescr(picture.description());
  }
}
