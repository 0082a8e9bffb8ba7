package org.sightline.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;
import org.sightline.testing.Meshes;

class StagedSceneTest {
    @Test
    void anEditorTakesOverTheHierarchyAndKeepsItUpToDate() {
        StagedScene staged =
                new StagedScene(List.of(Meshes.cubeAt("cube", 0, 0, 0), Meshes.cubeAt("cube", 4, 0, 0)), null);
        List<IndexedObject> built = List.copyOf(staged.index.all());
        Editor editor = new Editor();
        SceneIndex index = editor.queries().index();
        editor.document().addListener(change -> index.all());
        editor.load(staged);
        assertEquals(built, index.all());
        assertEquals(4.5, editor.sceneBounds().max().x());

        SceneObject second = editor.document().find("cube 2").orElseThrow();
        editor.objects()
                .change(
                        "Move",
                        List.of(second),
                        attributes -> attributes.withTransform(Transform.at(new Vec3(9, 0, 0))));
        assertEquals(9.5, editor.sceneBounds().max().x());
        assertEquals(
                second,
                editor.queries()
                        .rays()
                        .first(Ray.from(new Vec3(9, 0, 5), Vec3.Z.negated()), Scope.PICKABLE)
                        .object());
    }
}
