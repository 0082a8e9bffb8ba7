package org.sightline.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sightline.testing.Near.assertNear;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

class TransformTest {
    @Property(seed = "8", tries = 500)
    void anyAffineMatrixIsKeptShearedMirroredOrFlat(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Mat4 flatten = Mat4.scale(new Vec3(dice.below(4), dice.below(4), dice.below(4)));
        Mat4 matrix = dice.transform(5)
                .matrix()
                .times(flatten)
                .times(dice.chance(0.5) ? dice.transform(5).matrix() : Mat4.IDENTITY);
        assertNear(matrix, dice.transform(1).changedTo(matrix).matrix(), 1e-10);
    }

    @Property(seed = "9", tries = 300)
    void whatDidNotChangeKeepsItsBits(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Transform transform = dice.transform(5);
        assertEquals(transform, transform.changedTo(transform.matrix()));
        Transform turned = transform.changedTo(Mat4.rotation(dice.rotation()).times(transform.matrix()));
        assertEquals(transform.scale(), turned.scale());
        assertFalse(turned.isSheared());
    }

    @Test
    void repeatedNamesGetSuffixesThatLeaveRealNamesAlone() {
        Document document = new Document(Stream.of("Wheel", "Wheel", "Wheel 2", "")
                .map(name -> Meshes.cubeAt(name, 0, 0, 0))
                .toList());
        assertEquals(
                List.of("Wheel", "Wheel 3", "Wheel 2", "Object"),
                document.objects().stream().map(SceneObject::name).toList());
    }
}
