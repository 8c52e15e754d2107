package org.cifra;

/** A form in which a report is written. Later releases may add more. */
public enum Format {
  HTML("report.html"),
  PDF("report.pdf"),
  CSV("results.csv"),

  /** Also a file for each table and figure, in the folders "tables" and "figures". */
  RTF("report.rtf");

  private final String fileName;

  Format(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }
}
