package org.cifra;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
}
