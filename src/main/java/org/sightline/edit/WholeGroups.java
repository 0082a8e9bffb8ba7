package org.sightline.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.brick.Submodel;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.SourceKeys;

/** Lets a group stand for its members, so that what is done to all of them is done to it. */
public final class WholeGroups {
    private WholeGroups() {}

    /**
     * The topmost of some objects, with a group in place of its members wherever it has no others.
     *
     * @param fewest the least number of children that a group needs in order to stand for them
     * @param goesAlong members that need not be among the objects for that
     */
    public static List<SceneObject> of(Selection selection, int fewest, Predicate<SceneObject> goesAlong) {
        List<SceneObject> tops = selection.topmost();
        if (tops.stream().allMatch(top -> top.parent() == null || top.parent().parent() == null)) {
            return tops;
        }
        Set<SceneObject> whole = new HashSet<>(tops);
        // One level a round, so that a group is looked at once for each level and not once for each member.
        for (Collection<SceneObject> level = tops; !level.isEmpty(); ) {
            level = level.stream()
                    .map(SceneObject::parent)
                    .filter(Objects::nonNull)
                    .distinct()
                    .filter(group -> group.parent() != null
                            && group.isGroup()
                            && !Submodel.of(group.attributes()).isMain()
                            && Stream.of(SourceKeys.CAMERA, SourceKeys.LIGHT, SourceKeys.NODE)
                                    .noneMatch(group.attributes().source()::has)
                            && group.children().size() >= fewest)
                    .filter(group ->
                            group.children().stream().allMatch(child -> whole.contains(child) || goesAlong.test(child)))
                    .collect(Collectors.toSet());
            whole.addAll(level);
        }
        Set<SceneObject> inOrder = new LinkedHashSet<>();
        for (SceneObject object : tops) {
            SceneObject top = object;
            for (SceneObject above = top.parent(); above != null && whole.contains(above); above = above.parent()) {
                top = above;
            }
            inOrder.add(top);
        }
        return Selection.of(inOrder).topmost();
    }

    /** For copying: the only member of a group is still itself. */
    public static List<SceneObject> of(Selection selection) {
        return of(selection, 2, member -> false);
    }
}
