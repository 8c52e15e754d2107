package org.cifra.report.rtf;

import static org.cifra.report.office.Look.twips;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cifra.report.document.Document;
import org.cifra.report.document.Sheet;
import org.cifra.report.office.Grid;
import org.cifra.report.office.Inline;
import org.cifra.report.office.Look;
import org.cifra.report.office.Pages;
import org.cifra.report.office.Paragraph;
import org.cifra.report.office.Piece;

/**
 * The report, or one of its exhibits, as RTF for a word processor. It is written here, and not by a
 * library, to keep its bytes the same on every run.
 */
final class Rtf {
  private static final String PROLOGUE =
      "{\\rtf1\\ansi\\ansicpg1252\\deff0\\uc1\n"
          + ("{\\fonttbl{\\f0\\fswiss "
              + Look.FONT
              + ";}{\\f1\\fmodern "
              + Look.CODE_FONT
              + ";}}\n")
          + "{\\colortbl;\\red6\\green69\\blue173;}\n";

  private Rtf() {}

  static byte[] of(Document document, List<Pages> manuscript) {
    Sheet paper = document.portrait();
    String rtf =
        PROLOGUE
            + RtfParagraph.stylesheet()
            + ("{\\info{\\title " + RtfText.escape(Inline.safe(document.title())) + "}}")
            + ("\\paperw" + twips(paper.width()) + "\\paperh" + twips(paper.height()))
            + "\\widowctrl\n"
            + manuscript.stream().map(Rtf::section).collect(Collectors.joining("\\sect"))
            + "}\n";
    return rtf.getBytes(StandardCharsets.US_ASCII);
  }

  private static String section(Pages pages) {
    Sheet sheet = pages.sheet();
    StringBuilder rtf = new StringBuilder(pages.landscape() ? "\\sectd\\lndscpsxn" : "\\sectd");
    rtf.append(
        String.format(
            Locale.ROOT,
            "\\pgwsxn%d\\pghsxn%d\\margtsxn%d\\margrsxn%d\\margbsxn%d\\marglsxn%d\\headery%d\\footery%d\n",
            twips(sheet.width()),
            twips(sheet.height()),
            twips(sheet.top()),
            twips(sheet.right()),
            twips(sheet.bottom()),
            twips(sheet.left()),
            twips(pages.headerEdge()),
            twips(Pages.FOOTER_EDGE)));
    rtf.append("{\\header").append(RtfParagraph.of(pages.header())).append('}');
    rtf.append("{\\footer").append(RtfParagraph.of(pages.footer())).append("}\n");
    for (Piece piece : pages.pieces()) {
      if (piece instanceof Paragraph paragraph) {
        rtf.append(RtfParagraph.of(paragraph));
      } else if (piece instanceof Grid grid) {
        rtf.append(RtfTable.of(grid));
      } else if (piece instanceof Piece.Contents contents) {
        contents.entries().forEach(entry -> rtf.append(RtfParagraph.of(entry)));
      }
    }
    if (pages.pieces().get(pages.pieces().size() - 1) instanceof Grid) {
      // A section cannot end in a table.
      rtf.append(RtfParagraph.of(Paragraph.of(Look.NOTE, List.of())));
    }
    return rtf.toString();
  }
}
