package org.cifra.report.topic.hazards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.LunnMcNeil;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.TermLine;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** Whether the effects differ between the causes. */
public final class LunnMcNeilTopic implements Topic {
  @WordsIn("hazards/lunn-mcneil.ftl")
  interface Words extends Skippable, Described {
    record Contrast(Cause cause, Term term, Direction direction) {}

    record Effects(
        String title,
        String common,
        String csHr,
        String sHr,
        String contrast,
        String proportional,
        String primary,
        String note) {}

    record Tests(
        String title,
        String stub,
        String sameEffect,
        String allTerms,
        String proportional,
        String score,
        String note) {}

    Text finding(
        boolean tested, boolean differs, String p, List<Contrast> clear, List<String> tables);

    Effects effects();

    Tests tests();

    String wald(Variable variable);
  }

  private static final String EFFECTS = "lunn-mcneil";
  private static final String TESTS = "lunn-mcneil-tests";

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    if (view.treatment().isEmpty()) {
      return List.of();
    }
    Estimate p = view.results().test(LunnMcNeil.CONTRAST.term(view.treatment().get())).p();
    List<Words.Contrast> clear = new ArrayList<>();
    for (Cause cause : view.causes().subList(1, view.causes().size())) {
      for (Term term : view.comparisons()) {
        Direction direction =
            Direction.of(view.results().effect(LunnMcNeil.CONTRAST.cause(cause).term(term)));
        if (direction.clear()) {
          clear.add(new Words.Contrast(cause, term, direction));
        }
      }
    }
    return List.of(
        new Block.Paragraph(
            view.words(Words.class)
                .finding(
                    p.exists(),
                    p.orNaN() < view.confidence().alpha(),
                    Display.of(p, Display::pEquals),
                    clear,
                    List.of(Captions.id(view, EFFECTS), Captions.id(view, TESTS)))));
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    return List.of(effects(view), tests(view));
  }

  private static Table effects(EndpointView view) {
    Results results = view.results();
    Words.Effects words = view.words(Words.class).effects();
    List<Table.Group> groups =
        new ArrayList<>(
            Tables.byCause(
                view,
                cause ->
                    TermLine.table(view, view.mainVariables(), term -> cells(view, cause, term))));
    groups.add(
        new Table.Group(
            words.common(),
            TermLine.table(
                view,
                view.mainVariables(),
                term ->
                    List.of(
                        Cell.ratio(results.effect(LunnMcNeil.COMMON.term(term))),
                        Cell.EMPTY,
                        Cell.EMPTY,
                        Cell.EMPTY))));
    return new Table(
        Captions.of(view, EFFECTS, words.title(), Subjects.IN_MAIN_MODEL),
        view.terms().labels().term(),
        Tables.columns("", words.csHr(), words.sHr(), words.contrast(), words.proportional()),
        groups,
        List.of(words.note()));
  }

  private static List<Cell> cells(EndpointView view, Cause cause, Term term) {
    Function<Key, Cell> ratio =
        key -> Cell.ratio(view.results().effect(key.cause(cause).term(term)));
    return List.of(
        ratio.apply(LunnMcNeil.BY_CAUSE),
        Cell.ratio(ModelsTopic.mainEffect(view, Hazard.SUBDISTRIBUTION, cause, term)),
        cause.equals(view.endpoint().primary())
            ? new Cell("1", " " + view.words(Words.class).effects().primary(), "")
            : ratio.apply(LunnMcNeil.CONTRAST),
        ratio.apply(LunnMcNeil.UNSTRATIFIED));
  }

  private static Table tests(EndpointView view) {
    Words.Tests words = view.words(Words.class).tests();
    BiFunction<String, Key, Table.Line> line =
        (label, key) -> Table.Line.of(label, Tables.testCells(Stream.of(view.results().test(key))));
    List<Table.Line> effects = new ArrayList<>();
    view.mainVariables()
        .forEach(
            variable ->
                effects.add(
                    line.apply(
                        view.words(Words.class).wald(variable),
                        LunnMcNeil.CONTRAST.term(variable))));
    effects.add(line.apply(words.allTerms(), LunnMcNeil.COMMON));
    return new Table(
        Captions.of(view, TESTS, words.title(), Subjects.IN_MAIN_MODEL),
        words.stub(),
        Tables.testColumns(view, Stream.of("")),
        List.of(
            new Table.Group(words.sameEffect(), effects),
            new Table.Group(
                words.proportional(), List.of(line.apply(words.score(), LunnMcNeil.UNSTRATIFIED)))),
        List.of(words.note()));
  }
}
