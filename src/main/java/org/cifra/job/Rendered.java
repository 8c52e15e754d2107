package org.cifra.job;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.cifra.plan.source.InputFile;
import org.cifra.report.document.Document;
import org.cifra.report.docx.Docx;
import org.cifra.report.pdf.Pdf;
import org.cifra.report.pdf.Qpdf;
import org.cifra.report.render.Html;
import org.cifra.report.rtf.WritersFiles;
import org.cifra.report.template.TemplateSet;
import org.cifra.report.template.Templates;
import org.jspecify.annotations.Nullable;

/** A document in each of some forms, by the files' names. */
public record Rendered(
    Map<String, byte[]> files,
    Manifest.@Nullable Linearisation linearisation,
    List<String> warnings) {
  /**
   * The web page has a document of its own, with all that is folded. The rows are those of
   * results.csv, to which the HTML's numbers lead.
   */
  public static Rendered of(
      Document web,
      Document document,
      TemplateSet set,
      @Nullable LocalDate date,
      List<List<String>> rows,
      List<ReportFile> forms) {
    Templates templates = new Templates(set);
    // The PDF takes longest, and the other forms are made meanwhile.
    CompletableFuture<Map<String, byte[]>> others =
        CompletableFuture.supplyAsync(() -> others(web, document, templates, rows, forms));
    Map<String, byte[]> files = new TreeMap<>();
    List<String> warnings = new ArrayList<>();

    if (forms.contains(ReportFile.PDF)) {
      Pdf pdf = Pdf.of(document, templates, date);
      Optional.of(pdf.notice()).filter(notice -> !notice.isEmpty()).ifPresent(warnings::add);
      files.put(ReportFile.PDF.fileName(), pdf.bytes());
    }
    try {
      files.putAll(others.join());
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return new Rendered(files, null, warnings);
  }

  /** With the PDF linearised, if there is one. It is to go to this path in the folder. */
  public Rendered linearised(ReportFolder folder, String prefix) throws IOException {
    byte[] plain = files.get(ReportFile.PDF.fileName());
    if (plain == null) {
      return this;
    }
    Qpdf.Outcome outcome =
        folder.beside(
            prefix + ReportFile.PDF.fileName(), scratch -> Qpdf.ON_PATH.linearise(plain, scratch));
    if (outcome instanceof Qpdf.Linearised done) {
      Map<String, byte[]> all = new TreeMap<>(files);
      all.put(ReportFile.PDF.fileName(), done.bytes());
      return new Rendered(
          all, new Manifest.Linearisation(done.tool(), InputFile.sha256(plain)), warnings);
    }
    String warning =
        "the PDF is not linearised for fast web view, as a submission asks. "
            + ((Qpdf.NotLinearised) outcome).remedy();
    return new Rendered(files, null, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  private static Map<String, byte[]> others(
      Document web,
      Document document,
      Templates templates,
      List<List<String>> rows,
      List<ReportFile> forms) {
    Map<String, byte[]> files = new TreeMap<>();
    if (forms.contains(ReportFile.HTML)) {
      files.put(ReportFile.HTML.fileName(), Html.of(web, templates, rows));
    }
    if (forms.contains(ReportFile.RTF)) {
      files.putAll(WritersFiles.of(document, ReportFile.RTF.fileName()));
    }
    if (forms.contains(ReportFile.DOCX)) {
      files.put(ReportFile.DOCX.fileName(), Docx.of(document));
    }
    return files;
  }
}
