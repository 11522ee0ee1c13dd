package org.hydria.tests.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures;
import org.junit.jupiter.api.Test;

/** Each layer uses only those above it. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.contains("/org/hydria/tests/")
                      && !location.contains("/org/hydria/workbench/"))
          .importPackages("org.hydria");

  @Test
  void layersDependOneWayAndHostsKnowNoCalculation() {
    Architectures.layeredArchitecture()
        .consideringOnlyDependenciesInAnyPackage("org.hydria..")
        .ensureAllClassesAreContainedInArchitecture()
        .layer("Model")
        .definedBy("org.hydria.model..")
        .layer("API")
        .definedBy("org.hydria.core..")
        .layer("Engineering")
        .definedBy(
            "org.hydria.hydraulics..",
            "org.hydria.checks..",
            "org.hydria.catalogue..",
            "org.hydria.demand..",
            "org.hydria.scenarios..",
            "org.hydria.fireflow..",
            "org.hydria.storage..",
            "org.hydria.sewage..",
            "org.hydria.pumping..",
            "org.hydria.surge..",
            "org.hydria.transients..",
            "org.hydria.optimiser..",
            "org.hydria.layout..")
        .layer("Files")
        .definedBy(
            "org.hydria.epanet..", "org.hydria.tables..", "org.hydria.gis..", "org.hydria.report..")
        .layer("Hosts")
        .definedBy(
            "org.hydria.cli..",
            "org.hydria.workspace..",
            "org.hydria.ui..",
            "org.hydria.diagram..",
            "org.hydria.sirius..")
        .whereLayer("Model")
        .mayNotAccessAnyLayer()
        .whereLayer("API")
        .mayOnlyAccessLayers("Model")
        .whereLayer("Engineering")
        .mayOnlyAccessLayers("Model", "API")
        .whereLayer("Files")
        .mayOnlyAccessLayers("Model", "API", "Engineering")
        .whereLayer("Hosts")
        .mayOnlyAccessLayers("Model", "API")
        .check(PRODUCT);
  }

  @Test
  void theMathsKnowsNoFramework() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..hydraulics.engine",
            "..hydraulics.sparse",
            "..hydraulics.network",
            "..transients.engine",
            "..optimiser.programme",
            "..optimiser.search")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.emf..", "org.osgi..", "org.eclipse.swt..", "org.hydria.model..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheEditorsNeedADisplay() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.hydria.ui..", "org.hydria.diagram..", "org.hydria.sirius..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..")
        .check(PRODUCT);
  }
}
