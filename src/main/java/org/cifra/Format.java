package org.cifra;

import org.cifra.job.Form;

/** A form in which a report is written. Later releases may add more. */
public enum Format {
  HTML(Form.HTML),
  PDF(Form.PDF),
  CSV(Form.CSV),

  /** Also a file for each table and figure, in the folders "tables" and "figures". */
  RTF(Form.RTF);

  private final Form form;

  Format(Form form) {
    this.form = form;
  }

  public String fileName() {
    return form.fileName();
  }

  Form form() {
    return form;
  }
}
