package org.cifra.analysis.design;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Plan;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.interim.Interim;
import org.cifra.stats.Estimate;
import org.cifra.stats.Seeds;
import org.cifra.stats.Workers;
import org.cifra.stats.design.AssumedTrial;
import org.cifra.stats.design.ConstantHazards;
import org.cifra.stats.design.GroupSequential;
import org.cifra.stats.design.NullRatio;
import org.cifra.stats.design.ProportionalIncidence;
import org.cifra.stats.design.SampleSize;
import org.cifra.stats.design.SimulatedTrial;
import org.cifra.stats.interim.Spending;

/** The events, subjects and power of each scenario, by formula and by simulation. */
public final class Sizing {
  public static final AnalysisName NAME = new AnalysisName("design");

  private static final int SIMULATIONS = 2000;

  /**
   * Unless the plan says how many, large trials are simulated less often: so many subjects in all,
   * but no fewer times than the least.
   */
  private static final int SUBJECTS_IN_ALL = 10_000_000;

  private static final int FEWEST_SIMULATIONS = 100;
  private static final int LARGEST_SIMULATED = 200_000;

  private Sizing() {}

  public static Key key(Scenario scenario) {
    return Key.of(NAME).variant(scenario.id());
  }

  /**
   * The key of a scenario's size and power under one approach. That of its own model has no subset.
   */
  public static Key key(Scenario scenario, Hazard approach) {
    return approach == own(scenario)
        ? key(scenario)
        : key(scenario).within("approach=" + approach.model().keyword());
  }

  /** The key of an assumed hazard. Arm 0 is the reference, and cause 1 is of interest. */
  public static Key key(Scenario scenario, int arm, int cause) {
    return new Key(
        "",
        NAME,
        scenario.id(),
        cause == 1 ? "interest" : "competing",
        arm == 0 ? "reference" : "experimental",
        "",
        OptionalDouble.empty());
  }

  public static Hazard own(Scenario scenario) {
    return scenario.model() == Scenario.Model.FINE_GRAY
        ? Hazard.SUBDISTRIBUTION
        : Hazard.CAUSE_SPECIFIC;
  }

  /** The key of a look, counted from 0. */
  public static Key look(Scenario scenario, int look) {
    return key(scenario).within("look=" + (look + 1));
  }

  public static NullRatio ruledOut(Scenario scenario) {
    return scenario.hasMargin()
        ? NullRatio.margin(scenario.margin(), scenario.ratio())
        : NullRatio.NO_EFFECT;
  }

  public static SampleSize formula(Scenario scenario) {
    Spending spending =
        scenario.looks().spending() == Interim.Spending.POCOCK
            ? Spending.POCOCK
            : Spending.OBRIEN_FLEMING;
    return new SampleSize(
        ruledOut(scenario),
        GroupSequential.of(scenario.looks().fractions(), spending, scenario.alpha() / 2),
        scenario.allocation(),
        scenario.correlation());
  }

  public static Results of(Plan plan, Consumer<String> progress, Workers workers) {
    Results results = new Results();
    TrialDesign design = plan.design();
    if (design == null) {
      return results;
    }
    for (Scenario scenario : design.scenarios()) {
      progress.accept("Simulating scenario " + scenario.label());
      AssumedTrial assumed = assumed(scenario);
      SampleSize formula = formula(scenario);
      Key key = key(scenario);

      results.put(key, "event-probability", assumed.eventProbability());
      putSize(scenario, formula, own(scenario), scenario.ratio(), results);
      double size =
          scenario.subjects().isPresent()
              ? scenario.subjects().getAsInt()
              : results.number(key, "subjects").orNaN();
      results.put(key, "size", size);
      results.put(key, "expected-events", size * assumed.eventProbability());
      results.put(key, "inflation", formula.inflation());
      double uncorrected =
          SampleSize.roundUp(
              formula.events(scenario.ratio(), scenario.power()) / formula.inflation());
      results.put(key, "events-uncorrected", uncorrected);
      results.put(
          key,
          "subjects-uncorrected",
          SampleSize.roundUp(uncorrected / assumed.eventProbability()));
      if (assumed instanceof ConstantHazards hazards) {
        putImplied(scenario, formula, hazards, results);
      }
      if (scenario.hasLooks()) {
        putLooks(scenario, formula, results);
      }
      int trials =
          design
              .simulations()
              .orElse(
                  (int)
                      Math.max(FEWEST_SIMULATIONS, Math.min(SIMULATIONS, SUBJECTS_IN_ALL / size)));
      putPower(
          scenario,
          formula,
          assumed,
          trials,
          new Seeds(plan.methods().seed()).of("design").of(scenario.id()),
          workers,
          results);
    }
    return results;
  }

  public static AssumedTrial assumed(Scenario scenario) {
    if (scenario.risks() instanceof Scenario.Overall overall) {
      return ProportionalIncidence.of(
          scenario.ratio(), scenario.allocation(), overall.incidence(), overall.censored());
    }
    if (scenario.risks() instanceof Scenario.Hazards given) {
      double[][] hazards = {
        {given.interest(), given.competing()},
        {given.interest() * scenario.ratio(), given.competing() * given.competingRatio()}
      };
      return new ConstantHazards(
          hazards,
          scenario.allocation(),
          given.schedule().accrual(),
          given.schedule().followUp(),
          scenario.dropout());
    }
    Scenario.Incidences given = (Scenario.Incidences) scenario.risks();
    double[][] hazards =
        IntStream.range(0, 2)
            .mapToObj(
                arm ->
                    ConstantHazards.fromIncidences(
                        given.interest().get(arm), given.competing().get(arm), given.at()))
            .toArray(double[][]::new);
    return new ConstantHazards(
        hazards,
        scenario.allocation(),
        given.schedule().accrual(),
        given.schedule().followUp(),
        scenario.dropout());
  }

