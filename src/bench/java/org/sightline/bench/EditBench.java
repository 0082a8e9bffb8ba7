package org.sightline.bench;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sightline.edit.AttributeEdit;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.PointMover;
import org.sightline.mesh.topology.Welding;
import org.sightline.pick.Queries;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.Document;
import org.sightline.spatial.MeshIndex;
import org.sightline.testing.Dice;

/** An edit followed by a pick, beside rebuilding the hierarchy that the edit touches. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class EditBench extends Timed {
    private static final int PICKS = 20_000;

    @Param({"object", "vertices"})
    public String of;

    private final Dice dice = new Dice(3);
    private final double[] pixels = Workload.pixels();
    private Document document;
    private Queries queries;
    private List<PointMover> movers;

    @Setup
    public void index() {
        document = new Document(of.equals("object") ? Workload.cubes(100_000) : Workload.ball(Workload.MILLION));
        queries = new Queries(document);
        Mesh mesh = document.objects().get(0).mesh();
        movers = of.equals("object")
                ? List.of()
                : Stream.generate(() -> new PointMover(mesh, patchOfAHundred(mesh)))
                        .limit(200)
                        .toList();
    }

    private BitSet patchOfAHundred(Mesh mesh) {
        int first = 2000 * dice.below(490) + 2 * dice.below(990);
        BitSet points = new BitSet();
        IntStream.range(0, 100)
                .forEach(i -> points.set(Welding.of(mesh).pointAt(3 * (first + 2000 * (i / 10) + 2 * (i % 10)))));
        return points;
    }

    /** Each step is up to a fortieth of the scene's width: a brisk drag's step, many times a triangle's size. */
    private void edit() {
        Vec3 step = dice.point(0.05);
        if (of.equals("object")) {
            AttributeEdit.of(List.of(dice.oneOf(document.objects())))
                    .to(old -> old.withTransform(old.transform()
                            .withTranslation(old.transform().translation().plus(step))))
                    .apply(document);
        } else {
            PointMover mover = dice.oneOf(movers);
            document.patch(
                    document.objects().get(0).mesh(),
                    mover.to(IntStream.range(0, mover.pointCount())
                                    .mapToObj(i -> mover.start(i).plus(step))
                                    .toArray(Vec3[]::new))
                            .orElseThrow());
        }
    }

    @Benchmark
    public Hit editAndPick() {
        edit();
        return queries.rays().first(Workload.CAMERA, new Vec2(800, 500), Scope.PICKABLE);
    }

    @Benchmark
    public Object rebuild() {
        if (of.equals("vertices")) {
            return MeshIndex.of(document.objects().get(0).mesh().copy());
        }
        document.setChildren(Map.of());
        return queries.index().roughBounds();
    }

    @Benchmark
    @OperationsPerInvocation(PICKS)
    public int pickFresh() {
        int hits = 0;
        for (int i = 0; i < 2 * PICKS; i += 2) {
            hits += queries.rays()
                                    .first(
                                            Workload.CAMERA.ray(pixels[i], pixels[i + 1]),
                                            org.sightline.pick.index.Scope.PICKABLE)
                            == null
                    ? 0
                    : 1;
        }
        return hits;
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Edited {
        @Setup
        public void edit(EditBench scene) {
            IntStream.range(0, 20_000).forEach(i -> scene.editAndPick());
        }
    }

    @Benchmark
    @OperationsPerInvocation(PICKS)
    public int pickAfterEdits(Edited edited) {
        return pickFresh();
    }
}
