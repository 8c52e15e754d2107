package org.cifra.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.stats.curve.StepCurve;
import org.junit.jupiter.api.Test;

class DrawingTest {
  @Test
  void aMillionPointsThinToWhatCanBeSeen() {
    double[] x = IntStream.range(0, 1_000_000).mapToDouble(i -> i / 1e6).toArray();
    Points line = new Points(x, x).thinnedLine(0.01, 0.01);
    assertThat(line.size()).isBetween(100, 102);
    assertThat(line.x()).startsWith(0).endsWith(x[x.length - 1]);
    assertThat(new Points(x, x).thinnedCloud(0.01, 0.01).size()).isEqualTo(101);
  }

  @Test
  void thinningKeepsTheCornersOfAVisibleStep() {
    Points steps =
        Points.steps(new StepCurve(0, new double[] {1, 1.001}, new double[] {0.5, 1}, 2))
            .thinnedLine(0.1, 0.1);
    assertThat(steps.x()).containsExactly(0, 1, 1, 1.001, 1.001, 2);
  }

  @Test
  void aLevelLineIsDrawnWhereItsTickIs() {
    BufferedImage image = new BufferedImage(104, 104, BufferedImage.TYPE_INT_ARGB);
    Axis axis = new Axis(0, 1, List.of());
    new Panel(axis, axis)
        .line(Points.segment(0, 0.25, 1, 0.25), LineStyle.solid(Color.RED, 2))
        .draw(
            new Pen(image.createGraphics(), text -> text),
            new Rectangle2D.Double(0, 0, 104, 104),
            axis);
    assertThat(image.getRGB(50, 104 - (int) Math.round(Panel.offset(axis, 0.25, 104))))
        .isEqualTo(Color.RED.getRGB());
  }

  @Test
  void wrappingLosesNoLetterAndKeepsToTheWidth() {
    String text = "Pneumonoultramicroscopicsilicovolcanoconiosis of the lung";
    List<String> lines = Typeface.REGULAR.wrap(text, 60);
    assertThat(lines).allMatch(line -> Typeface.REGULAR.width(line) <= 60);
    assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
  }

  @Test
  void everyArmHasItsOwnStyle() {
    assertThat(IntStream.range(0, 50).mapToObj(LineStyle::arm)).doesNotHaveDuplicates();
  }
}
