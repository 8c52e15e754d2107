package org.cifra.data.read.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * Walks one XML part of a workbook. Names are matched without their namespace, which is all that
 * sets a Strict file apart.
 */
final class XmlPart implements AutoCloseable {
  private static final XMLInputFactory XML = factory();
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;

  /** A part that the archive lacks has no elements. */
  XmlPart(ZipFile zip, String name) throws IOException, XMLStreamException {
    Optional<? extends ZipEntry> entry =
        zip.stream()
            .filter(one -> one.getName().replace('\\', '/').equalsIgnoreCase(name))
            .findFirst();
    in =
        entry.isPresent()
            ? zip.getInputStream(entry.get())
            : new ByteArrayInputStream("<none/>".getBytes(StandardCharsets.UTF_8));
    xml = XML.createXMLStreamReader(in);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    return factory;
  }

  /** Moves to the next element that starts; false at the part's end. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** The same, but false at the end of the element of this name. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
        return false;
      }
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Empty if the element has none of this name. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name, boolean otherwise) {
    return attribute(name).isEmpty() ? otherwise : attribute(name).matches("1|true");
  }

  /** The element's text. A character that XML cannot hold is written as in "_x000D_". */
  String text() throws XMLStreamException {
    return unescaped(xml.getElementText());
  }

  static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /** The element's runs of text, without the guides to their pronunciation. */
  String richText() throws XMLStreamException {
    String parent = name();
    StringBuilder text = new StringBuilder();
    boolean guides = false;
    while (nextWithin(parent)) {
      guides |= name().equals("rPh");
      text.append(name().equals("t") && !guides ? text() : "");
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
