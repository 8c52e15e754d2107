package org.cifra.job.check;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.cifra.plan.source.InputFile;
import org.cifra.report.docx.DocxParts;
import org.cifra.report.pdf.PdfContent;

/**
 * Compares files by what they hold. PDF, PNG and DOCX compress with the system's zlib, whose builds
 * give different bytes for the same content.
 */
final class FileContents {
  private static final Pattern PICTURE = Pattern.compile("89504e470d0a1a0a[0-9a-f\\s]*+");

  private FileContents() {}

  static boolean alike(String name, byte[] one, byte[] other) {
    try {
      return checksum(name, one).equals(checksum(name, other));
    } catch (IOException | RuntimeException e) {
      return false; // What does not open is like nothing.
    }
  }

  private static String checksum(String name, byte[] content) throws IOException {
    if (name.endsWith(".pdf")) {
      return PdfContent.checksum(content);
    }
    if (name.endsWith(".png")) {
      return ofPixels(content);
    }
    if (name.endsWith(".docx")) {
      return ofParts(content);
    }
    if (!name.endsWith(".rtf")) {
      return InputFile.sha256(content);
    }
    StringBuilder text = new StringBuilder();
    Matcher picture = PICTURE.matcher(new String(content, StandardCharsets.ISO_8859_1));
    while (picture.find()) {
      picture.appendReplacement(
          text, ofPixels(HexFormat.of().parseHex(picture.group().replaceAll("\\s", ""))));
    }
    return InputFile.sha256(
        picture.appendTail(text).toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String ofParts(byte[] docx) throws IOException {
    StringBuilder parts = new StringBuilder();
    for (Map.Entry<String, byte[]> part : DocxParts.of(docx).entrySet()) {
      String name = part.getKey();
      String sum =
          name.endsWith(".png") ? ofPixels(part.getValue()) : InputFile.sha256(part.getValue());
      parts.append(name).append(' ').append(sum).append('\n');
    }
    return parts.toString();
  }

  private static String ofPixels(byte[] png) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
    BufferedImage image = reader.read(0);
    ByteBuffer pixels = ByteBuffer.allocate(Integer.BYTES * image.getWidth() * image.getHeight());
    pixels
        .asIntBuffer()
        .put(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    return image.getWidth() + " " + InputFile.sha256(pixels.array());
  }
}
