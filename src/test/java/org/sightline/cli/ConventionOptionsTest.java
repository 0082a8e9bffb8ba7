package org.sightline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.io.InFolder;
import org.sightline.io.Scenes;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;

class ConventionOptionsTest extends InFolder {
    /** One wide, two along y and three along z. */
    private static final String PART = "v 0 0 0\nv 1 0 0\nv 0 2 3\nf 1 2 3\n";

    private Run convert(String from, String to, String... flags) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "convert",
                                folder.resolve(from).toString(),
                                folder.resolve(to).toString()),
                        Stream.of(flags))
                .toList());
    }

    private void assertReaches(String name, double x, double y, double z) throws Exception {
        Box3 expected = Box3.EMPTY.including(Vec3.ZERO).including(new Vec3(x, y, z));
        Scenes.assertBounds(
                expected,
                read(folder.resolve(name)).roots(),
                1e-6 * expected.size().length());
    }

    @BeforeEach
    void putPart() throws IOException {
        put("part.obj", PART);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.stl", "a.obj", "a.ply"})
    void aPartComesBackFrom3mfInItsOwnNumbers(String name) throws Exception {
        assertEquals(new Run(0, "", ""), convert("part.obj", "a.3mf", "--in-unit=in", "--in-up-axis=z"));
        assertReaches("a.3mf", 0.0254, 0.0762, -0.0508);
        assertEquals(new Run(0, "", ""), convert("a.3mf", name, "--unit=in", "--up-axis=z"));
        assertReaches(name, 1, 2, 3);
    }

    @Test
    void withoutFlagsNumbersPassThrough() throws Exception {
        assertEquals(new Run(0, "", ""), convert("part.obj", "a.stl"));
        assertReaches("a.stl", 1, 2, 3);
        assertMentions(List.of(convert("part.obj", "a.3mf").err()), "--in-unit", "metres");
        assertReaches("a.3mf", 1, 2, 3);
    }

    @Test
    void losingAStatedUnitWarnsAndNamesTheFlags() throws Exception {
        assertEquals(new Run(0, "", ""), convert("part.obj", "a.glb", "--in-unit=cm"));
        assertMentions(List.of(convert("a.glb", "a.stl").err()), "--unit", "--up-axis", "metres with Y up");
        assertReaches("a.stl", 0.01, 0.02, 0.03);
        assertEquals(new Run(0, "", ""), convert("a.glb", "a.stl", "--unit=mm"));
        assertReaches("a.stl", 10, 20, 30);
    }

    @Test
    void flagsThatDoNotApplyAreSaidToBeIgnored() throws Exception {
        assertMentions(List.of(convert("part.obj", "a.glb", "--unit=mm").err()), "--unit and --up-axis were ignored");
        assertMentions(List.of(convert("a.glb", "b.glb", "--in-up-axis=z").err()), "--in-up-axis were ignored");
        assertReaches("b.glb", 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource({"--unit=yd, in or ft", "--in-up-axis=x, y or z"})
    void anUnknownValueIsABadCall(String flag, String choices) throws IOException {
        Run run = convert("part.obj", "a.stl", flag);
        assertEquals(2, run.exit());
        assertMentions(List.of(run.err()), choices);
        assertEquals(List.of("part.obj"), filesInFolder());
    }
}
