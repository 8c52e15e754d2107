package org.cifra.job.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The results that a release changed on purpose in nearly every report, and so cannot repeat. */
final class Corrections {
  private record Correction(String release, Predicate<ResultsTable.Change> concerns, String what) {}

  private static final List<Correction> ALL =
      List.of(
          new Correction(
              "0.3.0",
              change ->
                  change.analysis().startsWith("tipping") && change.variant().startsWith("delta="),
              "anchors the tipping maps at the main estimate"),
          new Correction(
              "0.3.0",
              change ->
                  change.analysis().equals("cif-contrast")
                      && change.variant().equals("difference")
                      && String.valueOf(change.now()).matches("-?1"),
              "keeps the limits of a risk difference within -1 and 1"));

  private Corrections() {}

  /** Why a result that this version stored is no longer what Cifra gives, if that is known. */
  static Optional<String> explaining(ResultsTable.Change change, String version) {
    return ALL.stream()
        .filter(
            one ->
                Arrays.compare(numbers(version), numbers(one.release)) < 0
                    && one.concerns.test(change))
        .findFirst()
        .map(
            one ->
                "Since "
                    + one.release
                    + " Cifra "
                    + one.what
                    + ", so those stored results are compared only with the manifest.");
  }

  private static int[] numbers(String version) {
    return Pattern.compile("\\d{1,9}")
        .matcher(version)
        .results()
        .map(MatchResult::group)
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
