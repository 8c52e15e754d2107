package org.cifra.report.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.UnaryOperator;

/** Draws on one form of the report. Lengths are in points, with y running down the page. */
public final class Pen {
  /** The distance between lines of text. */
  public static final double LINE = 11;

  private static final double BASELINE = 8.6;

  /** Which part of a line of text is put at its position. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  private final Graphics2D graphics;
  private final UnaryOperator<String> lettering;
  private final boolean blank;

  /** The lettering gives the text that this form can show. */
  public Pen(Graphics2D graphics, UnaryOperator<String> lettering) {
    this(graphics, lettering, false);
  }

  private Pen(Graphics2D graphics, UnaryOperator<String> lettering, boolean blank) {
    this.blank = blank;
    this.graphics = graphics;
    this.lettering = lettering;
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  Pen blank() {
    return new Pen(graphics, lettering, true);
  }

  /** Whether only frames are wanted, and nothing that shows data. */
  boolean isBlank() {
    return blank;
  }

  /** Draws something, cut off at the edge of an area. */
  void within(Rectangle2D area, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(area);
    drawing.run();
    graphics.setClip(before);
  }

  /** Draws something with its top left corner here. */
  public void place(Drawing drawing, double x, double y) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    drawing.strokes().accept(this);
    graphics.setTransform(before);
  }

  /** One line of text, whose top is at y. */
  public void text(String text, Typeface face, double x, double y, Align align) {
    double offset =
        switch (align) {
          case LEFT -> 0;
          case CENTRE -> face.width(text) / 2;
          case RIGHT -> face.width(text);
        };
    if (!text.isEmpty()) {
      graphics.setFont(face.font());
      graphics.setColor(Color.BLACK);
      graphics.drawString(lettering.apply(text), (float) (x - offset), (float) (y + BASELINE));
    }
  }

  /** One line of text that reads upwards, with its left edge at x and its middle at y. */
  void textUpwards(String text, double x, double y) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
    text(text, Typeface.REGULAR, 0, 0, Align.CENTRE);
    graphics.setTransform(before);
  }

  void line(double x1, double y1, double x2, double y2, LineStyle style) {
    outline(new Line2D.Double(x1, y1, x2, y2), style);
  }

  void outline(Shape shape, LineStyle style) {
    graphics.setColor(style.colour());
    graphics.setStroke(style.stroke());
    graphics.draw(shape);
  }

  void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }
}
