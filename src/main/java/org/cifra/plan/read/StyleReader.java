package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.cifra.input.Limits;
import org.cifra.plan.HouseStyle;
import org.cifra.plan.source.InputFile;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads {@code style}. */
final class StyleReader {
  private static final int LONGEST_TEXT = 200;
  private static final double LOGO_WIDTH = 180;
  private static final double LOGO_HEIGHT = 40;

  private StyleReader() {}

  static HouseStyle read(Value value, Path plan) {
    Keys keys =
        new Keys(
            value,
            "\"style\"",
            "paper",
            "logo",
            "header",
            "footer",
            "table-prefix",
            "figure-prefix",
            "detail");
    Value tables = keys.optional("table-prefix");
    Value figures = keys.optional("figure-prefix");
    Value paper = keys.optional("paper");
    return new HouseStyle(
        paper.text().equals("A4")
            ? HouseStyle.Paper.A4
            : paper.choice(HouseStyle.Paper.values(), HouseStyle.Paper.LETTER),
        keys.optional("logo").given() ? logo(keys.optional("logo"), plan) : null,
        margin(keys.optional("header")),
        margin(keys.optional("footer")),
        prefix(tables),
        prefix(figures.given() ? figures : tables),
        keys.optional("detail").choice(HouseStyle.Detail.values(), HouseStyle.Detail.BY_ROLE));
  }

  private static String margin(Value value) {
    if (value.text().length() > LONGEST_TEXT) {
      value.fault(
          quote(value.key())
              + " has "
              + value.text().length()
              + " characters, and a page's margin has room for "
              + LONGEST_TEXT
              + ". Shorten it.");
    }
    return value.label("");
  }

  /** It is also part of the exhibits' file names. */
  private static String prefix(Value value) {
    String text = value.text();
    if (value.given() && !text.matches("[A-Za-z0-9][A-Za-z0-9.-]{0,19}")) {
      value.fault(
          quote(value.key())
              + " cannot be "
              + quote(text)
              + ". Give up to 20 letters, digits, dots and dashes, such as 14.2.");
    }
    return text.matches(".*\\d") ? text + "." : text;
  }

  private static HouseStyle.@Nullable Logo logo(Value value, Path plan) {
    Path path = SourceReader.path(value, plan);
    if (!Files.isRegularFile(path)) {
      value.fault("there is no logo " + path + ". Give its path, relative to the plan.");
      return null;
    }
    try {
      if (Files.size(path) <= Limits.LOGO_BYTES) {
        return logo(path, Files.readAllBytes(path));
      }
    } catch (IOException | IllegalArgumentException e) {
      // The same remedy serves.
    }
    value.fault(
        "the logo "
            + path
            + " is not a readable PNG or JPEG picture of up to 2 MB and "
            + Limits.LOGO_PIXELS
            + " pixels a side. Save it as one.");
    return null;
  }

  private static HouseStyle.Logo logo(Path path, byte[] content) throws IOException {
    boolean png = content.length > 0 && content[0] == (byte) 0x89;
    ImageReader reader = ImageIO.getImageReadersByFormatName(png ? "png" : "jpeg").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(content)));
    if (Math.max(reader.getWidth(0), reader.getHeight(0)) > Limits.LOGO_PIXELS) {
      throw new IOException("too many pixels");
    }
    BufferedImage image = reader.read(0);
    double scale = Math.min(LOGO_WIDTH / image.getWidth(), LOGO_HEIGHT / image.getHeight());
    return new HouseStyle.Logo(
        new InputFile(path, InputFile.sha256(content)),
        content,
        png,
        scale * image.getWidth(),
        scale * image.getHeight());
  }
}
