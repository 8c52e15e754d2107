package org.cifra.report.draw;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cifra.input.TemporaryFolder;

/** The bundled fonts. They, and never the machine's, decide how wide text is. */
public enum Typeface {
  REGULAR("DejaVuSansCondensed.ttf"),
  BOLD("DejaVuSansCondensed-Bold.ttf"),
  MONO("DejaVuSansMono.ttf");

  /** The size of all text in tables and figures, in points. */
  public static final float SIZE = 9;

  /** Stands in the PDF for a character that cannot be printed. */
  public static final int REPLACEMENT = 0xFFFD;

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Map<Typeface, Font> LOADED = new EnumMap<>(Typeface.class);

  private final String file;

  Typeface(String file) {
    this.file = file;
  }

  /** The font file's place on the class path. */
  public String resource() {
    return "net/sf/jasperreports/fonts/dejavu/" + file;
  }

  public Font font() {
    synchronized (LOADED) {
      return LOADED.computeIfAbsent(this, Typeface::load);
    }
  }

  public double width(String text) {
    return font().getStringBounds(printable(text), UNHINTED).getWidth();
  }

  /** Right-to-left letters are not printable either: the PDF would show them in reverse. */
  public static boolean canPrint(int character) {
    if (character == '\n' || character == '\t' || (character >= ' ' && character <= '~')) {
      return true;
    }
    byte direction = Character.getDirectionality(character);
    return !Character.isISOControl(character)
        && Character.isBmpCodePoint(character)
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
        && REGULAR.font().canDisplay(character)
        && BOLD.font().canDisplay(character);
  }

  public static String printable(String text) {
    StringBuilder printable = new StringBuilder();
    Trace.strip(text)
        .codePoints()
        .forEach(c -> printable.appendCodePoint(canPrint(c) ? c : REPLACEMENT));
    return printable.toString();
  }

  /** Breaks text into lines at spaces, and within a word only if it is wider than a line. */
  public List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (width(rest) > width && rest.codePointCount(0, rest.length()) > 1) {
      int fits = rest.offsetByCodePoints(0, 1);
      while (width(rest.substring(0, rest.offsetByCodePoints(fits, 1))) <= width) {
        fits = rest.offsetByCodePoints(fits, 1);
      }
      int space = rest.lastIndexOf(' ', fits);
      int end = space > 0 ? space : fits;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    if (!rest.isEmpty()) {
      lines.add(rest);
    }
    return lines;
  }

  private Font load() {
    try (InputStream in = Typeface.class.getResourceAsStream("/" + resource())) {
      // Java copies a font into a temporary file, too.
      needNoSystemFonts(TemporaryFolder.folder());
      return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(SIZE);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("the bundled font " + file + " cannot be loaded", e);
    }
  }

  /** On a server without fonts Java's font system fails to start, unless told to expect none. */
  private static void needNoSystemFonts(Path scratch) throws IOException {
    String setting = "sun.awt.fontconfig";
    if (System.getProperty(setting) == null
        && GraphicsEnvironment.isHeadless()
        && "Linux".equals(System.getProperty("os.name"))) {
      Path configuration = Files.createTempFile(scratch, "cifra-fonts", ".properties");
      configuration.toFile().deleteOnExit();
      Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
      System.setProperty(setting, configuration.toString());
    }
  }
}
