package org.cifra.catalogue;

import static org.cifra.analysis.run.Step.Target.SAFETY;
import static org.cifra.analysis.run.Step.Target.VARIANT;
import static org.cifra.catalogue.Line.always;
import static org.cifra.catalogue.Line.optional;
import static org.cifra.report.topic.Placed.Where.ADVERSE_EVENTS;
import static org.cifra.report.topic.Placed.Where.ANSWER;
import static org.cifra.report.topic.Placed.Where.CHECKS;
import static org.cifra.report.topic.Placed.Where.OWN_SECTION;
import static org.cifra.report.topic.Placed.Where.RESULTS;
import static org.cifra.report.topic.Placed.Where.SUBJECTS;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.checks.Cautions;
import org.cifra.analysis.checks.Influence;
import org.cifra.analysis.checks.ModelChecks;
import org.cifra.analysis.checks.ResidualTests;
import org.cifra.analysis.dependence.CopulaRisks;
import org.cifra.analysis.dependence.Fractions;
import org.cifra.analysis.dependence.PetersonBounds;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.dependence.WorstCases;
import org.cifra.analysis.design.DesignAgainstData;
import org.cifra.analysis.hazards.CensoringComplete;
import org.cifra.analysis.hazards.HazardRatios;
import org.cifra.analysis.hazards.LunnMcNeil;
import org.cifra.analysis.hazards.ObservedExpected;
import org.cifra.analysis.hazards.TimeDependent;
import org.cifra.analysis.hazards.TimeVaryingEffects;
import org.cifra.analysis.hazards.WeightsByArm;
import org.cifra.analysis.hypotheses.Decisions;
import org.cifra.analysis.hypotheses.HypothesisTests;
import org.cifra.analysis.incidence.AdjustedContrasts;
import org.cifra.analysis.incidence.ArmTest;
import org.cifra.analysis.incidence.ConditionalRisk;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.EventFreeSurvival;
import org.cifra.analysis.incidence.MeanTimeLost;
import org.cifra.analysis.incidence.OneMinusKaplanMeier;
import org.cifra.analysis.incidence.PepeMoriTest;
import org.cifra.analysis.incidence.Predictions;
import org.cifra.analysis.incidence.Quantiles;
import org.cifra.analysis.incidence.Rates;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.incidence.RiskSetSizes;
import org.cifra.analysis.interim.Conduct;
import org.cifra.analysis.interim.Monitoring;
import org.cifra.analysis.interim.Projection;
import org.cifra.analysis.run.Audiences;
import org.cifra.analysis.run.Schedule;
import org.cifra.analysis.run.Step;
import org.cifra.analysis.safety.AdverseEventRisks;
import org.cifra.analysis.subgroups.Interaction;
import org.cifra.analysis.subgroups.Subgroups;
import org.cifra.analysis.subjects.Baseline;
import org.cifra.analysis.subjects.FollowUp;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.AnalysisNames;
import org.cifra.report.topic.Placed;
import org.cifra.report.topic.checks.CautionsTopic;
import org.cifra.report.topic.checks.InfluenceTopic;
import org.cifra.report.topic.checks.ModelChecksTopic;
import org.cifra.report.topic.checks.ResidualTestsTopic;
import org.cifra.report.topic.dependence.NetRiskTopic;
import org.cifra.report.topic.dependence.TippingTopic;
import org.cifra.report.topic.dependence.WorstCasesTopic;
import org.cifra.report.topic.design.ObservedTopic;
import org.cifra.report.topic.hazards.LunnMcNeilTopic;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.hazards.ObservedExpectedTopic;
import org.cifra.report.topic.hazards.OtherModelsTopic;
import org.cifra.report.topic.hazards.TimeVaryingTopic;
import org.cifra.report.topic.hypotheses.HypothesesTopic;
import org.cifra.report.topic.incidence.AbsoluteEffectsTopic;
import org.cifra.report.topic.incidence.AdjustedRisksTopic;
import org.cifra.report.topic.incidence.ArmTestsTopic;
import org.cifra.report.topic.incidence.IncidenceTopic;
import org.cifra.report.topic.incidence.PredictionsTopic;
import org.cifra.report.topic.incidence.QuantilesTopic;
import org.cifra.report.topic.incidence.RatesTopic;
import org.cifra.report.topic.incidence.RiskMeasuresTopic;
import org.cifra.report.topic.incidence.RiskSetsTopic;
import org.cifra.report.topic.interim.MonitoringTopic;
import org.cifra.report.topic.safety.SafetyTopic;
import org.cifra.report.topic.subgroups.SubgroupsTopic;
import org.cifra.report.topic.subjects.BaselineTopic;
import org.cifra.report.topic.subjects.FollowUpTopic;
import org.cifra.report.topic.subjects.SubjectsTopic;

