package org.cifra.report.render;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.FontMapper;
import java.awt.Font;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.cifra.report.draw.Typeface;
import org.xhtmlrenderer.pdf.ITextFontResolver;

/** The bundled fonts, embedded in the PDF, for its text and its figures alike. */
final class PdfFonts implements FontMapper {
  /** Registers the fonts under the families that print.css names. */
  void addTo(ITextFontResolver resolver) {
    for (Typeface face : Typeface.values()) {
      try {
        resolver.addFont(
            face.resource(),
            face == Typeface.MONO ? "Report Mono" : "Report",
            BaseFont.IDENTITY_H,
            true,
            null);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public BaseFont awtToPdf(Font font) {
    Typeface face = font.equals(Typeface.BOLD.font()) ? Typeface.BOLD : Typeface.REGULAR;
    try {
      return BaseFont.createFont(face.resource(), BaseFont.IDENTITY_H, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Font pdfToAwt(BaseFont font, int size) {
    return Typeface.REGULAR.font().deriveFont((float) size);
  }
}
