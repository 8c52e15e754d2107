package org.cifra.report.topic.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Block;
import org.cifra.report.document.Display;
import org.cifra.report.document.Section;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Words;

/** The sample size, in words that can go into a protocol. */
public final class DesignReport {
  /**
   * A simulated power is worth a caution if it is further than this from the formula's, and than
   * chance explains.
   */
  private static final double NOTABLE = 0.02;

  private final Results results;
  private final TrialDesign design;

  private DesignReport(Results results, TrialDesign design) {
    this.results = results;
    this.design = design;
  }

  /** None if the plan has no design. */
  public static List<Section.Part> of(TrialResults trialResults) {
    TrialDesign design = trialResults.plan().design();
    if (design == null) {
      return List.of();
    }
    DesignReport report = new DesignReport(trialResults.design(), design);
    DesignTables tables = new DesignTables(trialResults);
    DesignFigures figures = new DesignFigures(trialResults.design(), design);
    List<Block> size = new ArrayList<>(design.scenarios().stream().map(report::statement).toList());
    size.add(Block.Bullets.cautions(cautions(trialResults)));
    size.add(tables.sizes());
    tables.correction().ifPresent(size::add);
    return List.of(
        new Section.Part("Events and subjects", false, size),
        new Section.Part("Assumptions", false, List.of(tables.assumptions(), figures.incidence())),
        new Section.Part("Power", false, List.of(tables.power(), figures.power())),
        new Section.Part(
            "Methods of the design", false, report.methods(trialResults.plan().methods().seed())));
  }

  public static List<Text> cautions(TrialResults trialResults) {
    TrialDesign design = requireNonNull(trialResults.plan().design());
    return design.scenarios().stream()
        .map(new DesignReport(trialResults.design(), design)::cautions)
        .flatMap(List::stream)
        .toList();
  }

  private String shown(Key key, String statistic, DoubleFunction<String> format) {
    return Display.of(results.number(key, statistic), format);
  }

  private static String name(Hazard hazard) {
    return hazard == Hazard.CAUSE_SPECIFIC ? "cause-specific" : "subdistribution";
  }

  private Block statement(Scenario scenario) {
    Key key = Sizing.key(scenario);
    String aim =
        "a "
            + name(Sizing.own(scenario))
            + " hazard ratio of "
            + Decimals.plain(scenario.ratio())
            + " at a two-sided level of "
            + Decimals.plain(scenario.alpha())
            + ", with "
            + Display.level(scenario.allocation())
            + " of the subjects in the experimental arm"
            + (scenario.correlation() == 0
                ? ""
                : " and adjustment for a covariate whose correlation with the arm is "
                    + Decimals.plain(scenario.correlation()));
    String chance =
        "A subject has a "
            + shown(key, "event-probability", Display::percent)
            + "% chance of being seen to have the event";
    String needed = Words.count(results.number(key, "events"), "event");
    String subjects = Words.count(results.number(key, "subjects"), "subject");
    String target = Display.level(scenario.power()) + " power";
    return new Block.Paragraph(
        Text.leadIn(
            scenario.label() + ".",
            scenario.subjects().isPresent()
                ? Words.count(results.number(key, "size"), "subject")
                    + " give "
                    + shown(key, "power", Display::chance)
                    + "% power to detect "
                    + aim
                    + ". "
                    + chance
                    + ". For "
                    + target
                    + " the trial needs "
                    + needed
                    + " and "
                    + subjects
                    + "."
                : "For "
                    + target
                    + " to detect "
                    + aim
                    + ", the trial needs "
                    + needed
                    + " of the cause of interest. "
                    + chance
                    + ", so that takes "
                    + subjects
                    + "."));
  }

