package org.sightline.workspace;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sightline.scene.Change;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Skins;
import org.sightline.scene.SourceKeys;

/** Says, at the edit that does it, when a skinned mesh has lost its joints or has been moved apart from them. */
final class SkinWarnings {
    private final Editor editor;
    private Set<String> standing = Set.of();

    /** The skinned objects, their joints and all above them. An edit of any other changes nothing here. */
    private final Set<SceneObject> concerned = new HashSet<>();

    private boolean stale = true;

    private SkinWarnings(Editor editor) {
        this.editor = editor;
    }

    static void watch(Editor editor) {
        SkinWarnings warnings = new SkinWarnings(editor);
        editor.document().addListenerForAnyThread(warnings::changed);
        editor.history().addListenerForAnyThread(warnings::check);
    }

    private void changed(Change change) {
        if (change instanceof Change.Tree) {
            stale = true;
        } else if (change instanceof Change.Edited edited && !stale) {
            stale = edited.objects().stream().anyMatch(object -> concerned.contains(object) || hasSkin(object));
        }
    }

    private static boolean hasSkin(SceneObject object) {
        return object.attributes().source().has(SourceKeys.SKIN);
    }

    private void check() {
        if (!stale) {
            return;
        }
        stale = false;
        concerned.clear();
        List<SceneObject> objects = editor.document().objects();
        int[] skinned = IntStream.range(0, objects.size())
                .filter(i -> hasSkin(objects.get(i)))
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
            watchWithAncestors(object);
            joints.forEach(joint -> watchWithAncestors(objects.get(joint)));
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

    private void watchWithAncestors(SceneObject object) {
        SceneObject next = object;
        while (next != null && concerned.add(next)) {
            next = next.parent();
        }
    }

    private static boolean isApart(SceneObject object, int index, SceneObject joint) {
        return !Skins.binding(object.attributes(), object.worldFromModel(), index, joint.worldFromModel())
                .equals(Skins.inverseBindMatrix(object.attributes().source().child(SourceKeys.SKIN), index));
    }
}
