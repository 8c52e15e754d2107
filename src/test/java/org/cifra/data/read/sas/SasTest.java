package org.cifra.data.read.sas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.Format;
import org.cifra.testing.Output;
import org.cifra.testing.Read;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SasTest {
  @TempDir Path folder;

  /** Worked from the definition: sign x 0.fraction x 16^(exponent - 64). */
  @ParameterizedTest
  @CsvSource({
    "4110000000000000, 1",
    "C276A000, -118.625",
    "4080, 0.5",
    "0000000000000000, 0",
    "401999999999999A, 0.1"
  })
  void ibmFloatsOfAnyLength(String hex, double expected) {
    assertThat(Xport.ibmFloat(HexFormat.of().parseHex(hex))).isEqualTo(expected);
  }

  @Test
  void aCompressedFileGivesTheWholeReportOfItsRows() throws IOException {
    Study study = new Study(folder);
    Output plain = study.run(Study.PLAN, Study.DATA);
    Path file =
        Files.copy(Read.FILES.resolve("compressed.sas7bdat"), folder.resolve("data.sas7bdat"));
    Output output =
        Output.of(
            study.write("plan.yaml", Study.PLAN.replace("data.csv", "data.sas7bdat")),
            folder.resolve("sas"),
            Format.HTML,
            Format.PDF);
    assertThat(output.rows()).isEqualTo(plain.rows());
    assertThat(String.join("", output.pdfPages())).contains("SAS data set (sas7bdat); 12 rows");
    assertThat(Read.cells(Read.read(file)).get(5))
        .isEqualTo(
            IntStream.rangeClosed(1, 12)
                .mapToObj(row -> (row % 3 == 0 ? "@" : "x").repeat(9 * row))
                .toList());
  }

  /** On paper: "abc", a run of 4, a run of 20, then 3 and 16 bytes from 27 and 30 back. */
  @Test
  void rossCompressionHasRunsAndRepeats() {
    ByteBuffer packed =
        ByteBuffer.wrap(
            HexFormat.of().parseHex("1e00" + "616263" + "0178" + "110079" + "3801" + "2b0100"));
    assertThat(new String(SasCompression.ross(packed, 46).array(), StandardCharsets.US_ASCII))
        .isEqualTo("abcxxxx" + "y".repeat(20) + "abc" + "abcxxxx" + "y".repeat(9));
    assertThatThrownBy(() -> SasCompression.ross(packed.rewind(), 47))
        .isInstanceOf(BufferUnderflowException.class);
  }

  static Stream<Arguments> layouts() {
    return Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
        .flatMap(
            order ->
                Stream.of(4, 8)
                    .flatMap(
                        word ->
                            Stream.of(MadeUpSas.Storage.values())
                                .map(storage -> Arguments.of(order, word, storage))));
  }

  /** In little-endian order the first row starts like padding, and the third like a signature. */
  @ParameterizedTest
  @MethodSource("layouts")
  void deletedRowsAreLeftOutInEveryLayout(ByteOrder order, int word, MadeUpSas.Storage storage) {
    double likeASignature = Double.longBitsToDouble(0x4010_0000_FFFF_FFFFL);
    byte[] file =
        new MadeUpSas(order, word, storage).withRows(new double[] {2, -7, likeASignature, 3.5}, 1);
    assertThat(Read.cells(Read.read(new Study(folder).write("data", file))).get(0))
        .map(Double::parseDouble)
        .containsExactly(2.0, likeASignature, 3.5);
  }
}
