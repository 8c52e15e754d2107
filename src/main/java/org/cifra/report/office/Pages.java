package org.cifra.report.office;

import java.util.ArrayList;
import java.util.List;
import org.cifra.report.document.Document;
import org.cifra.report.document.Sheet;

/** Pages that lie the same way, which a word processor calls a section. */
public record Pages(Sheet sheet, Paragraph header, Paragraph footer, List<Piece> pieces) {
  /** From the paper's edge to the footer, in points. */
  public static final double FOOTER_EDGE = 28;

  private static final String NUMBER = "@PAGE@";
  private static final String COUNT = "@NUMPAGES@";

  /** With their running header and footer, and nothing on them yet. */
  static Pages blank(Document document, Sheet sheet) {
    String banner = document.running().banner();
    List<Inline> header =
        List.of(
            Inline.text(String.join("\n", document.headerLines())),
            new Inline.Tab(),
            banner.isEmpty()
                ? Inline.text(document.running().note())
                : new Inline.Run(banner, Inline.Face.BOLD));
    List<Inline> footer = new ArrayList<>();
    footer.add(Inline.text(String.join("\n", document.footerLines())));
    footer.add(new Inline.Tab());
    String either = NUMBER + "|" + COUNT;
    for (String part :
        document.words().page(NUMBER, COUNT).split("(?=" + either + ")|(?<=" + either + ")", -1)) {
      footer.add(
          part.matches(either) ? new Inline.Field(part.replace("@", ""), "1") : Inline.text(part));
    }
    double width = sheet.width() - sheet.left() - sheet.right();
    return new Pages(
        sheet,
        Paragraph.of(Look.HEADER, header).tabbed(width),
        Paragraph.of(Look.FOOTER, footer).tabbed(width),
        new ArrayList<>());
  }

  public boolean landscape() {
    return sheet.width() > sheet.height();
  }

  /** From the paper's edge to the header. A page on its side is bound there. */
  public double headerEdge() {
    return landscape() ? 55 : FOOTER_EDGE;
  }
}
