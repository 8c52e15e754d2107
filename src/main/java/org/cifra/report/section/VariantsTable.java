package org.cifra.report.section;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Block;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.words.WordsIn;

/** An endpoint's ratios beside those of its sensitivity analyses, with a forest plot. */
final class VariantsTable {
  @WordsIn("variants.ftl")
  interface Words {
    record Headings(
        String title, String subjects, String stub, String main, String arm, String note) {}

    Headings table(boolean margins);

    String heading(Cause cause, Benefit benefit, Term it);
  }

  private VariantsTable() {}

  /** None if it has no such analyses. */
  static List<Block> of(EndpointView parent) {
    List<EndpointView> all =
        Stream.concat(Stream.of(parent), parent.report().variantsOf(parent).stream()).toList();
    if (all.size() == 1 || parent.treatment().isEmpty()) {
      return List.of();
    }
    Words said = parent.words(Words.class);
    Words.Headings words = said.table(ModelsTopic.hasMargins(parent));
    RatioColumns ratios = new RatioColumns(all);
    Map<String, Cause> causes = new LinkedHashMap<>();
    all.forEach(view -> view.causes().forEach(cause -> causes.putIfAbsent(cause.id(), cause)));
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : causes.values()) {
      for (Term term : parent.comparisons()) {
        List<Table.Line> lines = new ArrayList<>();
        for (EndpointView view : all) {
          view.causes().stream()
              .filter(own -> own.id().equals(cause.id()))
              .forEach(
                  own ->
                      lines.add(
                          ratios.line(
                              view.equals(parent) ? words.main() : view.endpoint().label(),
                              false,
                              Stream.of(requireNonNull(term.level()), view.arms().get(0))
                                  .map(arm -> Tables.eventsOfSubjects(view, own, arm))
                                  .toList(),
                              view,
                              own,
                              term,
                              ModelsTopic.margins(parent, cause, term))));
        }
        groups.add(new Table.Group(said.heading(cause, cause.benefit(), term), lines));
      }
    }
    List<Table.Column> columns =
        new ArrayList<>(
            Tables.columns(
                parent.terms().labels().eventsOfSubjects().replace("\n", ""),
                words.arm(),
                parent.arms().get(0).label()));
    columns.addAll(ratios.columns());
    return List.of(
        new Table(
            new Exhibit.Caption(
                Captions.id(parent, "variants"),
                parent.terms().captionTitle(words.title()),
                words.subjects()),
            words.stub(),
            columns,
            groups,
            List.of(words.note()),
            ratios.plotHead()));
  }
}
