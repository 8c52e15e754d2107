package org.cifra.analysis.checks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Estimate;

/** The subjects who move the treatment's log ratio most (dfbeta), in either main model. */
public final class Influence implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("dfbeta");

  /** An influential subject. */
  public record Subject(String name, Level arm, Optional<Cause> outcome) {}

  /** The most influential first. */
  public record Ranking(List<Subject> subjects) {}

  public static Key key(Cause cause, Term term) {
    return Key.of(NAME).cause(cause).term(term);
  }

  public static Key key(Cause cause, Term term, Subject subject) {
    return key(cause, term).within("subject=" + subject.name());
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean namesSubjects() {
    return true;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.treatment().isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    DesignMatrix design = models.design(ModelSpec.main(set).orElseThrow());
    models.forEachCause(design, cause -> of(set, models, design, cause)).forEach(results::putAll);
  }

  private static Results of(AnalysisSet set, Models models, DesignMatrix design, Cause cause) {
    ModelSpec main = ModelSpec.main(set).orElseThrow();
    Results results = new Results();
    Map<Hazard, double[][]> dfbeta = new EnumMap<>(Hazard.class);
    Hazard.of(set)
        .forEach(
            hazard ->
                dfbeta.put(
                    hazard,
                    models
                        .regression(hazard, design, cause)
                        .influence(
                            models.fit(hazard, main, cause).fit(), set.comparisons().size())));
    for (Term term : set.comparisons()) {
      int column = design.terms().indexOf(term);
      Function<Hazard, Estimate> coefficient =
          hazard -> models.fit(hazard, main, cause).effect(term).coefficient();
      double[] size = new double[design.subjects().size()];
      for (Hazard hazard : Hazard.of(set)) {
        if (coefficient.apply(hazard).exists()) {
          raiseTo(size, requireNonNull(dfbeta.get(hazard))[column]);
        }
      }
      List<Subject> ranked = new ArrayList<>();
      for (int i :
          largest(
              size,
              set.arms().size() > 2 ? 3 : 5,
              subject -> set.name(design.subjects(), subject))) {
        Subject subject = subject(set, design.subjects(), i);
        ranked.add(subject);
        results.put(key(cause, term, subject), "time", design.subjects().outcomes().time()[i]);
        for (Hazard hazard : Hazard.of(set)) {
          double own = requireNonNull(dfbeta.get(hazard))[column][i];
          results.put(
              key(cause, term, subject).variant(hazard.model().keyword()),
              "dfbeta",
              coefficient.apply(hazard).map(unused -> own));
        }
      }
      results.putForPlot(key(cause, term), new Ranking(ranked));
    }
    return results;
  }

  /** Sizes are rounded, so that like subjects are ranked by name and not by rounding error. */
  private static void raiseTo(double[] size, double[] dfbeta) {
    for (int i = 0; i < size.length; i++) {
      double own = (float) Math.abs(dfbeta[i]);
      if (own > size[i]) {
        size[i] = own;
      }
    }
  }

  private static List<Integer> largest(double[] size, int count, IntFunction<String> name) {
    double[] top = new double[count];
    for (double own : size) {
      if (own > top[0]) {
        top[0] = own;
        Arrays.sort(top);
      }
    }
    double least = top[0];
    return IntStream.range(0, size.length)
        .filter(i -> size[i] > 0 && size[i] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble((Integer i) -> -size[i]).thenComparing(name::apply))
        .limit(count)
        .toList();
  }

  private static Subject subject(AnalysisSet set, Cohort cohort, int i) {
    int cause = cohort.outcomes().cause()[i];
    return new Subject(
        set.name(cohort, i),
        set.arms().get(cohort.levels(set.treatment().orElseThrow())[i]),
        set.causes().stream().filter(one -> one.number() == cause).findFirst());
  }
}
