package org.cifra.report.render;

import java.nio.charset.StandardCharsets;
import org.cifra.report.document.Document;

/** The report as one self-contained web page. */
public final class Html {
  private Html() {}

  public static byte[] of(Document document) {
    return Templates.fill(new Page(document, false, "")).getBytes(StandardCharsets.UTF_8);
  }
}
