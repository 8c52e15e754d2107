package org.cifra.report.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Keys and their labels, flowing across the figure. */
public final class Legend {
  static final double KEY_WIDTH = 22;

  private static final double GAP = 14;

  private final List<Drawing> entries = new ArrayList<>();

  public Legend line(String label, LineStyle style) {
    return add(label, lineKey(style));
  }

  public Legend dot(String label, Color colour) {
    return add(
        label,
        new Drawing(
            6,
            Pen.LINE,
            pen -> pen.fill(new Ellipse2D.Double(0.5, Pen.LINE / 2 - 2.5, 5, 5), colour)));
  }

  public Legend area(String label, Color colour) {
    Shape box = new Rectangle2D.Double(0.5, 1.5, 12, 8);
    return add(
        label,
        new Drawing(
            13,
            Pen.LINE,
            pen -> {
              pen.fill(box, colour);
              pen.outline(box, LineStyle.GUIDE);
            }));
  }

  Legend add(String label, Drawing key) {
    double room = Artwork.WIDTH - KEY_WIDTH - 4 - GAP;
    Drawing text =
        Drawing.text(
            label, Typeface.REGULAR, Math.min(room, Typeface.REGULAR.width(label)), Pen.Align.LEFT);
    entries.add(
        new Drawing(
            key.width() + 4 + text.width() + GAP,
            text.height() + 1,
            pen -> {
              pen.place(key, 0, 0);
              pen.place(text, key.width() + 4, 0);
            }));
    return this;
  }

  public Drawing drawing() {
    Drawing done = Drawing.NOTHING;
    Drawing line = Drawing.NOTHING;
    for (Drawing entry : entries) {
      if (line.width() + entry.width() > Artwork.WIDTH) {
        done = done.above(line);
        line = Drawing.NOTHING;
      }
      line = line.beside(entry);
    }
    return done.above(line).above(Drawing.space(Artwork.WIDTH, 3));
  }

  /** A banner with the heading, and the legend within it if there is room. */
  public Drawing under(String heading) {
    Drawing banner = Drawing.banner(heading);
    Drawing inLine = Drawing.row(entries);
    if (Typeface.BOLD.width(heading) + GAP + inLine.width() > Artwork.WIDTH) {
      return banner.above(drawing());
    }
    return new Drawing(
        banner.width(),
        banner.height(),
        pen -> {
          pen.place(banner, 0, 0);
          pen.place(inLine, Artwork.WIDTH - inLine.width(), 1.5);
        });
  }

  static Drawing lineKey(LineStyle style) {
    return new Drawing(
        KEY_WIDTH, Pen.LINE, pen -> pen.line(0, Pen.LINE / 2, KEY_WIDTH, Pen.LINE / 2, style));
  }
}
