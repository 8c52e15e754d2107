package org.cifra.report.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws into a PNG picture on white. */
public final class Png {
  /** Text may reach a little beyond its drawing's box. */
  public static final double BLEED = 2;

  private static final double DOTS_PER_INCH = 300;

  private Png() {}

  public static byte[] of(Drawing drawing) {
    double scale = DOTS_PER_INCH / 72;
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil((drawing.width() + 2 * BLEED) * scale),
            (int) Math.ceil((drawing.height() + 2 * BLEED) * scale),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.scale(scale, scale);
    new Pen(graphics, Typeface::printable).place(drawing, BLEED, BLEED);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
