package org.cifra.plan.interim;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.source.InputFile;
import org.cifra.plan.text.Decimals;

/**
 * Letters that stand for the arms. Their order follows from the seed and the codes, and never from
 * the plan's order.
 */
public final class Mask {
  private static final String HIDDEN = "[arm]";

  private final List<Level> arms;
  private final List<Level> letters;
  private final Pattern names;

  public Mask(List<Level> declared, long seed) {
    arms =
        declared.stream()
            .sorted(
                Comparator.comparing(
                    arm ->
                        InputFile.sha256(
                            (seed + " " + arm.code()).getBytes(StandardCharsets.UTF_8))))
            .toList();
    List<String> texts =
        declared.stream()
            .flatMap(
                arm -> Stream.concat(Stream.of(arm.code(), arm.label()), arm.inData().stream()))
            .toList();
    // Where an arm is really called A, that letter would be read as its name.
    List<String> taken =
        texts.stream().flatMap(Pattern.compile("[^\\p{L}\\p{N}]+")::splitAsStream).toList();
    letters =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(Mask::letter)
            .filter(letter -> !taken.contains(letter))
            .limit(arms.size())
            .map(letter -> new Level(letter, "Arm " + letter))
            .toList();
    // A number or a single character also stands for much else, and names nothing by itself.
    String words =
        texts.stream()
            .filter(text -> text.length() > 1 && Decimals.parse(text).isEmpty())
            .sorted(Comparator.comparingInt(text -> -text.length()))
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    names =
        Pattern.compile(
            words.isEmpty() ? "(?!)" : "(?<!\\p{L})(?:" + words + ")(?!\\p{L})",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  private static String letter(int index) {
    return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  /** The real arms, in the order of their letters. */
  public List<Level> arms() {
    return arms;
  }

  public List<Level> letters() {
    return letters;
  }

  /** A user's text without the arms' names and codes. */
  public String hide(String text) {
    return names.matcher(text).replaceAll(HIDDEN);
  }
}
