package abscissa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static JavaClasses product;

    @BeforeAll
    static void readTheClasses() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> !location.contains("/test/"))
                .importPackages("abscissa");
    }

    @AfterAll
    static void freeTheClasses() {
        product = null;
    }

    @Test
    void arrowsPointTowardsTheNumerics() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("ui")
                .definedBy("abscissa.ui..")
                .layer("cli")
                .definedBy("abscissa.cli..")
                .layer("export")
                .definedBy("abscissa.export..")
                .layer("plot")
                .definedBy("abscissa.plot..")
                .layer("io")
                .definedBy("abscissa.io..")
                .layer("study")
                .definedBy("abscissa.study..")
                .layer("numerics")
                .definedBy("abscissa.numerics..")
                .whereLayer("ui")
                .mayOnlyAccessLayers("export", "plot", "io", "study", "numerics")
                .whereLayer("cli")
                .mayOnlyAccessLayers("export", "plot", "io", "study", "numerics")
                .whereLayer("export")
                .mayOnlyAccessLayers("plot", "io", "study", "numerics")
                .whereLayer("plot")
                .mayOnlyAccessLayers("study", "numerics")
                .whereLayer("io")
                .mayOnlyAccessLayers("study", "numerics")
                .whereLayer("study")
                .mayOnlyAccessLayers("numerics")
                .whereLayer("numerics")
                .mayNotAccessAnyLayer()
                .check(product);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("abscissa.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("abscissa.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(product);
    }

    @Test
    void theModelNeitherPaintsNorTouchesFilesOrTheConsole() {
        var model = noClasses().that().resideInAnyPackage("abscissa.numerics..", "abscissa.study..");
        model.should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "java.nio.file..")
                .check(product);
        model.should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(File|RandomAccessFile).*")
                .check(product);
        model.should(GeneralCodingRules.ACCESS_STANDARD_STREAMS).check(product);
    }

    @Test
    void theWindowAndTheCommandLineKnowNoRuleOrMeasure() {
        noClasses()
                .that()
                .resideInAnyPackage("abscissa.ui..", "abscissa.cli..", "abscissa.plot..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "abscissa.numerics.rule..", "abscissa.numerics.measure..", "abscissa.numerics.krylov..")
                .check(product);
    }
}
