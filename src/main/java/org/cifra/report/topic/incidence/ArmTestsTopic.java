package org.cifra.report.topic.incidence;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Block;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.CauseInArm;
import org.cifra.report.topic.Direction;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** The log-rank test beside Gray's test. */
public final class ArmTestsTopic implements Topic {
  @WordsIn("incidence/tests.ftl")
  interface Words extends Skippable {
    Text methods(List<Hazard> hazards);

    String heading(Hazard hazard);

    TableWords table(List<Hazard> hazards);

    Text disagreement(List<CauseInArm> cases, List<String> tables);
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
  public List<Block> body(EndpointView view) {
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

  /** The summary sets a test beside a ratio; the reader should hear when they disagree. */
  @Override
  public List<Text> cautions(EndpointView view) {
    List<CauseInArm> cases = new ArrayList<>();
    for (Cause cause : view.causes()) {
      for (Term term : view.comparisons()) {
        if (view.tested().stream().anyMatch(hazard -> disagree(view, hazard, cause, term))) {
          cases.add(new CauseInArm(cause, term));
        }
      }
    }
    return cases.isEmpty()
        ? List.of()
        : List.of(
            view.words(Words.class)
                .disagreement(
                    cases, List.of(Captions.id(view, TABLE), ModelsTopic.mainTable(view))));
  }

  private static boolean disagree(EndpointView view, Hazard hazard, Cause cause, Term term) {
    Estimate p = view.results().test(Key.of(hazard.armTest()).cause(cause).term(term)).p();
    Direction ratio = Direction.of(ModelsTopic.mainEffect(view, hazard, cause, term));
    return p.exists()
        && ratio != Direction.NOT_ESTIMABLE
        && ratio.clear() != (p.orNaN() < view.confidence().alpha());
  }
}
