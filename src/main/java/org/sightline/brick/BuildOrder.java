package org.sightline.brick;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sightline.mesh.Groups;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;

/** A scene's steps as instructions would give them: those of a submodel come before the step that uses it. */
public final class BuildOrder {
    /** A step, and the objects that it brings. */
    private record Stage(BuildStep step, List<SceneObject> arrivals) {}

    private final List<Stage> stages = new ArrayList<>();

    public BuildOrder(Document document) {
        addModelsIn(document.root());
    }

    public List<BuildStep> steps() {
        return stages.stream().map(Stage::step).toList();
    }

    /** The objects that the step at an index brings. */
    public List<SceneObject> at(int index) {
        return List.copyOf(stages.get(index).arrivals);
    }

    /** The objects that the steps after the one at an index bring. */
    public Set<SceneObject> after(int index) {
        return stages.stream()
                .skip(index + 1L)
                .flatMap(stage -> stage.arrivals.stream())
                .collect(Collectors.toSet());
    }

    private void addModelsIn(SceneObject parent) {
        for (SceneObject child : parent.children()) {
            if (isModel(child)) {
                stages.addAll(stagesOf(child, true));
            } else {
                addModelsIn(child);
            }
        }
    }

    private static boolean isModel(SceneObject object) {
        return !Submodel.of(object.attributes()).data().isEmpty();
    }

    private static List<Stage> stagesOf(SceneObject group, boolean isTop) {
        Submodel model = Submodel.of(group.attributes());
        List<SceneObject> members = group.children();
        int[] steps =
                model.stepsOf(members.stream().map(SceneObject::attributes).toList());
        int count = model.stepCount(steps);
        Groups byStep = new Groups(members.size(), count + 1, member -> steps[member]);
        List<Stage> stages = new ArrayList<>();
        for (int step = 1; step <= count; step++) {
            List<SceneObject> arrivals = new ArrayList<>();
            Map<List<Object>, List<Stage>> built = new LinkedHashMap<>();
            for (int index : byStep.members(step)) {
                SceneObject member = members.get(index);
                List<Stage> own = isModel(member) ? stagesOf(member, false) : List.of();
                if (own.size() < 2) {
                    arrivals.add(member);
                } else {
                    built.merge(
                            List.of(Submodel.of(member.attributes()).name(), own.size()), own, BuildOrder::sideBySide);
                }
            }
            built.values().forEach(stages::addAll);
            // Submodels are built in place, so a step that only puts them there would show nothing new.
            if (!arrivals.isEmpty() || built.isEmpty() || (isTop && step == count)) {
                stages.add(new Stage(new BuildStep(group, step), arrivals));
            }
        }
        return stages;
    }

    /** Uses of one submodel in one step are built together. */
    private static List<Stage> sideBySide(List<Stage> first, List<Stage> other) {
        IntStream.range(0, first.size()).forEach(i -> first.get(i).arrivals.addAll(other.get(i).arrivals));
        return first;
    }
}
