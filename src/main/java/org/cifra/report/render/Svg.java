package org.cifra.report.render;

import java.awt.Font;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Pen;
import org.cifra.report.draw.Typeface;

/** Draws into SVG, with text as text. */
final class Svg {
  private Svg() {}

  /** What goes inside an svg element. Its ids start with the prefix, as a page has many figures. */
  static String content(Drawing drawing, String prefix) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setPrecision(2);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String kind) {
            return prefix + "-" + super.generateID(kind);
          }
        });
    SVGGraphics2D graphics =
        new SVGGraphics2D(context, false) {
          /** Batik sees a font's style, and not that its file is a bold one. */
          @Override
          public void setFont(Font font) {
            super.setFont(font.equals(Typeface.BOLD.font()) ? font.deriveFont(Font.BOLD) : font);
          }
        };
    new Pen(graphics, text -> text).place(drawing, 0, 0);
    StringWriter written = new StringWriter();
    try {
      graphics.stream(graphics.getRoot(), written, false, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Batik's root carries the defaults of its drawing, so it stays, as a group.
    String svg = written.toString();
    return "<g"
        + svg.substring(svg.indexOf("<svg") + "<svg".length(), svg.lastIndexOf("</svg"))
            .replace("id=\"genericDefs\"", "")
            .replaceFirst("\\s+xmlns=\"[^\"]*\"", "")
            .replaceFirst("\\s+xmlns:xlink=\"[^\"]*\"", "")
            .replaceAll("\\R\\s*", " ")
        + "</g>";
  }

  private static org.w3c.dom.Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the platform has no XML support", e);
    }
  }
}
