package org.cifra.report.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.FontMapper;
import java.awt.Font;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import org.cifra.report.draw.Typeface;
import org.xhtmlrenderer.pdf.FontFamily;
import org.xhtmlrenderer.pdf.ITextFontResolver;

/** The bundled fonts, embedded whole in one PDF, for its text and its figures alike. */
final class PdfFonts implements FontMapper {
  private final Map<Typeface, BaseFont> fonts = new EnumMap<>(Typeface.class);
  private final ITextFontResolver resolver = new ITextFontResolver();

  /** Registers them under the families that print.css names. */
  PdfFonts() {
    for (Typeface face : Typeface.values()) {
      try {
        BaseFont font = BaseFont.createFont(face.resource(), BaseFont.IDENTITY_H, true);
        font.setSubset(false);
        fonts.put(face, font);
        resolver.addFont(font, face.resource(), face == Typeface.MONO ? "Report Mono" : "Report");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    // Any other family would be one that is not embedded.
    Map<String, FontFamily> families = resolver.getFonts();
    FontFamily text = requireNonNull(families.get("Report"));
    FontFamily mono = requireNonNull(families.get("Report Mono"));
    families.replaceAll((name, family) -> name.matches(".*(Mono|Courier).*") ? mono : text);
  }

  ITextFontResolver resolver() {
    return resolver;
  }

  @Override
  public BaseFont awtToPdf(Font font) {
    return requireNonNull(
        fonts.get(font.equals(Typeface.BOLD.font()) ? Typeface.BOLD : Typeface.REGULAR));
  }

  @Override
  public Font pdfToAwt(BaseFont font, int size) {
    return Typeface.REGULAR.font().deriveFont((float) size);
  }
}
