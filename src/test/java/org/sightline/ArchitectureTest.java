package org.sightline;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Every package, from the bottom up. Those on one line may not use one another. */
    private static final List<List<String>> LAYERS =
            """
            math event
            camera
            mesh
            mesh.topology spatial
            mesh.shading
            mesh.ops mesh.exact
            mesh.solid
            mesh.check
            mesh.repair simplify
            scene
            brick
            edit pick.screen
            edit.solid
            pick.index
            pick.frustum
            pick.ray
            pick.raster
            pick.region
            pick
            workspace
            tool.overlay
            tool.input tool.gizmo
            tool.navigate tool.select tool.measure tool.brick
            tool.transform tool.section tool.marker tool.fault
            tool.arrange
            tool
            command
            io.common
            io.process
            io.text io.image
            io.geometry io.meshopt
            io.sightline io.obj io.ply io.stl io.threemf io.ldraw
            io.fbx io.collada
            io.assimp
            io.gltf
            io.gltf.write
            io
            shape view.toolkit
            view.input view.material view.mesh view.points
            view.overlay view.scene
            view
            api app.ui app.sample
            host.graph
            host host.model
            fx
            app.exchange
            app.file app.panel.inspector app.panel.outliner app.panel.check
            app.panel app.window
            app.command app.bricks
            app
            cli.file
            cli
            """.lines().map(line -> List.of(line.split(" "))).toList();

    private static final String[] TOOLKIT_FREE = packages(
            "math",
            "event",
            "camera",
            "mesh",
            "spatial",
            "simplify",
            "scene",
            "brick",
            "edit",
            "pick",
            "workspace",
            "tool",
            "command",
            "io");

    /** More than this and a newcomer cannot tell what belongs together. */
    private static final int MOST_FILES_IN_A_PACKAGE = 20;

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.sightline");

    /** With their sub-packages. */
    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "org.sightline." + name + "..").toArray(String[]::new);
    }

    private static int layerOf(JavaClass type) {
        String name = type.getPackageName().substring("org.sightline.".length());
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Give the package " + name + " its place in LAYERS."));
    }

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        List<String> upwards = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            int layer = layerOf(type);
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(used -> used.getPackageName().startsWith("org.sightline")
                            && !used.getPackageName().equals(type.getPackageName()))
                    .filter(used -> layerOf(used) >= layer)
                    .distinct()
                    .forEach(used -> upwards.add(type.getName() + " uses " + used.getName()));
        }
        assertEquals(List.of(), upwards);
    }

    @Test
    void everyPackageIsSmallAndSaysWhatItIsFor() {
        PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(
                        JavaClass::getPackageName, Collectors.mapping(JavaClass::getSimpleName, Collectors.toList())))
                .forEach((name, files) -> {
                    assertTrue(files.size() <= MOST_FILES_IN_A_PACKAGE, name + " has " + files.size() + " files");
                    assertTrue(files.contains("package-info"), name + " has no package-info");
                });
    }

    @Test
    void inputAndOverlaysCanStandOverAnySubScene() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("view.input", "view.overlay"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("view.scene", "view.mesh", "view.material"))
                .check(PRODUCT);
    }

    @Test
    void theCoreKnowsNoToolkit() {
        noClasses()
                .that()
                .resideInAnyPackage(TOOLKIT_FREE)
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
        String[] library = packages(
                "math",
                "event",
                "camera",
                "mesh",
                "spatial",
                "scene",
                "brick",
                "edit",
                "pick",
                "workspace",
                "tool",
                "command",
                "view",
                "api",
                "host",
                "fx");
        // Only the editor saves pictures. A format that needs a library says so when it is used.
        classes()
                .that()
                .resideInAnyPackage(library)
                .and()
                .doNotHaveSimpleName("Pictures")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(
                                Stream.of(
                                        "java..",
                                        "javax.imageio..",
                                        "javafx..",
                                        "org.jspecify..",
                                        "org.sightline.io..",
                                        ""),
                                Arrays.stream(library))
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void onlyEditsChangeADocument() {
        Set<String> mutators = Set.of(
                "Document.setAttributes", "Document.setChildren", "Document.setMember", "Document.patch", "Mesh.apply");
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
                .resideInAnyPackage("..view..", "..api", "..host..", "org.sightline.fx")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("PickResult")
                .check(PRODUCT);
    }

    @Test
    void theSupportedPackagesExposeNoInternalType() {
        Predicate<JavaClass> supported =
                type -> type.getPackageName().matches("org\\.sightline\\.(math|camera|api|fx)");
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