/**
 * Every analysis, in the report's order. What is run and when, what a plan may skip, and the
 * outline all follow from these lines.
 */
public final class Catalogue {
  /** An open report has these too, of all arms together. */
  private static final List<Line> DESCRIPTION =
      List.of(
          always(new Subjects()).alsoOf(VARIANT, SAFETY).shownBy(new SubjectsTopic(), SUBJECTS),
          optional(new Baseline()).alsoOf(SAFETY).shownBy(new BaselineTopic(), SUBJECTS),
          optional(new FollowUp()).alsoOf(SAFETY).shownBy(new FollowUpTopic(), SUBJECTS),
          always(new AdverseEventRisks())
              .alsoOf(SAFETY)
              .shownBy(new SafetyTopic(), ADVERSE_EVENTS));

  private static final List<Line> OPEN_ONLY =
      List.of(always(new Conduct()).alsoOf(VARIANT), always(new Projection()).alsoOf(VARIANT));

  private static final List<Line> BY_ARM =
      List.of(
          always(new HypothesisTests()).alsoOf(VARIANT).shownBy(new HypothesesTopic(), ANSWER),
          always(new Decisions())
              .alsoOf(VARIANT)
              .needs(HypothesisTests.class)
              .shownBy(HypothesesTopic.class),
          always(new Monitoring()).alsoOf(VARIANT).shownBy(new MonitoringTopic(), RESULTS),
          always(new Curves()).alsoOf(VARIANT).shownBy(new IncidenceTopic(), RESULTS),
          optional(new EventFreeSurvival()).alsoOf(VARIANT).shownBy(IncidenceTopic.class),
          optional(new Rates()).alsoOf(VARIANT).shownBy(new RatesTopic(), RESULTS),
          optional(new Quantiles()).shownBy(new QuantilesTopic(), RESULTS),
          optional(new ArmTest(Hazard.CAUSE_SPECIFIC))
              .alsoOf(VARIANT)
              .shownBy(new ArmTestsTopic(), RESULTS),
          optional(new ArmTest(Hazard.SUBDISTRIBUTION))
              .alsoOf(VARIANT)
              .shownBy(ArmTestsTopic.class),
          always(new HazardRatios()).alsoOf(VARIANT).shownBy(new ModelsTopic(), RESULTS),
          always(new WeightsByArm()).shownBy(ModelsTopic.class),
          optional(new ModelChecks(Hazard.CAUSE_SPECIFIC)).shownBy(new ModelChecksTopic(), CHECKS),
          optional(new ModelChecks(Hazard.SUBDISTRIBUTION)).shownBy(ModelChecksTopic.class),
          optional(new ResidualTests()).shownBy(new ResidualTestsTopic(), CHECKS),
          optional(new Influence()).shownBy(new InfluenceTopic(), CHECKS),
          always(new TimeDependent()).shownBy(new OtherModelsTopic(), RESULTS),
          always(new CensoringComplete()).shownBy(OtherModelsTopic.class),
          optional(new LunnMcNeil()).shownBy(new LunnMcNeilTopic(), RESULTS),
          optional(new RiskContrasts())
              .needs(Curves.class)
              .shownBy(new AbsoluteEffectsTopic(), RESULTS),
          optional(new MeanTimeLost()).needs(Curves.class).shownBy(AbsoluteEffectsTopic.class),
          optional(new Predictions())
              .uses(List.of(TimeVaryingEffects.class))
              .shownBy(new PredictionsTopic(), RESULTS),
          always(new AdjustedContrasts())
              .needs(Predictions.class)
              .needs(RiskContrasts.class)
              .shownBy(new AdjustedRisksTopic(), RESULTS),
          always(new ObservedExpected()).shownBy(new ObservedExpectedTopic(), RESULTS),
          always(new Subgroups()).shownBy(new SubgroupsTopic(), RESULTS),
          optional(new Interaction()).shownBy(SubgroupsTopic.class),
          optional(new WorstCases()).shownBy(new WorstCasesTopic(), RESULTS),
          always(new Fractions()).needs(WorstCases.class).shownBy(WorstCasesTopic.class),
          optional(TippingPoints.COMPETING)
              .shownBy(new TippingTopic(TippingPoints.COMPETING), RESULTS),
          optional(TippingPoints.CENSORING)
              .shownBy(new TippingTopic(TippingPoints.CENSORING), RESULTS),
          optional(new PetersonBounds()).needs(Curves.class).shownBy(new NetRiskTopic(), RESULTS),
          optional(new CopulaRisks()).needs(Curves.class).shownBy(NetRiskTopic.class),
          optional(new OneMinusKaplanMeier()).shownBy(new RiskMeasuresTopic(), RESULTS),
          optional(new ConditionalRisk()).shownBy(RiskMeasuresTopic.class),
          optional(new PepeMoriTest()).shownBy(RiskMeasuresTopic.class),
          optional(new TimeVaryingEffects()).shownBy(new TimeVaryingTopic(), RESULTS),
          optional(new RiskSetSizes()).shownBy(new RiskSetsTopic(), RESULTS),
          always(new Cautions())
              .uses(
                  List.of(
                      ArmTest.class,
                      HazardRatios.class,
                      WeightsByArm.class,
                      ModelChecks.class,
                      ResidualTests.class,
                      Interaction.class,
                      WorstCases.class,
                      TippingPoints.class,
                      Predictions.class))
              .needs(Curves.class)
              .shownBy(new CautionsTopic(), CHECKS),
          always(new DesignAgainstData())
              .alsoOf(VARIANT)
              .shownBy(new ObservedTopic(), OWN_SECTION));

