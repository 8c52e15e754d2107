package org.cifra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          IBM437       | −11.3 (−20.1 to 4.0)  | -11.3 (-20.1 to 4.0)
          windows-1252 | −1 – Gray’s “é”       | -1 – Gray’s “é”
          US-ASCII     | Fine–Gray’s “é” ≥ χ²  | Fine-Gray's "e" >= chi^2
          US-ASCII     | 0.71ᵃ, 10⁹, t₁        | 0.71^a, 10^9, t1
          IBM850       | 中 文 ≠ 😀            | <U+4E2D> <U+6587> <U+2260> <U+1F600>
          """)
  void whatTheCodePageLacksIsSpeltOut(String codePage, String text, String shown)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer writer = new ConsoleWriter(bytes, Charset.forName(codePage))) {
      writer.write(text);
    }
    assertThat(bytes.toString(Charset.forName(codePage))).isEqualTo(shown);
  }
}
