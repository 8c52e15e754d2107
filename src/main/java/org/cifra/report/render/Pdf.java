package org.cifra.report.render;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.report.document.Document;
import org.cifra.report.draw.Typeface;
import org.w3c.dom.Node;
import org.xhtmlrenderer.layout.breaker.BreakPoint;
import org.xhtmlrenderer.layout.breaker.BreakPointsProvider;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.resource.XMLResource;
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
    return new Pdf(render(page, Typeface.printable(markup)), notice);
  }

  /** A glyph that a font lacks would vanish without a trace, so it is replaced and reported. */
  private static String notice(String markup) {
    List<String> lacking =
        markup
            .codePoints()
            .distinct()
            .filter(c -> !Typeface.canPrint(c))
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
    org.w3c.dom.Document tree = XMLResource.load(new StringReader(markup)).getDocument();
    Node head = tree.getElementsByTagName("head").item(0);
    Node endless = head.appendChild(tree.createElement("style"));
    endless.setTextContent("@page { size: 612pt 9000000pt; margin-top: 0; }");
    ITextRenderer trial = layOut(page, tree);
    Paginator.paginate(requireNonNull(trial.getRootBox()), trial.getDotsPerPoint());
    head.removeChild(endless);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    layOut(page, tree).createPDF(bytes);
    return bytes.toByteArray();
  }

  private static ITextRenderer layOut(Page page, org.w3c.dom.Document tree) {
    ITextRenderer renderer = new ITextRenderer();
    PdfFonts fonts = new PdfFonts();
    fonts.addTo(renderer.getFontResolver());
    renderer.getSharedContext().setReplacedElementFactory(new PdfDrawings(page, fonts));
    renderer
        .getSharedContext()
        .setLineBreakingStrategy((text, language, style) -> afterSpaces(text));
    renderer.setDocument(tree, null);
    renderer.layout();
    return renderer;
  }

  /** The default rule also breaks at an apostrophe, within an interval, and within "5-FU". */
  private static BreakPointsProvider afterSpaces(String text) {
    PrimitiveIterator.OfInt ends =
        IntStream.rangeClosed(1, text.length())
            .filter(end -> end == text.length() || text.charAt(end - 1) == ' ')
            .iterator();
    return () -> ends.hasNext() ? new BreakPoint(ends.nextInt()) : BreakPoint.getDonePoint();
  }
}
