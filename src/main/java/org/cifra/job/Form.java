package org.cifra.job;

import org.cifra.plan.Keyword;

/** A form in which results are written. */
public enum Form implements Keyword {
  HTML("report.html"),
  PDF("report.pdf"),
  RTF("report.rtf"),
  CSV("results.csv");

  private final String fileName;

  Form(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }
}
