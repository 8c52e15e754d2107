package org.cifra.report.section;

import java.util.List;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ReportView;
import org.cifra.report.words.PageWords;

/** The statistician's own paragraphs, marked as theirs. */
final class Commentary {
  private Commentary() {}

  static List<Block> of(ReportView report, List<String> paragraphs) {
    return paragraphs.isEmpty()
        ? List.of()
        : List.of(
            new Block.Bullets(
                report.words(PageWords.class).commentary(),
                paragraphs.stream().map(Text::of).toList(),
                false));
  }
}
