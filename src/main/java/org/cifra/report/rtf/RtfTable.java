package org.cifra.report.rtf;

import static org.cifra.report.rtf.RtfText.escape;
import static org.cifra.report.rtf.RtfText.twips;

import java.util.ArrayList;
import java.util.List;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.document.TableLayout;
import org.cifra.report.draw.Typeface;

/** One part of a table as RTF rows, whose header repeats after a page break. */
record RtfTable(Table table, TableLayout layout) {
  private static final String RULE = "\\brdrs\\brdrw12";
  private static final String ABOVE = "\\clbrdrt" + RULE;
  private static final String BELOW = "\\clbrdrb" + RULE;

  /** A table of up to so many rows is kept on one page. */
  private static final int KEPT_WHOLE = 24;

  /** A cell: its borders, its paragraph's format, and its text. */
  private record Box(double width, String borders, String format, String text) {}

  String rtf() {
    StringBuilder rtf = new StringBuilder(header());
    boolean whole =
        table.groups().stream().mapToInt(group -> group.lines().size() + 1).sum() <= KEPT_WHOLE;
    for (int g = 0; g < table.groups().size(); g++) {
      Table.Group group = table.groups().get(g);
      if (!group.heading().isEmpty()) {
        rtf.append(
            row("", List.of(new Box(layout.width(), "", "\\keepn\\sb50\\b", group.heading()))));
      }
      for (int l = 0; l < group.lines().size(); l++) {
        Table.Line line = group.lines().get(l);
        boolean last = g == table.groups().size() - 1 && l == group.lines().size() - 1;
        int depth = (group.heading().isEmpty() ? 0 : 1) + (line.indented() ? 1 : 0);
        rtf.append(
            row(
                "",
                boxes(
                    line,
                    depth,
                    last ? BELOW : "",
                    whole || last || line.cells().isEmpty() ? "\\keepn" : "")));
      }
    }
    return rtf.toString();
  }

  private String header() {
    boolean spanned = layout.topHeadings().stream().anyMatch(TableLayout.Heading::spanner);
    String rules = spanned ? BELOW : ABOVE + BELOW;
    List<Box> upper = new ArrayList<>(List.of(new Box(layout.stubWidth(), ABOVE, "\\keepn", "")));
    int slot = 0;
    for (TableLayout.Heading heading : layout.topHeadings()) {
      double width =
          layout.slots().subList(slot, slot + heading.columns()).stream()
              .mapToDouble(TableLayout.Slot::width)
              .sum();
      upper.add(
          new Box(
              width,
              heading.spanner() ? ABOVE + BELOW : ABOVE,
              "\\keepn\\qc\\b",
              heading.spanner() ? heading.text() : ""));
      slot += heading.columns();
    }
    List<Box> lower =
        new ArrayList<>(List.of(new Box(layout.stubWidth(), rules, "\\keepn\\b", table.stub())));
    layout
        .slots()
        .forEach(
            own ->
                lower.add(new Box(own.width(), rules, "\\keepn\\qc\\b", own.column().heading())));
    return (spanned ? row("\\trhdr", upper) : "") + row("\\trhdr", lower);
  }

  private List<Box> boxes(Table.Line line, int depth, String borders, String keep) {
    List<Box> boxes =
        new ArrayList<>(
            List.of(
                new Box(
                    line.cells().isEmpty() ? layout.width() : layout.stubWidth(),
                    borders,
                    keep + "\\li" + twips(7 * depth),
                    line.label())));
    for (int s = 0; s < layout.slots().size() && !line.cells().isEmpty(); s++) {
      TableLayout.Slot slot = layout.slots().get(s);
      Cell cell = line.cells().get(layout.from() + s);
      // Indents line the figures up, keep them on one line in a wider font, and leave the text
      // plain to edit.
      double indent =
          (slot.width() - slot.lead() - slot.tail()) / 2
              + slot.lead()
              - Typeface.REGULAR.width(cell.lead());
      boxes.add(
          new Box(
              slot.width(),
              borders,
              keep + "\\ri-200\\li" + twips(indent),
              cell.whole() + table.markOf(cell)));
    }
    return boxes;
  }

  private static String row(String kind, List<Box> boxes) {
    StringBuilder rtf = new StringBuilder("\\trowd\\trgaph0\\trkeep" + kind);
    double right = 0;
    for (Box box : boxes) {
      right += box.width;
      rtf.append("\\clvertalb").append(box.borders).append("\\cellx").append(twips(right));
    }
    boxes.forEach(
        box ->
            rtf.append("\n\\pard\\plain\\intbl\\fs18\\sb15\\sa15")
                .append(box.format)
                .append(' ')
                .append(escape(box.text))
                .append("\\cell"));
    return rtf.append("\\row\n").toString();
  }
}
