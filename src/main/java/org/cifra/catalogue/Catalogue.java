package org.cifra.catalogue;

import static org.cifra.analysis.run.Step.Target.SAFETY;
import static org.cifra.analysis.run.Step.Target.VARIANT;
import static org.cifra.catalogue.Line.always;
import static org.cifra.catalogue.Line.optional;
import static org.cifra.plan.endpoint.CohortDesign.Feature.CLUSTER;
import static org.cifra.plan.endpoint.CohortDesign.Feature.ENTRY;
import static org.cifra.plan.endpoint.CohortDesign.Feature.WEIGHTS;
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
import org.cifra.analysis.hazards.CompleteCases;
import org.cifra.analysis.hazards.HazardRatios;
import org.cifra.analysis.hazards.LunnMcNeil;
import org.cifra.analysis.hazards.ObservedExpected;
import org.cifra.analysis.hazards.Splines;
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
import org.cifra.analysis.subjects.Balance;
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
import org.cifra.report.topic.hazards.CompleteCasesTopic;
import org.cifra.report.topic.hazards.LunnMcNeilTopic;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.hazards.ObservedExpectedTopic;
import org.cifra.report.topic.hazards.OtherModelsTopic;
import org.cifra.report.topic.hazards.SplinesTopic;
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
          always(new Subjects())
              .honoursAll()
              .alsoOf(VARIANT, SAFETY)
              .shownBy(new SubjectsTopic(), SUBJECTS),
          optional(new Baseline())
              .honoursAll()
              .alsoOf(SAFETY)
              .shownBy(new BaselineTopic(), SUBJECTS),
          optional(new FollowUp())
              .honoursAll()
              .alsoOf(SAFETY)
              .shownBy(new FollowUpTopic(), SUBJECTS),
          optional(new Balance()).honoursAll().shownBy(BaselineTopic.class),
          always(new AdverseEventRisks())
              .alsoOf(SAFETY)
              .shownBy(new SafetyTopic(), ADVERSE_EVENTS));

  private static final List<Line> OPEN_ONLY =
      List.of(
          always(new Conduct()).honours(CLUSTER, WEIGHTS).alsoOf(VARIANT),
          always(new Projection()).honours(CLUSTER, WEIGHTS).alsoOf(VARIANT));

  private static final List<Line> BY_ARM =
      List.of(
          always(new HypothesisTests())
              .honoursAll()
              .alsoOf(VARIANT)
              .shownBy(new HypothesesTopic(), ANSWER),
          always(new Decisions())
              .honoursAll()
              .alsoOf(VARIANT)
              .needs(HypothesisTests.class)
              .shownBy(HypothesesTopic.class),
          always(new Monitoring())
              .honoursAll()
              .alsoOf(VARIANT)
              .shownBy(new MonitoringTopic(), RESULTS),
          always(new Curves()).honoursAll().alsoOf(VARIANT).shownBy(new IncidenceTopic(), RESULTS),
          optional(new EventFreeSurvival())
              .honoursAll()
              .alsoOf(VARIANT)
              .shownBy(IncidenceTopic.class),
          optional(new Rates()).honoursAll().alsoOf(VARIANT).shownBy(new RatesTopic(), RESULTS),
          optional(new Quantiles()).honoursAll().shownBy(new QuantilesTopic(), RESULTS),
          optional(new ArmTest(Hazard.CAUSE_SPECIFIC))
              .honoursAll()
              .alsoOf(VARIANT)
              .shownBy(new ArmTestsTopic(), RESULTS),
          optional(new ArmTest(Hazard.SUBDISTRIBUTION))
              .honoursAll()
              .alsoOf(VARIANT)
              .shownBy(ArmTestsTopic.class),
          always(new HazardRatios())
              .honoursAll()
              .alsoOf(VARIANT)
              .shownBy(new ModelsTopic(), RESULTS),
          always(new CompleteCases())
              .honoursAll()
              .alsoOf(VARIANT)
              .shownBy(new CompleteCasesTopic(), CHECKS),
          always(new Splines()).honoursAll().shownBy(new SplinesTopic(), RESULTS),
          always(new WeightsByArm()).honoursAll().shownBy(ModelsTopic.class),
          optional(new ModelChecks(Hazard.CAUSE_SPECIFIC))
              .honoursAll()
              .shownBy(new ModelChecksTopic(), CHECKS),
          optional(new ModelChecks(Hazard.SUBDISTRIBUTION))
              .honoursAll()
              .shownBy(ModelChecksTopic.class),
          optional(new ResidualTests()).honoursAll().shownBy(new ResidualTestsTopic(), CHECKS),
          optional(new Influence()).honoursAll().shownBy(new InfluenceTopic(), CHECKS),
          always(new TimeDependent()).honoursAll().shownBy(new OtherModelsTopic(), RESULTS),
          always(new CensoringComplete()).honours(CLUSTER, WEIGHTS).shownBy(OtherModelsTopic.class),
          optional(new LunnMcNeil()).honours(ENTRY).shownBy(new LunnMcNeilTopic(), RESULTS),
          optional(new RiskContrasts())
              .honoursAll()
              .needs(Curves.class)
              .shownBy(new AbsoluteEffectsTopic(), RESULTS),
          optional(new MeanTimeLost())
              .honoursAll()
              .needs(Curves.class)
              .shownBy(AbsoluteEffectsTopic.class),
          optional(new Predictions())
              .honours(CLUSTER)
              .uses(List.of(TimeVaryingEffects.class))
              .shownBy(new PredictionsTopic(), RESULTS),
          always(new AdjustedContrasts())
              .honours(CLUSTER)
              .needs(Predictions.class)
              .needs(RiskContrasts.class)
              .shownBy(new AdjustedRisksTopic(), RESULTS),
          always(new ObservedExpected())
              .honours(ENTRY)
              .shownBy(new ObservedExpectedTopic(), RESULTS),
          always(new Subgroups()).honoursAll().shownBy(new SubgroupsTopic(), RESULTS),
          optional(new Interaction()).honoursAll().shownBy(SubgroupsTopic.class),
          optional(new WorstCases()).honoursAll().shownBy(new WorstCasesTopic(), RESULTS),
          always(new Fractions())
              .honoursAll()
              .needs(WorstCases.class)
              .shownBy(WorstCasesTopic.class),
          optional(TippingPoints.COMPETING)
              .honours(ENTRY)
              .shownBy(new TippingTopic(TippingPoints.COMPETING), RESULTS),
          optional(TippingPoints.CENSORING)
              .honours(ENTRY)
              .shownBy(new TippingTopic(TippingPoints.CENSORING), RESULTS),
          optional(new PetersonBounds())
              .honoursAll()
              .needs(Curves.class)
              .shownBy(new NetRiskTopic(), RESULTS),
          optional(new CopulaRisks())
              .honours(CLUSTER, WEIGHTS)
              .needs(Curves.class)
              .shownBy(NetRiskTopic.class),
          optional(new OneMinusKaplanMeier())
              .honoursAll()
              .shownBy(new RiskMeasuresTopic(), RESULTS),
          optional(new ConditionalRisk()).honours(ENTRY).shownBy(RiskMeasuresTopic.class),
          optional(new PepeMoriTest()).shownBy(RiskMeasuresTopic.class),
          optional(new TimeVaryingEffects()).honoursAll().shownBy(new TimeVaryingTopic(), RESULTS),
          optional(new RiskSetSizes()).honours(CLUSTER).shownBy(new RiskSetsTopic(), RESULTS),
          always(new Cautions())
              .honoursAll()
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
              .honours(CLUSTER)
              .alsoOf(VARIANT)
              .shownBy(new ObservedTopic(), OWN_SECTION));

  private Catalogue() {}

  public static AnalysisNames names() {
    List<Step> steps = steps(List.of(DESCRIPTION, BY_ARM, OPEN_ONLY));
    List<AnalysisName> skippable =
        steps.stream()
            .filter(Step::skippable)
            .map(step -> step.analysis().name())
            .distinct()
            .toList();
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
