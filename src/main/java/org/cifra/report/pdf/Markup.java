package org.cifra.report.pdf;

import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.cifra.report.template.Templates;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses the templates' output as XML that can refer to nothing outside itself. */
final class Markup {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

  private Markup() {}

  static org.w3c.dom.Document parse(String markup, Templates templates) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(
          new InputSource(new StringReader(markup.replaceFirst("(?i)<!DOCTYPE html>", ""))));
    } catch (SAXException e) {
      String message = String.valueOf(e.getMessage());
      throw templates.mistakeNear(
          QUOTED.matcher(message).results().map(name -> name.group(1)).findFirst().orElse("&"),
          "the PDF needs well-formed XML, such as <br/> and &#160;. " + message);
    } catch (ParserConfigurationException | IOException e) {
      throw new IllegalStateException("the platform has no XML support", e);
    }
  }
}