  private static void putImplied(
      Scenario scenario, SampleSize formula, ConstantHazards assumed, Results results) {
    Key key = key(scenario);
    double[][] hazard = assumed.hazard();
    for (int cause = 1; cause <= 2; cause++) {
      results.put(key(scenario, 0, cause), "hazard", hazard[0][cause - 1]);
      results.put(key(scenario, 1, cause), "hazard", hazard[1][cause - 1]);
    }
    results.put(key, "hazard-ratio", hazard[1][0] / hazard[0][0]);
    results.put(
        key,
        "competing-ratio",
        hazard[0][1] == 0
            ? Estimate.none("the reference arm has no competing hazard")
            : Estimate.of(hazard[1][1] / hazard[0][1]));
    double implied = assumed.subdistributionRatio();
    results.put(key, "implied-ratio", implied);
    putSize(scenario, formula, Hazard.SUBDISTRIBUTION, implied, results);
  }

  private static void putSize(
      Scenario scenario, SampleSize formula, Hazard approach, double ratio, Results results) {
    Key key = key(scenario, approach);
    double psi = results.number(key(scenario), "event-probability").orNaN();
    Estimate events =
        formula.ruledOut().distance(ratio) < 1e-9
            ? Estimate.none(
                scenario.hasMargin()
                    ? "the ratio is at or beyond the margin"
                    : "a ratio of 1 cannot be detected")
            : Estimate.of(formula.events(ratio, scenario.power()));
    results.put(key, "ratio", ratio);
    results.put(key, "events", events.map(SampleSize::roundUp));
    results.put(key, "subjects", events.map(e -> SampleSize.roundUp(SampleSize.roundUp(e) / psi)));
    results.put(key, "subjects-minimum", events.map(e -> SampleSize.roundUp(e / psi)));
  }

  private static void putLooks(Scenario scenario, SampleSize formula, Results results) {
    GroupSequential looks = formula.looks();
    results.put(key(scenario), "sequential-inflation", looks.inflation(scenario.power()));
    double[] crossed =
        looks.crossedBy(
            formula.drift(
                scenario.ratio(), results.number(key(scenario), "expected-events").orNaN()));
    double[] events = eventsAtLooks(scenario, looks, results);
    for (int look = 0; look < looks.size(); look++) {
      Key key = look(scenario, look);
      double boundary = looks.boundaries()[look];
      results.put(key, "information", looks.information()[look]);
      results.put(key, "events", events[look]);
      results.put(
          key, "alpha-spent", looks.spending().spent(looks.alpha(), looks.information()[look]));
      results.put(
          key,
          "boundary",
          Double.isFinite(boundary)
              ? Estimate.of(boundary)
              : Estimate.none("nothing is spent at so early a look"));
      results.put(key, "power", crossed[look]);
    }
  }

  /** Shares of the events needed or, if the scenario gives the subjects, of those expected. */
  private static double[] eventsAtLooks(Scenario scenario, GroupSequential looks, Results results) {
    double planned =
        Math.rint(
            results
                .number(
                    key(scenario), scenario.subjects().isPresent() ? "expected-events" : "events")
                .orNaN());
    return DoubleStream.of(looks.information())
        .map(share -> Math.max(1, SampleSize.roundUp(share * planned)))
        .toArray();
  }

  /** Like the formula, the simulation counts only what is significant in one direction. */
  private static void putPower(
      Scenario scenario,
      SampleSize formula,
      AssumedTrial assumed,
      int wanted,
      Seeds seeds,
      Workers workers,
      Results results) {
    double size = results.number(key(scenario), "size").orNaN();
    List<Hazard> approaches = Stream.of(own(scenario), Hazard.SUBDISTRIBUTION).distinct().toList();
    int trials = size > LARGEST_SIMULATED ? 0 : wanted;
    int[] events =
        DoubleStream.of(eventsAtLooks(scenario, formula.looks(), results))
            .mapToInt(count -> (int) count)
            .toArray();
    double[] ratios =
        approaches.stream()
            .mapToDouble(approach -> results.number(key(scenario, approach), "ratio").orNaN())
            .toArray();
    List<List<Hazard>> crossing =
        workers.map(
            trials,
            m -> {
              SimulatedTrial trial =
                  SimulatedTrial.draw(assumed, formula, (int) size, seeds.of(m).stream());
              return approaches.stream()
                  .filter(
                      approach ->
                          trial.crosses(
                              approach.groupTest(),
                              formula,
                              ratios[approaches.indexOf(approach)],
                              events))
                  .toList();
            });
    results.put(key(scenario), "simulations", trials);

    for (Hazard approach : approaches) {
      Key key = key(scenario, approach);
      double ratio = results.number(key, "ratio").orNaN();
      results.put(key, "power", formula.power(ratio, size * assumed.eventProbability()));
      long significant = crossing.stream().filter(crossed -> crossed.contains(approach)).count();
      Estimate power =
          trials == 0
              ? Estimate.none(
                  "a trial of more than " + LARGEST_SIMULATED + " subjects is not simulated")
              : Estimate.of((double) significant / trials);
      results.put(key, "simulated-power", power);
      results.put(key, "mc-error", power.map(p -> Math.sqrt(p * (1 - p) / trials)));
    }
  }
}
