package org.cifra.report.rtf;

import static org.cifra.report.office.Look.twips;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.cifra.report.office.Inline;

/** What a paragraph holds, in RTF. */
final class RtfText {
  private RtfText() {}

  static String of(List<Inline> content) {
    return content.stream().map(RtfText::of).collect(Collectors.joining());
  }

  private static String of(Inline inline) {
    if (inline instanceof Inline.Run run) {
      return switch (run.face()) {
        case PLAIN -> escape(run.text());
        case BOLD -> "{\\b " + escape(run.text()) + "}";
        case CODE -> "{\\f1 " + escape(run.text()) + "}";
      };
    } else if (inline instanceof Inline.Field field) {
      return field(field.instruction(), escape(field.shown()));
    } else if (inline instanceof Inline.Numbering numbering) {
      // As text, an exhibit keeps its number in whatever file it is put.
      return escape(numbering.shown());
    } else if (inline instanceof Inline.Bookmark mark) {
      return "{\\*\\bkmkstart "
          + mark.name()
          + "}"
          + of(mark.content())
          + "{\\*\\bkmkend "
          + mark.name()
          + "}";
    } else if (inline instanceof Inline.Link link) {
      return field(
          "HYPERLINK \\l \"" + link.bookmark() + "\"",
          (link.blue() ? "{\\cf1 " : "{") + of(link.content()) + "}");
    }
    return inline instanceof Inline.Picture picture ? picture(picture) : "\\tab ";
  }

  /** Text that stays text, in ASCII. */
  static String escape(String text) {
    StringBuilder rtf = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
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

  private static String field(String instruction, String shown) {
    return "{\\field"
        + (shown.isEmpty() ? "\\flddirty" : "")
        + "{\\*\\fldinst "
        + escape(instruction)
        + "}{\\fldrslt "
        + shown
        + "}}";
  }

  private static String picture(Inline.Picture picture) {
    String hex = HexFormat.of().formatHex(picture.content()).replaceAll(".{128}", "$0\n");
    return "{\\pict{\\*\\picprop{\\sp{\\sn wzDescription}{\\sv "
        + escape(picture.description().replace('\n', ' '))
        + "}}}"
        + (picture.png() ? "\\pngblip" : "\\jpegblip")
        + "\\picw"
        + Math.round(picture.width())
        + "\\pich"
        + Math.round(picture.height())
        + "\\picwgoal"
        + twips(picture.width())
        + "\\pichgoal"
        + twips(picture.height())
        + "\n"
        + hex
        + "}";
  }
}
