package org.cifra.report.words;

import org.cifra.report.document.Document;
import org.cifra.report.document.Text;

/** The words around the content, and those of any kind of report. */
@WordsIn("page.ftl")
public interface PageWords extends Document.Words {
  String appendix(String letter, String title);

  String cautions();

  String commentary();

  Text noCautions();

  /** Stands in shells for what would follow from the results. */
  Text toCome();
}
