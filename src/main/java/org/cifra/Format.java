package org.cifra;

import org.cifra.job.ReportFile;

/** A form in which a report is written. Later releases may add more. */
public enum Format {
  HTML(ReportFile.HTML),
  PDF(ReportFile.PDF),
  CSV(ReportFile.CSV),

  /** Also a file for each table and figure, in the folders "tables" and "figures". */
  RTF(ReportFile.RTF),

  /** A Word document. */
  DOCX(ReportFile.DOCX);

  private final ReportFile form;

  Format(ReportFile form) {
    this.form = form;
  }

  public String fileName() {
    return form.fileName();
  }

  ReportFile form() {
    return form;
  }
}
