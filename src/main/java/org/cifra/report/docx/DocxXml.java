package org.cifra.report.docx;

import java.util.List;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;

/** Writes the few elements for which POI's light schemas have no class. */
final class DocxXml {
  private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

  private DocxXml() {}

  /**
   * Adds an element at the end of its parents, which are made where they are missing.
   *
   * @param path the names of its parents and then its own
   * @param attributes each name, followed by its value
   */
  static void append(XmlObject to, List<String> path, String... attributes) {
    try (XmlCursor cursor = to.newCursor()) {
      for (String name : path) {
        if (!cursor.toChild(WORD, name)) {
          cursor.toEndToken();
          cursor.beginElement(name, WORD);
          cursor.toParent();
        }
      }
      cursor.toNextToken();
      for (int a = 0; a < attributes.length; a += 2) {
        cursor.insertAttributeWithValue(attributes[a], WORD, attributes[a + 1]);
      }
    }
  }
}
