package pardo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("pardo");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            graph    | graph
            machine  | machine
            picture  | picture
            io       | io
            formats  | formats io graph
            language | language machine picture
            story    | story language machine picture
            catalog  | catalog language machine formats io graph
            scene    | scene story picture language machine graph
            teach    | teach catalog story picture language machine formats io graph
            export   | export teach scene story picture language machine formats io graph
            cli      | cli export teach scene story catalog language machine formats io graph
            """)
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        String[] packages = Stream.of(allowed.split(" "))
                .map(each -> "pardo." + each + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("pardo." + name + "..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("pardo..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(packages)))
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pardo.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void theWindowsPanesHaveNoCycles() {
        slices().matching("pardo.ui.(*)..").should().beFreeOfCycles().check(CLASSES);
    }
}