  private List<Text> cautions(Scenario scenario) {
    Key key = Sizing.key(scenario);
    List<Text> cautions = new ArrayList<>();
    if (scenario.model() == Scenario.Model.CAUSE_SPECIFIC) {
      double ofHazards = StrictMath.log(results.number(key, "hazard-ratio").orNaN());
      double implied = StrictMath.log(results.number(key, "implied-ratio").orNaN());
      boolean contradicted = ofHazards * StrictMath.log(scenario.ratio()) <= 0;
      if (implied * Math.signum(StrictMath.log(scenario.ratio())) < -1e-9) {
        cautions.add(
            Text.leadIn(
                    scenario.label() + ": the two ratios point in opposite directions.",
                    "The cause-specific ratio is "
                        + shown(key, "ratio", Display::ratio)
                        + ", but the assumed hazards imply a subdistribution ratio of "
                        + shown(key, "implied-ratio", Display::ratio)
                        + (contradicted
                            ? ""
                            : ". The experimental arm would have the "
                                + (implied < 0
                                    ? "higher hazard and yet the lower"
                                    : "lower hazard and yet the higher")
                                + " incidence"))
                .see(DesignTables.SIZES));
      }
      if (!Display.ratio(StrictMath.exp(ofHazards)).equals(Display.ratio(scenario.ratio()))) {
        cautions.add(
            Text.leadIn(
                    scenario.label() + ": the incidences imply another ratio.",
                    "They give a cause-specific ratio of "
                        + shown(key, "hazard-ratio", Display::ratio)
                        + ", where the plan states "
                        + Decimals.plain(scenario.ratio())
                        + ". "
                        + (contradicted
                            ? "Check that each pair has the reference arm first"
                            : "The events follow from the stated ratio; the chance of an event, the"
                                + " subdistribution ratio and the simulation follow from the"
                                + " incidences"))
                .see(DesignTables.ASSUMPTIONS));
      }
      if (contradicted) {
        return cautions;
      }
    }
    double gap =
        results.number(key, "simulated-power").orNaN() - results.number(key, "power").orNaN();
    if (Math.abs(gap) > Math.max(NOTABLE, 3 * results.number(key, "mc-error").orNaN())) {
      cautions.add(
          Text.leadIn(
                  scenario.label()
                      + ": the simulated power is "
                      + (gap < 0 ? "lower" : "higher")
                      + " than the formula’s,",
                  shown(key, "simulated-power", Display::percent)
                      + "% against "
                      + shown(key, "power", Display::chance)
                      + "%"
                      + (gap < 0 ? ", so the trial may be too small" : ""))
              .see(DesignTables.POWER));
    }
    return cautions;
  }

  private boolean any(Scenario.Model model) {
    return design.scenarios().stream().anyMatch(scenario -> scenario.model() == model);
  }

  private List<Block> methods(long seed) {
    List<Text> paragraphs = new ArrayList<>();
    paragraphs.add(
        Text.leadIn(
            "Events.",
            "With the ratio h, the experimental arm’s share a and the correlation ρ, the events"
                + " needed are (z₁ + z₂)² / [(ln h)² a (1 − a) (1 − ρ²)], where z₁ and z₂ are the"
                + " normal quantiles of 1 − α/2 and of the power. This is Schoenfeld’s formula,"
                + " which Latouche, Porcher and Chevret extended to the subdistribution hazard. It"
                + " is an approximation, least exact for ratios far from 1 and unequal arms. The"
                + " events are rounded up and divided by the chance of an event, and the subjects"
                + " are rounded up. There is no allowance for interim looks or for subjects who"
                + " change treatment."));
    if (any(Scenario.Model.CAUSE_SPECIFIC)) {
      paragraphs.add(
          Text.leadIn(
              "Cause-specific scenarios.",
              "Every hazard is constant. Subjects enter evenly over the accrual, and all are"
                  + " followed until the common end, without loss. The implied subdistribution"
                  + " ratio is the value to which a Fine–Gray model of such a trial converges. The"
                  + " subdistribution hazards are not proportional, so it is an average over time,"
                  + " and the Fine–Gray size that follows from it is approximate."));
    }
    if (any(Scenario.Model.FINE_GRAY)) {
      paragraphs.add(
          Text.leadIn(
              "Fine–Gray scenarios.",
              "The subdistribution hazards are proportional. The chance of an event is the"
                  + " incidence in both arms together, less the share that is censored. The curves"
                  + " and the simulation need more than the formula does: they take the reference"
                  + " arm’s event times and the censoring times to be exponential, and give a"
                  + " competing event to everyone who never has the cause."));
    }
    paragraphs.add(
        Text.leadIn(
            "Simulation.",
            "Each scenario’s trial is drawn many times, and tested as the real one will be: by the"
                + " log-rank test and Gray’s test or, with a correlated covariate, by Wald’s test"
                + " in the Cox and Fine–Gray models that adjust for it. That covariate is normal"
                + " within each arm, and has no effect of its own. Only a significant result in the"
                + " direction of the ratio counts. The random seed is "
                + seed
                + "."));
    return paragraphs.stream().<Block>map(Block.Paragraph::new).toList();
  }
}
