package org.cifra.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/**
 * A path in the units of the axes, stroked or filled. JFreeChart's own shape annotation divides by
 * the shape's size, and so loses a line that is exactly level or upright.
 */
final class Mark extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;

  private final transient Shape shape;
  private final transient @Nullable BasicStroke stroke;
  private final Color colour;

  /** Without a stroke, the shape is filled. */
  Mark(Shape shape, @Nullable BasicStroke stroke, Color colour) {
    this.shape = shape;
    this.stroke = stroke;
    this.colour = colour;
  }

  @Override
  public void draw(
      Graphics2D g,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    AffineTransform toPage = AffineTransform.getTranslateInstance(area.getMinX(), area.getMaxY());
    toPage.scale(
        area.getWidth() / x.getRange().getLength(), -area.getHeight() / y.getRange().getLength());
    toPage.translate(-x.getLowerBound(), -y.getLowerBound());
    g.setColor(colour);
    if (stroke == null) {
      g.fill(toPage.createTransformedShape(shape));
    } else {
      g.setStroke(stroke);
      g.draw(toPage.createTransformedShape(shape));
    }
  }
}
