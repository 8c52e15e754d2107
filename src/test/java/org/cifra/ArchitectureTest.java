package org.cifra;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.cifra.analysis.run.Schedule;
import org.cifra.catalogue.Catalogue;
import org.cifra.plan.Plan;
import org.cifra.report.topic.Placed;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Outcomes;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cifra");

  @Test
  void dataMovesOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("input")
        .definedBy("org.cifra.input..")
        .layer("stats")
        .definedBy("org.cifra.stats..")
        .layer("plan")
        .definedBy("org.cifra.plan..")
        .layer("data")
        .definedBy("org.cifra.data..")
        .layer("analysis")
        .definedBy("org.cifra.analysis..")
        .layer("report")
        .definedBy("org.cifra.report..")
        .layer("catalogue")
        .definedBy("org.cifra.catalogue..")
        .layer("init")
        .definedBy("org.cifra.init..")
        .layer("job")
        .definedBy("org.cifra.job..")
        .layer("api")
        .definedBy("org.cifra")
        .layer("cli")
        .definedBy("org.cifra.cli..")
        .whereLayer("input")
        .mayNotAccessAnyLayer()
        .whereLayer("stats")
        .mayNotAccessAnyLayer()
        .whereLayer("plan")
        .mayOnlyAccessLayers("input")
        .whereLayer("data")
        .mayOnlyAccessLayers("input", "stats", "plan")
        .whereLayer("analysis")
        .mayOnlyAccessLayers("stats", "plan", "data")
        .whereLayer("report")
        .mayOnlyAccessLayers("input", "stats", "plan", "data", "analysis")
        .whereLayer("init")
        .mayOnlyAccessLayers("input", "stats", "plan", "data")
        .whereLayer("catalogue")
        .mayOnlyBeAccessedByLayers("job", "cli")
        .whereLayer("job")
        .mayOnlyBeAccessedByLayers("api", "cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(SOURCE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.cifra.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void statisticsKnowNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("org.cifra.stats..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..")
        .check(SOURCE);
  }

  /** Math's functions may differ in their last bit from one processor to another. */
  @Test
  void resultsAreTheSameOnEveryProcessor() {
    noClasses()
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "an inexact function of Math",
                access ->
                    access.getTargetOwner().isEquivalentTo(Math.class)
                        && access
                            .getName()
                            .matches("exp.*|log.*|pow|a?(sin|cos|tan).?|hypot|cbrt")))
        .check(SOURCE);
  }

  @Test
  void anAnalysisItsTopicAndItsWordsAreInFoldersOfOneName() {
    for (Placed placed : Catalogue.topics()) {
      String folder =
          placed.topic().getClass().getPackageName().replace("org.cifra.report.topic.", "");
      assertThat(folder)
          .matches(
              "subjects|incidence|hazards|subgroups|checks|dependence|hypotheses|safety|interim|design");
      assertThat(placed.topic().words().getAnnotation(WordsIn.class).value())
          .startsWith(folder + "/");
      assertThat(placed.analyses())
          .allMatch(
              analysis ->
                  analysis.getClass().getPackageName().equals("org.cifra.analysis." + folder));
    }
  }

  private static DescribedPredicate<JavaAccess<?>> ofPlan(String methods) {
    return DescribedPredicate.describe(
        "the plan's " + methods,
        access ->
            access.getTargetOwner().isEquivalentTo(Plan.class)
                && access.getName().matches(methods));
  }

  @Test
  void noTopicKnowsOfMasksOrShells() {
    noClasses()
        .that()
        .resideInAPackage("org.cifra.report.topic..")
        .should()
        .accessTargetWhere(ofPlan("mask|masked|shells|shown"))
        .check(SOURCE);
  }

  @Test
  void onlyTheScheduleDecidesWhatIsSkipped() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Plan.class, Schedule.class)
        .and()
        .haveNameNotMatching(".*\\.(MethodsSection|RScript)")
        .should()
        .accessTargetWhere(ofPlan("skipped"))
        .check(SOURCE);
  }

  /** So no refit can drop a part of what describes a subject's follow-up. */
  @Test
  void outcomesAreMadeOnceAndThenChangedOnlyByTheirOwnMethods() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Outcomes|EndpointLoader|StandIn|SimulatedTrial)")
        .should()
        .callConstructorWhere(
            DescribedPredicate.describe(
                "of Outcomes", call -> call.getTargetOwner().isEquivalentTo(Outcomes.class)))
        .check(SOURCE);
  }
}
