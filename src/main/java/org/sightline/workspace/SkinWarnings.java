package org.sightline.workspace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Skins;
import org.sightline.scene.SourceKeys;

/** Says, at the edit that does it, when a skinned mesh has lost its joints or has been moved apart from them. */
final class SkinWarnings {
    private final Editor editor;
    private Set<String> standing = Set.of();

    private SkinWarnings(Editor editor) {
        this.editor = editor;
    }

    static void watch(Editor editor) {
        editor.history().addListener(new SkinWarnings(editor)::check);
    }

    private void check() {
        List<SceneObject> objects = editor.document().objects();
        int[] skinned = IntStream.range(0, objects.size())
                .filter(i -> objects.get(i).attributes().source().has(SourceKeys.SKIN))
                .toArray();
        Set<String> before = standing;
        standing = new LinkedHashSet<>();
        Skins skins = new Skins(
                skinned.length == 0
                        ? List.of()
                        : objects.stream().map(SceneObject::attributes).toList());
        for (int place : skinned) {
            SceneObject object = objects.get(place);
            List<Integer> joints = skins.jointsOf(place).orElse(List.of());
            if (joints.isEmpty()) {
                standing.add(
                        "“" + object.name() + "” has lost a joint. It will be exported as it stands, with no skin.");
            } else if (IntStream.range(0, joints.size())
                    .anyMatch(joint -> isApart(object, joint, objects.get(joints.get(joint))))) {
                standing.add(
                        "“" + object.name()
                                + "” and its joints have been moved apart. It keeps its shape, but its animations will look different. To move them together, undo and press Shift+G.");
            }
        }
        standing.stream()
                .filter(message -> !before.contains(message))
                .findFirst()
                .ifPresent(editor::say);
    }

    private static boolean isApart(SceneObject object, int index, SceneObject joint) {
        return !Skins.binding(object.attributes(), object.worldFromModel(), index, joint.worldFromModel())
                .equals(Skins.inverseBindMatrix(object.attributes().source().child(SourceKeys.SKIN), index));
    }
}
