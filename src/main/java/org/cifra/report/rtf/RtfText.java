package org.cifra.report.rtf;

import java.util.HexFormat;
import org.cifra.report.draw.Trace;

/** The smallest pieces of RTF. */
final class RtfText {
  private RtfText() {}

  /** Text that stays text, in ASCII. */
  static String escape(String text) {
    StringBuilder rtf = new StringBuilder();
    for (char c : Trace.strip(text).toCharArray()) {
      if (c == '\n') {
        rtf.append("\\line ");
      } else if (c == '\\' || c == '{' || c == '}') {
        rtf.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        rtf.append("\\u").append((short) c).append("\\'3f");
      } else {
        rtf.append(c);
      }
    }
    return rtf.toString();
  }

  /** RTF's unit is a twentieth of a point. */
  static long twips(double points) {
    return Math.round(20 * points);
  }

  static String paragraph(String format, String content) {
    return "\\pard\\plain\\fs18" + format + " " + content + "\\par\n";
  }

  static String field(String instruction, String shown) {
    return "{\\field{\\*\\fldinst " + instruction + "}{\\fldrslt " + shown + "}}";
  }

  static String bookmark(String id, String content) {
    return "{\\*\\bkmkstart " + name(id) + "}" + content + "{\\*\\bkmkend " + name(id) + "}";
  }

  static String link(String id, String text) {
    return field("HYPERLINK \\\\l \"" + name(id) + "\"", "{\\cf1 " + escape(text) + "}");
  }

  static String picture(byte[] content, boolean png, double width, double height) {
    String hex = HexFormat.of().formatHex(content).replaceAll(".{128}", "$0\n");
    return "{\\pict"
        + (png ? "\\pngblip" : "\\jpegblip")
        + "\\picw"
        + Math.round(width)
        + "\\pich"
        + Math.round(height)
        + "\\picwgoal"
        + twips(width)
        + "\\pichgoal"
        + twips(height)
        + "\n"
        + hex
        + "}";
  }

  /** Word allows no dash in a bookmark's name. */
  private static String name(String id) {
    return id.replace('-', '_');
  }
}
