package org.cifra.report.draw;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Boxes that lead down from a start, past one at the side, to a middle and then its branches. */
public final class FlowChart {
  private static final double GAP = 12;
  private static final double PADDING = 3;
  private static final double MIDDLE = Artwork.WIDTH / 2;
  private static final int MOST_ACROSS = 5;

  private FlowChart() {}

  /** The first line of each text is bold. There is no box at the side if its text is empty. */
  public static Drawing of(String start, String side, String middle, List<String> branches) {
    List<Drawing> parts =
        new ArrayList<>(
            List.of(
                centred(box(start, 150)),
                side.isEmpty() ? down(GAP) : past(box(side, MIDDLE - 40)),
                centred(box(middle, 330))));
    for (int from = 0; from < branches.size(); from += MOST_ACROSS) {
      parts.add(
          branches(
              branches.subList(from, Math.min(branches.size(), from + MOST_ACROSS)), from == 0));
    }
    parts.add(Drawing.space(Artwork.WIDTH, GAP));
    return Drawing.column(parts);
  }

  private static Drawing text(String text, double width) {
    List<String> lines = text.lines().toList();
    return Drawing.column(
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    Drawing.text(
                        lines.get(i),
                        i == 0 ? Typeface.BOLD : Typeface.REGULAR,
                        width - 2 * PADDING,
                        Pen.Align.CENTRE))
            .toList());
  }

  private static Drawing box(String text, double width) {
    return box(text(text, width), width, 0);
  }

  private static Drawing box(Drawing text, double width, double leastHeight) {
    double height = Math.max(leastHeight, text.height()) + 2 * PADDING;
    return new Drawing(
        width,
        height,
        pen -> {
          pen.outline(new Rectangle2D.Double(0, 0, width, height), LineStyle.AXIS);
          pen.place(text, PADDING, PADDING);
        });
  }

  private static Drawing centred(Drawing box) {
    return new Drawing(
        Artwork.WIDTH, box.height(), pen -> pen.place(box, MIDDLE - box.width() / 2, 0));
  }

  private static Drawing down(double height) {
    return new Drawing(Artwork.WIDTH, height, pen -> arrow(pen, MIDDLE, 0, height));
  }

  private static Drawing past(Drawing side) {
    double height = side.height() + 8;
    return new Drawing(
        Artwork.WIDTH,
        height,
        pen -> {
          arrow(pen, MIDDLE, 0, height);
          pen.line(MIDDLE, height / 2, MIDDLE + 30, height / 2, LineStyle.AXIS);
          pen.place(side, MIDDLE + 30, 4);
        });
  }

  /** Further rows of branches only follow the first. */
  private static Drawing branches(List<String> texts, boolean joined) {
    double step = Math.min(180, Artwork.WIDTH / texts.size());
    double width = step - 10;
    double first = MIDDLE - step * (texts.size() - 1) / 2;
    List<Drawing> inside = texts.stream().map(one -> text(one, width)).toList();
    double tallest = inside.stream().mapToDouble(Drawing::height).max().orElse(0);
    double top = joined ? GAP + 5 : 5;
    return new Drawing(
        Artwork.WIDTH,
        top + tallest + 2 * PADDING,
        pen -> {
          if (joined) {
            pen.line(MIDDLE, 0, MIDDLE, 6, LineStyle.AXIS);
            pen.line(first, 6, 2 * MIDDLE - first, 6, LineStyle.AXIS);
            IntStream.range(0, inside.size()).forEach(i -> arrow(pen, first + i * step, 6, top));
          }
          IntStream.range(0, inside.size())
              .forEach(
                  i ->
                      pen.place(
                          box(inside.get(i), width, tallest), first + i * step - width / 2, top));
        });
  }

  private static void arrow(Pen pen, double x, double from, double to) {
    pen.line(x, from, x, to - 4, LineStyle.AXIS);
    Path2D head = new Path2D.Double();
    head.moveTo(x, to);
    head.lineTo(x - 2.2, to - 4.5);
    head.lineTo(x + 2.2, to - 4.5);
    pen.fill(head, Color.BLACK);
  }
}
