package org.cifra.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;

/** A colour and a dash pattern. Either alone tells series apart, so figures survive grey print. */
public record LineStyle(Color colour, BasicStroke stroke) {
  public static final LineStyle AXIS = solid(Color.BLACK, 0.6f);
  public static final LineStyle GUIDE = solid(new Color(0x888888), 0.6f);

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] ARM_COLOURS = {
    0x222222, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9
  };

  /** From Paul Tol's muted scheme: a covariate's level should not pass for an arm. */
  private static final int[] LEVEL_COLOURS = {
    0x777777, 0x882255, 0x117733, 0x332288, 0x999933, 0xCC6677, 0x44AA99
  };

  private static final float[][] DASHES = {
    {},
    {6, 2.5f},
    {1.5f, 1.7f},
    {7, 2, 1.5f, 2},
    {3.2f, 3.2f},
    {12, 3},
    {6, 2, 1.5f, 2, 1.5f, 2},
    {1.5f, 4.5f}
  };

  /** The style of the arm at this place in the plan. */
  public static LineStyle arm(int index) {
    return series(ARM_COLOURS, index);
  }

  public static LineStyle level(int index) {
    return series(LEVEL_COLOURS, index);
  }

  public static LineStyle solid(Color colour, float width) {
    return new LineStyle(
        colour, new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
  }

  /** A shade of one hue; the first of the count is darkest. */
  public static Color shade(int index, int count) {
    double share = count == 1 ? 0 : (double) index / (count - 1);
    return new Color(
        (int) (0x4B + share * 0x80), (int) (0x3F + share * 0x85), (int) (0x7A + share * 0x68));
  }

  public LineStyle withWidth(float width) {
    return new LineStyle(
        colour,
        new BasicStroke(
            width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, stroke.getDashArray(), 0));
  }

  /** The colour of a confidence band around this line. */
  public Color tint() {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 34);
  }

  private static LineStyle series(int[] colours, int index) {
    float[] dash = DASHES[index % DASHES.length];
    return new LineStyle(
        new Color(colours[index % colours.length]),
        new BasicStroke(
            1.3f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            10,
            dash.length == 0 ? null : dash,
            0));
  }
}
