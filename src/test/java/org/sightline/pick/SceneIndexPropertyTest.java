package org.sightline.pick;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sightline.camera.Camera;
import org.sightline.edit.History;
import org.sightline.edit.ObjectEdits;
import org.sightline.math.Vec3;
import org.sightline.mesh.ops.PointMover;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.testing.Dice;
import org.sightline.testing.Meshes;

/** An index that has followed edits, against one made afresh from a copy of the scene. */
class SceneIndexPropertyTest {
    private static List<List<Object>> described(SceneIndex index) {
        return index.all().stream()
                .map(indexed -> List.<Object>of(
                        indexed.number(),
                        indexed.object().name(),
                        indexed.worldFromModel(),
                        indexed.isShown(),
                        indexed.isPickable(),
                        indexed.roughBounds()))
                .toList();
    }

    private static List<String> taken(Queries queries, Camera camera, Region region) {
        return queries.regions().objects(camera, region, RegionRule.CROSSING_THROUGH, Scope.PICKABLE).stream()
                .map(SceneObject::name)
                .toList();
    }

    private static void edit(Dice dice, Document document, History history) {
        ObjectEdits commands = new ObjectEdits(document, history);
        SceneObject one = dice.oneOf(document.objects());
        SceneObject other = dice.oneOf(document.objects());
        switch (dice.below(8)) {
            case 0 -> commands.delete(List.of(one));
            case 1 -> commands.add("Add", dice.scene(2, false));
            case 2 -> commands.reparent(List.of(one), other.isOrIsBelow(one::equals) ? document.root() : other, null);
            case 3 -> commands.setHidden(List.of(one), !one.attributes().hidden());
            case 4 -> commands.setLocked(List.of(one), !one.attributes().locked());
            case 5 -> commands.change("Move", List.of(one), attributes -> attributes.withTransform(dice.transform(4)));
            case 6 -> history.goTo(Math.max(0, history.position() - dice.below(4)));
            default -> {
                if (one.mesh() != null) {
                    new PointMover(one.mesh(), BitSet.valueOf(new long[] {1}))
                            .to(new Vec3[] {dice.point(6)})
                            .ifPresent(patch -> document.patch(one.mesh(), patch));
                }
            }
        }
    }

    @Property(seed = "31", tries = 40)
    void followsAnyRunOfEdits(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Document document = new Document(dice.scene(60, false));
        History history = new History(document);
        Queries following = new Queries(document);
        for (int round = 0; round < 15; round++) {
            List<SceneObject> before = document.objects();
            IntStream.rangeClosed(0, dice.below(3)).forEach(i -> edit(dice, document, history));
            Queries fresh = new Queries(new Document(document.snapshot()));
            assertEquals(described(fresh.index()), described(following.index()));
            Camera camera = dice.roamingCamera();
            Region region = Region.of(dice.regionPoints(camera));
            assertEquals(taken(fresh, camera, region), taken(following, camera, region));
            before.forEach(object -> assertEquals(
                    document.contains(object) && object.mesh() != null,
                    following.index().indexed(object) != null));
        }
    }

    @Test
    void aDeletionLeavesWhatIsKnownOfTheOthers() {
        Document document = new Document(List.of(Meshes.cubeAt("a", 0, 0, 0), Meshes.cubeAt("b", 3, 0, 0)));
        SceneIndex index = new SceneIndex(document);
        IndexedObject kept = index.all().get(1);
        new ObjectEdits(document, new History(document))
                .delete(document.objects().subList(0, 1));
        assertEquals(List.of(kept), index.all());
        assertEquals(0, kept.number());
    }
}
