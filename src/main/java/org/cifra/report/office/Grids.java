package org.cifra.report.office;

import static org.cifra.report.office.Paragraph.Trait.CENTRED;
import static org.cifra.report.office.Paragraph.Trait.OVERHANGING;
import static org.cifra.report.office.Paragraph.Trait.WITH_NEXT;

import java.util.ArrayList;
import java.util.List;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.document.TableLayout;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Typeface;
import org.jspecify.annotations.Nullable;

/**
 * Sets one part of a table in a grid.
 *
 * @param noted whether notes follow it, which its last row then stays with
 */
record Grids(Table table, TableLayout layout, boolean noted) {
  /** A table of up to so many rows is kept on one page, and so is a group of a longer one. */
  private static final int KEPT_WHOLE = 24;

  private static final double INDENT = 7;

  Grid grid() {
    List<Long> widths = new ArrayList<>(List.of(Look.twips(layout.stubWidth())));
    layout.slots().forEach(slot -> widths.add(Look.twips(slot.width())));
    if (plotted()) {
      widths.add(Look.twips(layout.plotWidth()));
    }
    List<Grid.Row> rows = new ArrayList<>(header());
    boolean whole =
        table.groups().stream().mapToInt(group -> group.lines().size() + 1).sum() <= KEPT_WHOLE;
    for (int g = 0; g < table.groups().size(); g++) {
      rows.addAll(rows(table.groups().get(g), whole, g == table.groups().size() - 1));
    }
    return new Grid(Inline.safe(table.caption().title()), widths, rows);
  }

  private boolean plotted() {
    return layout.plotWidth() > 0;
  }

  private int columns() {
    return layout.slots().size() + (plotted() ? 2 : 1);
  }

  private List<Grid.Row> header() {
    boolean spanned = layout.topHeadings().stream().anyMatch(TableLayout.Heading::spanner);
    Grid.Box blank = new Grid.Box(1, true, false, heading(""));
    List<Grid.Box> upper = new ArrayList<>(List.of(blank));
    for (TableLayout.Heading top : layout.topHeadings()) {
      upper.add(
          top.spanner() ? new Grid.Box(top.columns(), true, true, heading(top.text())) : blank);
    }
    List<Paragraph> texts =
        new ArrayList<>(List.of(Paragraph.of(Look.TABLE_HEADING, table.stub())));
    layout.slots().forEach(slot -> texts.add(heading(slot.column().heading())));
    if (plotted()) {
      upper.add(blank);
      texts.add(plot(table.plotHead(), table.caption().title()).with(WITH_NEXT));
    }
    Grid.Row lower =
        new Grid.Row(
            true, texts.stream().map(text -> new Grid.Box(1, !spanned, true, text)).toList());
    return spanned ? List.of(new Grid.Row(true, upper), lower) : List.of(lower);
  }

  private static Paragraph heading(String text) {
    return Paragraph.of(Look.TABLE_HEADING, text).with(CENTRED);
  }

  private List<Grid.Row> rows(Table.Group group, boolean whole, boolean lastGroup) {
    List<Grid.Row> rows = new ArrayList<>();
    boolean headed = !group.heading().isEmpty();
    if (headed) {
      Paragraph heading = Paragraph.of(Look.TABLE_GROUP, group.heading());
      rows.add(new Grid.Row(false, List.of(new Grid.Box(columns(), false, false, heading))));
    }
    List<Table.Line> lines = group.lines();
    for (int l = 0; l < lines.size(); l++) {
      Table.Line line = lines.get(l);
      boolean ends = l == lines.size() - 1;
      boolean last = lastGroup && ends;
      boolean held = line.cells().isEmpty() || (!ends && lines.size() <= KEPT_WHOLE);
      boolean kept = last ? noted : whole || held;
      int span = line.cells().isEmpty() ? columns() : 1;
      rows.add(
          new Grid.Row(
              false,
              texts(line, headed).stream()
                  .map(text -> new Grid.Box(span, false, last, text.with(WITH_NEXT, kept)))
                  .toList()));
    }
    return rows;
  }

  private List<Paragraph> texts(Table.Line line, boolean headed) {
    int depth = (headed ? 1 : 0) + (line.indented() ? 1 : 0);
    List<Paragraph> texts = new ArrayList<>();
    texts.add(
        Paragraph.of(Look.TABLE_LABEL, line.label())
            .indented(Look.TABLE_LABEL.indent() + INDENT * depth));
    if (line.cells().isEmpty()) {
      return texts;
    }
    for (int s = 0; s < layout.slots().size(); s++) {
      TableLayout.Slot slot = layout.slots().get(s);
      Cell cell = line.cells().get(layout.from() + s);
      // Indents line the figures up, and leave the text plain to edit.
      double indent =
          (slot.width() + slot.lead() - slot.tail()) / 2 - Typeface.REGULAR.width(cell.lead());
      texts.add(
          Paragraph.of(Look.TABLE_TEXT, cell.whole() + table.markOf(cell))
              .indented(indent)
              .with(OVERHANGING));
    }
    if (plotted()) {
      texts.add(plot(line.plot(), line.label()));
    }
    return texts;
  }

  private static Paragraph plot(@Nullable Drawing plot, String description) {
    return Paragraph.of(
        Look.PLOT, plot == null ? List.of() : List.of(Pictures.small(plot, description)));
  }
}
