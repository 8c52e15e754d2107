package org.cifra.report.render;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cifra.report.document.Document;
import org.cifra.report.draw.Typeface;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.util.XRLog;

/**
 * The report as a PDF.
 *
 * @param notice names the characters that its fonts lack; empty if there are none
 */
public record Pdf(byte[] bytes, String notice) {
  private static final int MOST_NAMED = 20;

  public static Pdf of(Document document) {
    Page page = new Page(document, true, "");
    String markup = Templates.fill(page);
    String notice = notice(markup);
    if (!notice.isEmpty()) {
      page = new Page(document, true, notice);
      markup = Templates.fill(page);
    }
    return new Pdf(render(page, Typeface.REGULAR.printable(markup)), notice);
  }

  /** A glyph that a font lacks would vanish without a trace, so it is replaced and reported. */
  private static String notice(String markup) {
    List<String> lacking =
        markup
            .codePoints()
            .distinct()
            .filter(c -> !Typeface.REGULAR.canPrint(c))
            .sorted()
            .mapToObj(c -> String.format(Locale.ROOT, "U+%04X", c))
            .toList();
    if (lacking.isEmpty()) {
      return "";
    }
    return "The PDF’s font cannot show these characters, and has "
        + Character.toString(Typeface.REPLACEMENT)
        + " in their place: "
        + lacking.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (lacking.size() > MOST_NAMED ? " and " + (lacking.size() - MOST_NAMED) + " more" : "")
        + ". The HTML report has them as typed.";
  }

  private static byte[] render(Page page, String markup) {
    XRLog.setLoggingEnabled(false);
    ITextRenderer renderer = new ITextRenderer();
    PdfFonts fonts = new PdfFonts();
    fonts.addTo(renderer.getFontResolver());
    renderer.getSharedContext().setReplacedElementFactory(new PdfDrawings(page, fonts));
    renderer.setDocumentFromString(markup);
    renderer.layout();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    renderer.createPDF(bytes);
    return bytes.toByteArray();
  }
}
