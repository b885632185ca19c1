package org.tjoin.cli.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tjoin.engine.Conjecture;
import org.tjoin.engine.TJoins;

/** The dependency rules between the modules, and around the verifier. */
class ArchitectureTest {
  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
          .importPackages("org.tjoin");

  private static final String[] PLUGINS = {
    "org.tjoin.maxflow..", "org.tjoin.matching..", "org.tjoin.io..", "org.tjoin.sat.."
  };

  @Test
  void theApiNeedsOnlyTheJdkAndJSpecify() {
    classes()
        .that()
        .resideInAPackage("org.tjoin.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.tjoin.api..", "java..", "org.jspecify..")
        .check(PROJECT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxflow", "matching", "io", "sat"})
  void aPluginNeedsOnlyTheApi(String plugin) {
    String own = "org.tjoin." + plugin + "..";
    noClasses()
        .that()
        .resideInAPackage(own)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.tjoin..").and(not(resideInAnyPackage(own, "org.tjoin.api.."))))
        .check(PROJECT);
  }

  @Test
  void neitherTheEngineNorTheCommandKnowsAProviderByClass() {
    noClasses()
        .that()
        .resideInAnyPackage("org.tjoin.engine..", "org.tjoin.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(PLUGINS)
        .check(PROJECT);
  }

  @Test
  void theEngineKnowsNoSolverByName() throws IOException {
    List<String> quotedNames =
        TJoins.create().providers().stream()
            .filter(provider -> GraphCommand.SOLVER_KINDS.contains(provider.kind()))
            .map(provider -> '"' + provider.name() + '"')
            .toList();
    try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("engine/src/main"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readAllLines(file))
            .as("%s", file)
            .filteredOn(line -> !line.strip().startsWith("*") && !line.strip().startsWith("/*"))
            .noneMatch(line -> quotedNames.stream().anyMatch(line::contains));
      }
    }
  }

  @Test
  void theCommandUsesTheEngineAsAnyoneMay() {
    noClasses()
        .that()
        .resideInAPackage("org.tjoin.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.tjoin.engine.internal..")
        .check(PROJECT);
  }

  @Test
  void onlyTheCommandUsesLogbackAndPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.tjoin.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ch.qos.logback..", "picocli..")
        .check(PROJECT);
  }

  @Test
  void theVerifierSharesNoCodeWithTheSolvers() {
    String verifier = "org.tjoin.engine.internal.verify..";
    noClasses()
        .that()
        .resideInAPackage(verifier)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.tjoin.engine..", "org.tjoin.api.spi..")
                .and(not(resideInAnyPackage(verifier)))
                // The statements themselves, which hold no algorithm.
                .and(not(equivalentTo(Conjecture.class))))
        .check(PROJECT);
    noClasses()
        .that()
        .resideInAPackage("org.tjoin.engine.internal..")
        .and()
        .resideOutsideOfPackages(
            verifier, "org.tjoin.engine.internal.call..", "org.tjoin.engine.internal.guard..")
        // Like the guards, these two only ask it whether a provider's answer is right.
        .and()
        .haveNameNotMatching(".*[.]disjoint[.](FamilySearch|Planarity)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(verifier)
        .check(PROJECT);
  }

  @Test
  void whatIsPublicIsApiOrMarkedInternal() {
    classes()
        .that()
        .arePublic()
        .should()
        .resideInAnyPackage(
            "org.tjoin.api",
            "org.tjoin.api.result",
            "org.tjoin.api.spi",
            "org.tjoin.engine",
            "..internal..")
        .check(PROJECT);
  }
}
