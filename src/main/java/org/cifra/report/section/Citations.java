package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ReportView;
import org.cifra.report.words.WordsIn;

/** Numbers the papers in the order in which the methods cite them, and lists them. */
final class Citations {
  @WordsIn("references.ftl")
  interface Words {
    String title();

    String mark(List<Integer> numbers);

    Text reference(int number, String key);
  }

  private final Words words;
  private final List<String> cited = new ArrayList<>();

  Citations(ReportView report) {
    words = report.words(Words.class);
  }

  Text numbered(Text text) {
    return new Text(
        text.spans().stream()
            .map(
                span ->
                    span.style() == Text.Style.CITATION
                        ? new Text.Span(
                            Text.Style.PLAIN,
                            words.mark(
                                Stream.of(span.text().split(" "))
                                    .map(this::number)
                                    .sorted()
                                    .toList()))
                        : span)
            .toList());
  }

  private int number(String key) {
    if (!cited.contains(key)) {
      cited.add(key);
    }
    return cited.indexOf(key) + 1;
  }

  List<Block> references() {
    return cited.isEmpty()
        ? List.of()
        : List.of(
            new Block.Bullets(
                words.title(),
                cited.stream().map(key -> words.reference(number(key), key)).toList(),
                false));
  }
}
