package org.cifra.report.draw;

import freemarker.template.utility.StringUtil;
import java.awt.Font;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.cifra.plan.text.Decimals;

/** Draws into SVG, with text as text. */
public final class Svg {
  private Svg() {}

  /** What goes inside an svg element. Its ids start with the prefix, as a page has many figures. */
  public static String content(Drawing drawing, String prefix) {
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

  /** A file of its own, in points. */
  public static byte[] file(Drawing drawing, String description) {
    String width = Decimals.plain(Math.ceil(drawing.width() + 8));
    String height = Decimals.plain(Math.ceil(drawing.height() + 4));
    return Trace.strip(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + width
                + "pt\" height=\""
                + height
                + "pt\" viewBox=\"-4 -2 "
                + width
                + " "
                + height
                + "\"><title>"
                + StringUtil.XMLEnc(description)
                + "</title><style>text { font-family: 'DejaVu Sans Condensed', Arial, sans-serif;"
                + " }</style>"
                + content(drawing, "figure")
                + "</svg>\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static org.w3c.dom.Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the platform has no XML support", e);
    }
  }
}
