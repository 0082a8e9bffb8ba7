package org.sightline;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "math", "camera", "mesh", "spatial", "scene", "edit", "pick", "tool", "io", "shape", "view", "api", "app",
            "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.sightline");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.sightline." + layer + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void theCoreKnowsNoToolkit() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("shape"))))
                .or(describe(
                        "are the API apart from its view",
                        type -> type.getPackageName().endsWith(".api")
                                && !type.getName().contains("WorldView")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void theLibraryNeedsNoneOfTheEditorsDependencies() {
        String[] library =
                packages(List.of("math", "camera", "mesh", "spatial", "scene", "edit", "pick", "tool", "view", "api"));
        // Only the editor saves pictures.
        classes()
                .that()
                .resideInAnyPackage(library)
                .and()
                .doNotHaveSimpleName("Pictures")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(Stream.of("java..", "javafx..", "org.jspecify..", ""), Arrays.stream(library))
                                .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void onlyEditsChangeADocument() {
        Set<String> mutators = Set.of("Document.setAttributes", "Document.setChildren", "Document.patch", "Mesh.apply");
        noClasses()
                .that()
                .resideOutsideOfPackages("..edit", "..scene")
                .should()
                .accessTargetWhere(describe(
                        "changes a document",
                        access -> mutators.contains(access.getTargetOwner().getSimpleName() + "." + access.getName())))
                .check(PRODUCT);
    }

    @Test
    void javaFxIsNeverAskedWhatIsUnderTheMouse() {
        noClasses()
                .that()
                .resideInAnyPackage("..view", "..api")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("PickResult")
                .check(PRODUCT);
    }

    @Test
    void theSupportedPackagesExposeNoInternalType() {
        Predicate<JavaClass> supported = type -> type.getPackageName().matches("org\\.sightline\\.(math|camera|api)");
        List<String> leaks = PRODUCT.stream()
                .filter(supported)
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getPackageName().startsWith("org.sightline") && !supported.test(type)))
                .map(member -> member.getFullName())
                .toList();
        assertEquals(List.of(), leaks);
    }
}
