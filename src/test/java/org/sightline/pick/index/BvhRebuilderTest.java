package org.sightline.pick.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.edit.History;
import org.sightline.edit.ObjectEdits;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.PointMover;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.Queries;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.MeshIndex;
import org.sightline.spatial.Rebuildable;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

/** Answers stay right before, during and after a rebuild on another thread. */
class BvhRebuilderTest {
    private static final Camera CAMERA =
            Camera.lookingAt(new Vec3(1, 2, 9), Vec3.ZERO).withSize(200, 200).withDepthRange(0.1, 100);
    private static final Region REGION = Region.of(List.of(new Vec2(60, 70), new Vec2(120, 130)));

    private final Dice dice = new Dice(5);
    private final BlockingQueue<Runnable> owningThread = new LinkedBlockingQueue<>();
    private Document document;
    private Queries queries;
    private ObjectEdits commands;

    private void open(List<ModelNode> nodes) {
        document = new Document(nodes);
        queries = new Queries(document);
        commands = new ObjectEdits(document, new History(document));
        queries.index().all();
        queries.index().rebuildInBackground(owningThread::add);
    }

    private List<ModelNode> cubes(String prefix, int count) {
        Mesh cube = Meshes.cube();
        return IntStream.range(0, count)
                .mapToObj(i -> Meshes.node(
                        prefix + i, cube, new Transform(dice.point(3), dice.rotation(), Vec3.ONE.times(0.05))))
                .toList();
    }

    private void finishRebuild() throws InterruptedException {
        Runnable finish = owningThread.poll(60, TimeUnit.SECONDS);
        assertNotNull(finish, "no rebuild came back");
        finish.run();
    }

    private static List<Object> answers(Queries asked) {
        Dice pixels = new Dice(6);
        List<String> hits = IntStream.range(0, 400)
                .mapToObj(i -> asked.rays().first(CAMERA, pixels.pixel(CAMERA), Scope.PICKABLE))
                .filter(Objects::nonNull)
                .map(hit -> hit.indexed().object().name() + " " + hit.triangle())
                .toList();
        List<String> taken =
                asked.regions().objects(CAMERA, REGION, RegionRule.CROSSING_THROUGH, Scope.PICKABLE).stream()
                        .map(SceneObject::name)
                        .toList();
        assertTrue(hits.size() > 20 && !taken.isEmpty());
        return List.of(hits, taken);
    }

    private void assertAnswersAsAfresh() {
        assertEquals(answers(new Queries(new Document(document.snapshot()))), answers(queries));
    }

    private void scatter(List<SceneObject> objects) {
        commands.change(
                "Move", objects, old -> old.withTransform(old.transform().withTranslation(dice.point(3))));
    }

    private void movePoints(Mesh mesh, UnaryOperator<Vec3> move) {
        BitSet all = new BitSet();
        all.set(0, PartKind.VERTEX.count(mesh));
        PointMover mover = new PointMover(mesh, all);
        document.patch(
                mesh,
                mover.to(IntStream.range(0, mover.pointCount())
                                .mapToObj(mover::start)
                                .map(move)
                                .toArray(Vec3[]::new))
                        .orElseThrow());
    }

    @Test
    void aChangedTreeIsAnsweredByAStopgapUntilItIsSorted() throws InterruptedException {
        open(cubes("old", 11_000));
        commands.delete(document.objects().subList(100, 600));
        commands.add("Add", cubes("new", 900));
        assertTrue(queries.index().isSorting());
        assertAnswersAsAfresh();
        Bvh stopgap = queries.index().bvh();
        scatter(document.objects().subList(0, 50));
        assertAnswersAsAfresh();
        finishRebuild();
        assertFalse(queries.index().isSorting());
        assertNotSame(stopgap, queries.index().bvh());
        assertAnswersAsAfresh();
    }

    @Test
    void aRebuildThatAnotherChangeOvertookIsNotUsed() throws InterruptedException {
        open(cubes("old", 11_000));
        for (int i = 0; i < 2; i++) {
            commands.delete(document.objects().subList(0, 300));
            assertTrue(queries.index().isSorting());
        }
        for (int i = 0; i < 2; i++) {
            finishRebuild();
            assertAnswersAsAfresh();
        }
        assertFalse(queries.index().isSorting());
    }

    @Test
    void scatteredObjectsGetANewHierarchy() throws InterruptedException {
        open(cubes("cube", 10_000));
        scatter(document.objects());
        assertTrue(queries.index().bvh().needsRebuild());
        finishRebuild();
        assertFalse(queries.index().bvh().needsRebuild());
        assertAnswersAsAfresh();
    }

    @Test
    void aMeshEditedDuringItsRebuildIsPickedWhereItIsNow() throws InterruptedException {
        Mesh ball = Meshes.lumpyBall(60);
        open(List.of(Meshes.node("ball", ball, Transform.IDENTITY)));
        Bvh first = MeshIndex.of(ball).bvh();
        movePoints(ball, point -> point.times(2.5));
        movePoints(ball, point -> point.plus(Vec3.X.times(0.7)));
        assertSame(first, MeshIndex.of(ball).bvh());
        assertAnswersAsAfresh();
        Supplier<BitSet> faces = () -> queries.regions()
                .parts(CAMERA, REGION, RegionRule.CROSSING_THROUGH, PartKind.FACE, Scope.PICKABLE)
                .get(document.objects().get(0));
        BitSet before = faces.get();
        finishRebuild();
        assertNotSame(first, MeshIndex.of(ball).bvh());
        assertAnswersAsAfresh();
        assertFalse(before.isEmpty());
        assertEquals(before, faces.get());
        movePoints(ball, point -> point.plus(Vec3.Y));
        assertAnswersAsAfresh();
    }

    @Test
    void aSmallMeshIsRebuiltAtOnce() {
        Mesh ball = Meshes.lumpyBall(10);
        open(List.of(Meshes.node("ball", ball, Transform.IDENTITY)));
        Bvh first = MeshIndex.of(ball).bvh();
        movePoints(ball, point -> point.times(2.5));
        assertNotSame(first, MeshIndex.of(ball).bvh());
        assertAnswersAsAfresh();
    }

    @Test
    void aFailedRebuildIsThrownOnTheOwningThreadAndIsNoLongerAwaited() {
        BvhRebuilder rebuilder = new BvhRebuilder();
        rebuilder.setOwningThread(owningThread::add);
        Rebuildable broken = new Rebuildable() {
            @Override
            public int size() {
                return 1_000_000;
            }

            @Override
            public boolean needsRebuild() {
                return true;
            }

            @Override
            public Supplier<Runnable> planRebuild() {
                return () -> {
                    throw new OutOfMemoryError("no room");
                };
            }
        };
        rebuilder.rebuildIfNeeded(broken);
        assertEquals(
                "no room",
                assertThrows(CompletionException.class, this::finishRebuild)
                        .getCause()
                        .getMessage());
        assertFalse(rebuilder.isRebuilding(broken));
    }
}
