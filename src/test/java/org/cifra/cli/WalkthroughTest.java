package org.cifra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WalkthroughTest {
  @Test
  void itsPlanIsValidWithoutADoubt(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("docs/walkthrough.md"));
    Path plan = Files.writeString(folder.resolve("plan.yaml"), page.split("```(yaml)?")[1]);
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    assertThat(Main.run(out, out, "example", "colon-adam", "--out", folder.toString())).isZero();
    assertThat(Main.run(out, out, "validate", plan.toString(), "--strict"))
        .as(said::toString)
        .isZero();
    assertThat(said.toString()).contains("929 of 929 subjects");
  }
}
