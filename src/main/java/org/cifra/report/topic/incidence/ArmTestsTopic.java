package org.cifra.report.topic.incidence;

import java.util.List;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.report.document.Block;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;

/** The log-rank test beside Gray's test. */
public final class ArmTestsTopic implements Topic {
  @WordsIn("incidence/tests.ftl")
  interface Words extends Skippable {
    Text methods(List<Hazard> hazards);

    String heading(Hazard hazard);

    TableWords table(List<Hazard> hazards);
  }

  private static final String TABLE = "arm-tests";

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    return List.of(
        endpoints
            .get(0)
            .words(Words.class)
            .methods(
                endpoints.stream()
                    .flatMap(view -> view.tested().stream())
                    .distinct()
                    .sorted()
                    .toList()));
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    Words words = view.words(Words.class);
    TableWords table = words.table(view.tested());
    return List.of(
        new Table(
            Captions.of(view, TABLE, table.title(), Subjects.IN_TESTS),
            table.stub(),
            Tables.testColumns(view, view.tested().stream().map(words::heading)),
            Tables.testsOfArms(
                view, view.tested().stream().map(hazard -> Key.of(hazard.armTest())).toList()),
            List.of(table.note())));
  }
}
