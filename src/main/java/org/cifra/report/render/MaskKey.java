package org.cifra.report.render;

import java.util.List;
import java.util.stream.IntStream;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.interim.Mask;

/** Which arm each letter of a masked report stands for. */
public final class MaskKey {
  private MaskKey() {}

  public static byte[] of(Mask mask, Level reference) {
    return Csv.of(
        List.of("letter", "code", "label", "role"),
        IntStream.range(0, mask.arms().size())
            .mapToObj(
                i -> {
                  Level arm = mask.arms().get(i);
                  return List.of(
                      mask.letters().get(i).code(),
                      arm.code(),
                      arm.label(),
                      arm.code().equals(reference.code()) ? "reference" : "compared");
                }));
  }
}
