package org.cifra.job;

import org.cifra.plan.text.Keyword;

/** A form in which results are written. */
public enum ReportFile implements Keyword {
  HTML("report.html"),
  PDF("report.pdf"),
  RTF("report.rtf"),
  DOCX("report.docx"),
  CSV("results.csv");

  private final String fileName;

  ReportFile(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }
}
