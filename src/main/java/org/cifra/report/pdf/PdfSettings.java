package org.cifra.report.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.PDFCreationListener;

/**
 * Makes the file open with its bookmarks, and takes the clock out of it.
 *
 * @param checksum of the content, from which the file's identifier is made
 */
record PdfSettings(@Nullable LocalDate date, String checksum) implements PDFCreationListener {
  @Override
  public void preOpen(ITextRenderer renderer) {
    requireNonNull(renderer.getWriter()).setPdfVersion(PdfWriter.VERSION_1_7);
    requireNonNull(renderer.getWriter()).setViewerPreferences(PdfWriter.PageModeUseOutlines);
  }

  @Override
  public void preWrite(ITextRenderer renderer, int pages) {}

  @Override
  public void onClose(ITextRenderer renderer) {
    PdfDictionary info = requireNonNull(renderer.getWriter()).getInfo();
    info.remove(PdfName.CREATIONDATE);
    info.remove(PdfName.MODDATE);
    if (date != null) {
      info.put(
          PdfName.CREATIONDATE,
          new PdfString("D:" + date.format(DateTimeFormatter.BASIC_ISO_DATE) + "000000Z"));
    }
    byte[] id = HexFormat.of().parseHex(checksum.substring(0, 32));
    info.put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
  }
}
