package org.cifra.report.topic.subjects;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.topic.ByArm;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** Who was analysed, and how their first event was derived. */
public final class SubjectsTopic implements Topic {
  @WordsIn("subjects/subjects.ftl")
  interface Words extends Titled {

    record Flow(
        String title,
        String read,
        String outside,
        String afterCutoff,
        String tooLate,
        String beforeLandmark,
        String analysed,
        String incomplete,
        String modelled) {}

    record Derivation(
        String title, String stub, String recorded, String first, String ties, String note) {}

    Flow flow();

    Derivation derivation();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  private static final String FLOW = "subjects";

  @Override
  public List<Block> supplement(EndpointView view) {
    return view.endpoint().derived() ? List.of(flow(view), derivation(view)) : List.of(flow(view));
  }

  private static Table flow(EndpointView view) {
    Words.Flow words = view.words(Words.class).flow();
    List<Table.Line> lines = new ArrayList<>();
    lines.add(Table.Line.of(words.read(), totalOnly(view, Subjects.READ)));
    if (!view.endpoint().population().conditions().isEmpty()) {
      lines.add(new Table.Line(words.outside(), true, totalOnly(view, Subjects.OUTSIDE)));
    }
    if (view.plan().cutoff().isPresent()) {
      lines.add(new Table.Line(words.afterCutoff(), true, totalOnly(view, Subjects.AFTER_CUTOFF)));
    }
    if (view.endpoint().design().entry() != null) {
      lines.add(new Table.Line(words.tooLate(), true, totalOnly(view, Subjects.TOO_LATE)));
    }
    if (view.endpoint().further().landmark().isPresent()) {
      lines.add(
          new Table.Line(words.beforeLandmark(), true, totalOnly(view, Subjects.BEFORE_LANDMARK)));
    }
    lines.add(Table.Line.of(words.analysed(), ByArm.counts(view, Subjects.ANALYSED, "n")));
    if (!view.mainVariables().isEmpty() && view.ran(Hazard.CAUSE_SPECIFIC.model())) {
      lines.add(
          new Table.Line(words.incomplete(), true, ByArm.counts(view, Subjects.LEFT_OUT, "n")));
      lines.add(Table.Line.of(words.modelled(), ByArm.counts(view, Subjects.IN_MAIN_MODEL, "n")));
    }
    return new Table(
        Captions.of(view, FLOW, words.title()),
        "",
        view.armsAndTotal().stream().map(arm -> Table.Column.of(arm.label())).toList(),
        List.of(new Table.Group("", lines)),
        List.of());
  }

  private static List<Cell> totalOnly(EndpointView view, Key key) {
    return ByArm.cells(
        view,
        key,
        inArm -> inArm.equals(key) ? Cell.count(view.results().number(key, "n")) : Cell.EMPTY);
  }

  private static Table derivation(EndpointView view) {
    Words.Derivation words = view.words(Words.class).derivation();
    List<Table.Line> lines = new ArrayList<>();
    for (Cause cause : view.endpoint().causes()) {
      Key key = Subjects.DERIVATION.cause(cause);
      lines.add(
          Table.Line.of(
              cause.label(),
              Stream.of("recorded", "first", "ties-won")
                  .map(statistic -> Cell.count(view.results().number(key, statistic)))
                  .toList()));
    }
    return new Table(
        Captions.of(view, "derivation", words.title()),
        words.stub(),
        Tables.columns("", words.recorded(), words.first(), words.ties()),
        List.of(new Table.Group("", lines)),
        List.of(words.note()));
  }

  @Override
  public List<Block> overview(ReportView report) {
    return List.of(FlowFigure.of(report));
  }
}
