package org.cifra.report.pdf;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.plan.source.InputFile;
import org.cifra.report.document.Document;
import org.cifra.report.draw.Trace;
import org.cifra.report.draw.Typeface;
import org.cifra.report.template.Page;
import org.cifra.report.template.Templates;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;
import org.xhtmlrenderer.layout.SharedContext;
import org.xhtmlrenderer.layout.breaker.BreakPoint;
import org.xhtmlrenderer.layout.breaker.BreakPointsProvider;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextUserAgent;
import org.xhtmlrenderer.util.XRLog;

/**
 * The report as a PDF.
 *
 * @param notice names the characters that its fonts lack; empty if there are none
 */
public record Pdf(byte[] bytes, String notice) {
  private static final int MOST_NAMED = 20;
  private static final String BASIC_STYLES = "/resources/css/XhtmlNamespaceHandler.css";

  /** The date is the only one that the file will hold. */
  public static Pdf of(Document document, Templates templates, @Nullable LocalDate date) {
    Page page = new Page(document, true, "");
    String markup = Trace.strip(templates.fill(page));
    String notice = notice(markup, document.words());
    if (!notice.isEmpty()) {
      page = new Page(document, true, notice);
      markup = Trace.strip(templates.fill(page));
    }
    PdfSettings settings =
        new PdfSettings(date, InputFile.sha256(markup.getBytes(StandardCharsets.UTF_8)));
    return new Pdf(
        render(
            page,
            Markup.parse(Typeface.printable(withPageNumbers(markup, document.words())), templates),
            settings),
        notice);
  }

  /** A glyph that a font lacks would vanish without a trace, so it is replaced and reported. */
  private static String notice(String markup, Document.Words words) {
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
    return words.lacking(
        Character.toString(Typeface.REPLACEMENT),
        lacking.stream().limit(MOST_NAMED).toList(),
        Math.max(0, lacking.size() - MOST_NAMED));
  }

  private static byte[] render(Page page, org.w3c.dom.Document tree, PdfSettings settings) {
    XRLog.setLoggingEnabled(false);
    PdfFonts fonts = new PdfFonts();
    Node head =
        Objects.requireNonNullElse(
            tree.getElementsByTagName("head").item(0), tree.getDocumentElement());
    Node endless = head.appendChild(tree.createElement("style"));
    endless.setTextContent(
        "@page { size: "
            + page.getDocument().portrait().width()
            + "pt 9000000pt; margin-top: 0; }");
    ITextRenderer trial = layOut(page, tree, fonts);
    Paginator.paginate(
        requireNonNull(trial.getRootBox()), trial.getDotsPerPoint(), page.getDocument());
    head.removeChild(endless);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ITextRenderer renderer = layOut(page, tree, fonts);
    renderer.setListener(settings);
    withLatinDigits(() -> renderer.createPDF(bytes));
    return bytes.toByteArray();
  }

  /**
   * OpenPDF writes the file's index in the default locale's digits, which damages it if they are,
   * say, Arabic.
   */
  private static synchronized void withLatinDigits(Runnable writing) {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(
        Locale.Category.FORMAT,
        DecimalFormatSymbols.getInstance(before).getZeroDigit() == '0' ? before : Locale.ROOT);
    try {
      writing.run();
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  private static ITextRenderer layOut(Page page, org.w3c.dom.Document tree, PdfFonts fonts) {
    ITextOutputDevice device = new ITextOutputDevice(ITextRenderer.DEFAULT_DOTS_PER_POINT);
    ITextRenderer renderer =
        new ITextRenderer(
            ITextRenderer.DEFAULT_DOTS_PER_POINT,
            ITextRenderer.DEFAULT_DOTS_PER_PIXEL,
            device,
            new Offline(device),
            fonts.resolver());
    SharedContext context = renderer.getSharedContext();
    context.setReplacedElementFactory(
        new PdfDrawings(page, fonts, context.getReplacedElementFactory()));
    context.setLineBreakingStrategy((text, language, style) -> afterSpaces(text));
    renderer.setDocument(tree, null);
    renderer.layout();
    return renderer;
  }

  /** Opens no file and no address, whatever a template asks for. */
  private static final class Offline extends ITextUserAgent {
    Offline(ITextOutputDevice device) {
      super(device, ITextRenderer.DEFAULT_DOTS_PER_PIXEL);
    }

    @Override
    protected @Nullable InputStream resolveAndOpenStream(@Nullable String uri) {
      // The library's own basic styles are the one thing that it loads.
      return String.valueOf(Pdf.class.getResource(BASIC_STYLES)).equals(uri)
          ? Pdf.class.getResourceAsStream(BASIC_STYLES)
          : null;
    }

    @Override
    protected InputStream openStream(String uri) throws IOException {
      throw new IOException("a report loads nothing");
    }
  }

  /** The default rule also breaks at an apostrophe, within an interval, and within "5-FU". */
  private static BreakPointsProvider afterSpaces(String text) {
    PrimitiveIterator.OfInt ends =
        IntStream.rangeClosed(1, text.length())
            .filter(end -> end == text.length() || text.charAt(end - 1) == ' ')
            .iterator();
    return () -> ends.hasNext() ? new BreakPoint(ends.nextInt()) : BreakPoint.getDonePoint();
  }

  /** Puts the words and the counters where print.css has left a place for them. */
  private static String withPageNumbers(String markup, Document.Words words) {
    String content =
        words
            .page("\1", "\2")
            .codePoints()
            .mapToObj(
                c ->
                    switch (c) {
                      case 1 -> "\" counter(page) \"";
                      case 2 -> "\" counter(pages) \"";
                      default -> String.format(Locale.ROOT, "\\%06x ", c);
                    })
            .collect(Collectors.joining("", "\"", "\""));
    return markup.replaceFirst(
        "(?<=content: )page-of-pages(?=;)", Matcher.quoteReplacement(content));
  }
}
