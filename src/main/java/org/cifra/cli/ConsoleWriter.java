package org.cifra.cli;

import static java.util.Map.entry;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes to a console in its own code page. What that lacks is spelt in ASCII, so that no minus
 * sign turns into a question mark.
 */
final class ConsoleWriter extends Writer {
  private static final Map<Character, String> IN_ASCII =
      Map.ofEntries(
          entry('−', "-"),
          entry('–', "-"),
          entry('—', "--"),
          entry('‘', "'"),
          entry('’', "'"),
          entry('“', "\""),
          entry('”', "\""),
          entry('≥', ">="),
          entry('≤', "<="),
          entry('±', "+/-"),
          entry('×', "x"),
          entry('·', "*"),
          entry('•', "*"),
          entry('α', "alpha"),
          entry('θ', "theta"),
          entry('µ', "u"),
          entry('ρ', "rho"),
          entry('τ', "tau"),
          entry('χ', "chi"));

  private final Writer out;
  private final CharsetEncoder encoder;

  ConsoleWriter(OutputStream stream, Charset charset) {
    out = new OutputStreamWriter(stream, charset);
    encoder = charset.newEncoder();
  }

  /**
   * For "stdout" or "stderr". A file or a pipe gets UTF-8, unless Java names another encoding for
   * it.
   */
  static PrintWriter to(OutputStream stream, String name) {
    Charset charset =
        Stream.of(name + ".encoding", "sun." + name + ".encoding")
            .map(System::getProperty)
            .filter(
                given ->
                    given != null && given.matches("\\w[\\w.:+-]*") && Charset.isSupported(given))
            .map(Charset::forName)
            .findFirst()
            .or(() -> Main.terminal().map(Console::charset))
            .orElse(StandardCharsets.UTF_8);
    return new PrintWriter(
        charset.equals(StandardCharsets.UTF_8)
            ? new OutputStreamWriter(stream, charset)
            : new ConsoleWriter(stream, charset),
        true);
  }

  @Override
  public void write(char[] characters, int start, int length) throws IOException {
    out.write(
        new String(characters, start, length)
            .codePoints()
            .mapToObj(this::spelt)
            .collect(Collectors.joining()));
  }

  /**
   * Failing all else by its number, which keeps two labels apart where question marks would not.
   */
  private String spelt(int character) {
    String own = Character.toString(character);
    if (encoder.canEncode(own)) {
      return own;
    }
    String plain = IN_ASCII.get(own.charAt(0));
    if (plain != null) {
      return plain;
    }
    String bare = Normalizer.normalize(own, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    int type = Character.getType(character);
    // Without its stroke, "not equal to" would say the opposite.
    if (!encoder.canEncode(bare) || type == Character.MATH_SYMBOL) {
      return String.format(Locale.ROOT, "<U+%04X>", character);
    }
    // A note's raised letter, or a power, must not run into the number before it.

    boolean raised =
        type == Character.MODIFIER_LETTER
            || (type == Character.OTHER_NUMBER && Character.getName(character).startsWith("SUPER"));
    return raised ? "^" + bare : bare;
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