  private Catalogue() {}

  public static AnalysisNames names() {
    List<Step> steps = steps(List.of(DESCRIPTION, BY_ARM, OPEN_ONLY));
    List<AnalysisName> skippable =
        steps.stream().filter(Step::skippable).map(step -> step.analysis().name()).toList();
    return new AnalysisNames(
        skippable,
        steps.stream()
            .map(Step::analysis)
            .flatMap(
                analysis ->
                    Stream.concat(Stream.of(analysis.name()), analysis.otherNames().stream()))
            .filter(name -> !skippable.contains(name))
            .distinct()
            .toList());
  }

  public static Audiences audiences() {
    return new Audiences(
        new Schedule(steps(List.of(DESCRIPTION, OPEN_ONLY))),
        new Schedule(steps(List.of(DESCRIPTION, BY_ARM))));
  }

  /** Each with the analysis of its own line, and those of the lines that share it. */
  public static List<Placed> topics() {
    List<Line> lines = Stream.concat(DESCRIPTION.stream(), BY_ARM.stream()).toList();
    return lines.stream()
        .map(Line::topic)
        .filter(Objects::nonNull)
        .map(
            own ->
                new Placed(
                    own.topic(),
                    own.where(),
                    Stream.concat(
                            own.analyses().stream(),
                            lines.stream()
                                .filter(line -> own.topic().getClass().equals(line.sharedTopic()))
                                .map(line -> line.step().analysis()))
                        .toList()))
        .toList();
  }

  private static List<Step> steps(List<List<Line>> lines) {
    return lines.stream().flatMap(List::stream).map(Line::step).toList();
  }
}
