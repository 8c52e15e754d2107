package org.cifra.data.load;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Layout;
import org.cifra.data.table.Table;
import org.cifra.input.Encodings;
import org.cifra.input.Faults;
import org.cifra.input.Place;
import org.cifra.plan.source.DataSource;

/**
 * Finds the encoding in which a file would have the plan's words, when it has not as it was read.
 */
final class WrongEncoding {
  private static final List<String> LIKELY =
      List.of(
          "UTF-8",
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "windows-874",
          "Shift_JIS",
          "GB18030",
          "Big5",
          "EUC-KR",
          "EUC-JP",
          "MacRoman",
          "ISO-8859-2",
          "ISO-8859-5",
          "ISO-8859-7",
          "ISO-8859-15",
          "KOI8-R",
          "IBM850",
          "IBM866",
          "x-MacCyrillic",
          "x-MacCentralEurope");

  private WrongEncoding() {}

  /**
   * The words are the plan's column names and codes. Garbled text is never shown: it helps nobody.
   */
  static void check(Table table, DataSource source, List<String> words, Faults faults) {
    List<String> foreign = words.stream().filter(WrongEncoding::foreign).toList();
    if (foreign.isEmpty()) {
      return;
    }
    Codes held =
        new Codes(
            Stream.concat(
                    table.header().stream(),
                    table.columns().stream().flatMap(column -> column.cells().texts().stream()))
                .filter(text -> foreign(text))
                .map(Codes::spelling)
                .distinct()
                .toList());
    List<String> absent = foreign.stream().filter(word -> held.find(word) == Codes.NONE).toList();
    String read = table.layout().encoding();
    Charset used = read.isEmpty() ? Encodings.WINDOWS : Charset.forName(read);
    String name = table.file().name();
    Optional<String> better =
        best(absent, held, (word, other) -> new String(word.getBytes(other), used));
    if (better.isPresent() && table.layout().kind() != Layout.Kind.WORKBOOK) {
      faults.add(
          source.place(),
          name
              + " was read in the encoding "
              + used.name()
              + ", and so lacks words of the plan that it has in "
              + better.get()
              + ". Name that beside this \"file\", as in: encoding: "
              + better.get());
    } else if (best(
            absent, held, (word, other) -> new String(word.getBytes(other), Encodings.WINDOWS))
        .isPresent()) {
      faults.add(
          source.place(),
          name
              + " has words of the plan only in a garbled form: it was once opened in the wrong"
              + " encoding, and saved like that. No \"encoding\" can undo this. Export it again"
              + " from its source.");
    } else if (best(
            absent, held, (word, other) -> new String(word.getBytes(Encodings.WINDOWS), other))
        .isPresent()) {
      faults.add(
          Place.of(source.place().file()),
          "the plan was saved in an encoding that Cifra cannot tell, so its words do not match"
              + " those of "
              + name
              + ". Save the plan as UTF-8.");
    }
  }

  /** The encoding under which most of the words turn into something that the file holds. */
  private static Optional<String> best(
      List<String> words, Codes held, BiFunction<String, Charset, String> garbled) {
    Optional<String> best = Optional.empty();
    long most = 0;
    for (String name : LIKELY) {
      long found =
          Encodings.named(name).stream()
              .flatMap(
                  other ->
                      words.stream()
                          .filter(
                              word ->
                                  Stream.of(
                                          word,
                                          word.toUpperCase(Locale.ROOT),
                                          word.toLowerCase(Locale.ROOT))
                                      .anyMatch(
                                          form ->
                                              held.find(
                                                      RawCell.of(garbled.apply(form, other)).text())
                                                  != Codes.NONE)))
              .count();
      best = found > most ? Optional.of(name) : best;
      most = Math.max(most, found);
    }
    return best;
  }

  private static boolean foreign(String text) {
    return text.chars().anyMatch(c -> c > '~');
  }
}
