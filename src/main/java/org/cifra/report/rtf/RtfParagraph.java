package org.cifra.report.rtf;

import static org.cifra.report.office.Look.twips;

import java.util.List;
import java.util.stream.Collectors;
import org.cifra.report.draw.Artwork;
import org.cifra.report.office.Look;
import org.cifra.report.office.Paragraph;
import org.cifra.report.office.Paragraph.Trait;

/** Paragraphs and their styles in RTF, where each paragraph repeats what its style says. */
final class RtfParagraph {
  private static final List<Look> STYLES = List.of(Look.values());

  private RtfParagraph() {}

  static String stylesheet() {
    return STYLES.stream()
        .map(look -> "{" + style(look) + " " + look.styleName() + ";}")
        .collect(Collectors.joining("\n", "{\\stylesheet", "}\n"));
  }

  static String of(Paragraph paragraph) {
    return "\\pard\\plain" + open(paragraph) + "\\par\n";
  }

  static String cell(Paragraph paragraph) {
    return "\\pard\\plain\\intbl" + open(paragraph) + "\\cell";
  }

  private static String open(Paragraph paragraph) {
    long indent = twips(paragraph.indent());
    return style(paragraph.look())
        + when(paragraph.is(Trait.NEW_PAGE), "\\pagebb")
        + when(paragraph.is(Trait.WITH_NEXT), "\\keepn")
        + when(paragraph.is(Trait.APART), "\\sb" + twips(Paragraph.GAP))
        + when(paragraph.is(Trait.CENTRED), "\\qc")
        + when(paragraph.is(Trait.OVERHANGING), "\\ri-" + twips(Paragraph.OVERHANG))
        + when(paragraph.is(Trait.HANGING), "\\fi-" + indent + "\\tx" + indent)
        + when(indent != 0, "\\li" + indent)
        + when(paragraph.rightTab() > 0, "\\tqr\\tx" + twips(paragraph.rightTab()))
        + " "
        + when(paragraph.look() == Look.BULLET, "\\bullet\\tab ")
        + RtfText.of(paragraph.content());
  }

  private static String style(Look look) {
    return "\\s"
        + STYLES.indexOf(look)
        + when(look.level() > 0, "\\outlinelevel" + (look.level() - 1))
        + when(look.leads(), "\\keepn")
        + when(look.unbroken(), "\\keep")
        + "\\sb"
        + twips(look.before())
        + "\\sa"
        + twips(look.after())
        + when(look.indent() > 0, "\\li" + twips(look.indent()))
        + when(look.hanging() > 0, "\\fi-" + twips(look.hanging()))
        + when(look == Look.BULLET, "\\tx" + twips(look.indent()))
        + when(look.entry(), "\\tqr\\tldot\\tx" + twips(Artwork.WIDTH))
        + (look == Look.LISTING ? "\\f1" : "\\f0")
        + when(look.bold(), "\\b")
        + "\\fs"
        + look.halfPoints();
  }

  private static String when(boolean wanted, String words) {
    return wanted ? words : "";
  }
}
