package org.cifra.report.draw;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;

/** Something of a known size that can be drawn, and ways to put such things together. */
public record Drawing(double width, double height, Consumer<Pen> strokes) {
  public static final Drawing NOTHING = space(0, 0);

  public static Drawing space(double width, double height) {
    return new Drawing(width, height, pen -> {});
  }

  /** Text wrapped to a width. */
  public static Drawing text(String text, Typeface face, double width, Pen.Align align) {
    List<String> lines = face.wrap(text, width);
    double x =
        switch (align) {
          case LEFT -> 0;
          case CENTRE -> width / 2;
          case RIGHT -> width;
        };
    return new Drawing(
        width,
        lines.size() * Pen.LINE,
        pen -> {
          for (int i = 0; i < lines.size(); i++) {
            pen.text(lines.get(i), face, x, i * Pen.LINE, align);
          }
        });
  }

  /** A heading on a pale band across the figure. */
  public static Drawing banner(String heading) {
    Drawing text = text(heading, Typeface.BOLD, Artwork.WIDTH - 8, Pen.Align.LEFT);
    return new Drawing(
        Artwork.WIDTH,
        text.height + 6,
        pen -> {
          pen.fill(
              new Rectangle2D.Double(0, 0, Artwork.WIDTH, text.height + 3), new Color(0xECECEC));
          pen.place(text, 4, 1.5);
        });
  }

  /** Side by side, with their bottom edges in line. */
  public static Drawing row(List<Drawing> parts) {
    double height = parts.stream().mapToDouble(Drawing::height).max().orElse(0);
    return new Drawing(
        parts.stream().mapToDouble(Drawing::width).sum(),
        height,
        pen -> {
          double x = 0;
          for (Drawing part : parts) {
            pen.place(part, x, height - part.height);
            x += part.width;
          }
        });
  }

  /** One under another. */
  public static Drawing column(List<Drawing> parts) {
    return new Drawing(
        parts.stream().mapToDouble(Drawing::width).max().orElse(0),
        parts.stream().mapToDouble(Drawing::height).sum(),
        pen -> {
          double y = 0;
          for (Drawing part : parts) {
            pen.place(part, 0, y);
            y += part.height;
          }
        });
  }

  public Drawing above(Drawing other) {
    return column(List.of(this, other));
  }

  public Drawing beside(Drawing other) {
    return row(List.of(this, other));
  }
}
