package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.dependence.WorstCases;
import org.cifra.analysis.hazards.WeightsByArm;
import org.cifra.analysis.incidence.AdjustedContrasts;
import org.cifra.analysis.incidence.MeanTimeLost;
import org.cifra.analysis.incidence.PepeMoriTest;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.incidence.AbsoluteEffectsTopic;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.compare.RiskContrast;

/** What each method says of the treatment, for every cause, in one table. */
final class MethodComparison {
  @WordsIn("comparison.ftl")
  interface Words {
    record Headings(String title, String stub, String estimate, String note) {}

    Headings table();

    String method(String name, double t);
  }

  /** A method's estimate and p-value, under a key that lacks only the cause and the term. */
  private record Method(String name, Key key, Function<Key, Cell> estimate) {}

  private MethodComparison() {}

  static List<Block> of(EndpointView view) {
    if (view.treatment().isEmpty()) {
      return List.of();
    }
    Words said = view.words(Words.class);
    Words.Headings words = said.table();
    Results results = view.results();
    List<Table.Group> groups = new ArrayList<>();
    for (Term term : view.comparisons()) {
      List<Table.Line> lines = new ArrayList<>();
      for (Method method : methods(view)) {
        List<Key> keys =
            view.causes().stream().map(cause -> method.key.cause(cause).term(term)).toList();
        if (results.has(keys.get(0), "p")) {
          lines.add(
              Table.Line.of(
                  said.method(method.name, method.key.time().orElse(0)),
                  keys.stream()
                      .flatMap(
                          key ->
                              Stream.of(
                                  method.estimate.apply(key), Cell.p(results.number(key, "p"))))
                      .toList()));
        }
      }
      groups.add(new Table.Group(view.terms().versus(term), lines));
    }
    return List.of(
        new Table(
            Captions.of(view, "methods-compared", words.title()),
            words.stub(),
            view.causes().stream()
                .flatMap(
                    cause ->
                        Tables.columns(cause.label(), words.estimate(), view.terms().labels().p())
                            .stream())
                .toList(),
            groups,
            List.of(words.note())));
  }

  private static List<Method> methods(EndpointView view) {
    Results results = view.results();
    Function<Key, Cell> ratio = key -> Cell.ratio(results.effect(key));
    Function<Key, Cell> points = key -> Cell.points(results.interval(key), List.of());
    Function<Key, Cell> test = key -> Cell.EMPTY;
    double t = view.lastKnownTimepoint();
    List<Method> methods = new ArrayList<>();
    for (Hazard hazard : Hazard.of(view)) {
      Stream.of("adjusted", "unadjusted")
          .forEach(
              variant ->
                  methods.add(
                      new Method(
                          hazard.model().keyword() + " " + variant,
                          Key.of(hazard.model()).variant(variant),
                          ratio)));
      methods.add(new Method(hazard.armTest().keyword(), Key.of(hazard.armTest()), test));
    }
    methods.addAll(
        List.of(
            new Method("weights-by-arm", WeightsByArm.KEY, ratio),
            new Method("difference", RiskContrasts.key(RiskContrast.DIFFERENCE).at(t), points),
            new Method("adjusted-difference", AdjustedContrasts.DIFFERENCE.at(t), points),
            new Method(
                "rmtl",
                MeanTimeLost.KEY.at(view.times().lastTimepoint()),
                key -> Cell.signed(results.interval(key), AbsoluteEffectsTopic.lostFormat(view))),
            new Method("pepe-mori", PepeMoriTest.KEY, test),
            new Method("all-fail", WorstCases.ALL_FAIL, ratio),
            new Method("none-fail", WorstCases.NONE_FAIL, ratio)));
    return methods;
  }
}
