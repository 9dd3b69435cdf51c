package dev.edgecache;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.edgecache");

    private static final List<String> HOUSE =
            List.of("support", "scenario", "model", "solver", "planning", "billing", "forecast", "service", "cli");

    @ParameterizedTest
    @FieldSource("HOUSE")
    void aPackageUsesOnlyThoseBeforeIt(String name) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of(name)))
                .should()
                .dependOnClassesThat(
                        resideInAPackage("dev.edgecache..").and(resideOutsideOfPackages(packages(upTo(name)))))
                .check(PRODUCT);
    }

    @Test
    void everyClassIsInTheHouse() {
        classes()
                .that()
                .resideOutsideOfPackage("dev.edgecache")
                .should()
                .resideInAnyPackage(packages(HOUSE))
                .check(PRODUCT);
    }

    @Test
    void noPackagesOrRoomsFormACycle() {
        slices().matching("dev.edgecache.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void nothingBeforeTheServiceKnowsSpringHttpSqlOrJson() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(upTo("forecast")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "jakarta..",
                        "org.apache.catalina..",
                        "java.net..",
                        "java.sql..",
                        "javax.sql..",
                        "tools.jackson..")
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(topLevelClasses()
                        .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList()))))
                .allSatisfy((name, classes) -> assertThat(classes).hasSize(1));
    }

    private static Stream<JavaClass> topLevelClasses() {
        return PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static List<String> upTo(String name) {
        return HOUSE.subList(0, HOUSE.indexOf(name) + 1);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.edgecache." + name + "..").toArray(String[]::new);
    }
}
