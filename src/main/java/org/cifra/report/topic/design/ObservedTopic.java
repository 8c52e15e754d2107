package org.cifra.report.topic.design;

import java.util.List;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.report.document.Block;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** What the design assumed, beside what the trial shows. */
public final class ObservedTopic implements Topic {
  @WordsIn("design/observed.ftl")
  interface Words extends Skippable {
    record Labels(
        String title,
        String observed,
        String assumed,
        String subjects,
        String share,
        String events,
        String chance,
        String interest,
        String competing,
        String note) {}

    Labels table(TimeUnit unit);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> body(EndpointView view) {
    return List.of(ObservedTable.of(view));
  }
}
