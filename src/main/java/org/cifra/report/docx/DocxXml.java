package org.cifra.report.docx;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.xml.namespace.QName;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;

/** Writes the few elements for which POI's light schemas have no class. */
final class DocxXml {
  private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
  private static final String WORD_2013 = "http://schemas.microsoft.com/office/word/2012/wordml";
  private static final String CHOICES =
      "http://schemas.openxmlformats.org/markup-compatibility/2006";

  private DocxXml() {}

  /** Adds runs to a paragraph that Word 2013 and later read, and that other programs pass over. */
  static void forWord(CTP paragraph, Consumer<Supplier<CTR>> content) {
    int first = paragraph.sizeOfRArray();
    content.accept(paragraph::addNewR);
    try (XmlCursor to = paragraph.newCursor()) {
      to.toEndToken();
      to.beginElement(new QName(CHOICES, "AlternateContent", "mc"));
      to.insertNamespace("w15", WORD_2013);
      to.beginElement(new QName(CHOICES, "Choice", "mc"));
      to.insertAttributeWithValue("Requires", "w15");
      while (paragraph.sizeOfRArray() > first) {
        try (XmlCursor run = paragraph.getRArray(first).newCursor()) {
          run.moveXml(to);
        }
      }
      to.toNextToken();
      to.insertElement(new QName(CHOICES, "Fallback", "mc"));
    }
  }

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
