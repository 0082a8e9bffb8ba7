package org.sightline.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;

/** Finds the joints of skinned objects among a scene's objects, after any moving, copying and deleting. */
public final class Skins {
    private final List<Attributes> objects;
    private final Map<String, List<Integer>> copiesOf = new HashMap<>();

    /** The objects are in the order of the tree. */
    public Skins(List<Attributes> objects) {
        this.objects = objects;
        for (int i = 0; i < objects.size(); i++) {
            SourceData source = objects.get(i).source();
            if (source.has(SourceKeys.NODE)) {
                copiesOf.computeIfAbsent(SourceKeys.nodeId(source), id -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    /** The places of an object's joints in the list; nothing if it has no skin or a joint is gone. */
    public Optional<List<Integer>> jointsOf(int skinned) {
        Attributes object = objects.get(skinned);
        List<Integer> peers = copiesOf.getOrDefault(SourceKeys.nodeId(object.source()), List.of());
        int figure = Collections.binarySearch(peers, skinned);
        List<List<Integer>> copiesOfJoints = SourceKeys.jointIds(object.source()).stream()
                .map(id -> copiesOf.getOrDefault(id, List.of()))
                .toList();
        // Where whole figures were copied, the second mesh goes with the second skeleton. These are where each begins.
        List<Integer> starts = copiesOfJoints.stream()
                .filter(copies -> copies.size() > 1 && copies.size() == peers.size())
                .min(Comparator.comparing(copies -> copies.get(0)))
                .orElse(List.of());
        List<Integer> joints = new ArrayList<>();
        for (List<Integer> copies : copiesOfJoints) {
            Optional<Integer> joint = !copies.isEmpty() && copies.size() == peers.size()
                    ? Optional.of(copies.get(figure))
                    : copies.stream()
                            .filter(copy -> starts.isEmpty()
                                    || copies.size() > peers.size()
                                    || skeletonAt(copy, starts) == figure)
                            .min(Comparator.comparingInt(copy -> Math.abs(copy - skinned)));
            if (joint.isEmpty()) {
                return Optional.empty();
            }
            joints.add(joint.get());
        }
        Mesh mesh = object.mesh();
        return mesh == null
                        || joints.isEmpty()
                        || joints.size() != mesh.source().modelFromBind().size()
                ? Optional.empty()
                : Optional.of(joints);
    }

    /** Whose a joint is that some figures have lost, so that they do not borrow it. */
    private static int skeletonAt(int joint, List<Integer> starts) {
        return (int) starts.stream().skip(1).filter(start -> start < joint).count();
    }

    /** A joint's inverse bind matrix as the file gave it. */
    public static Mat4 inverseBindMatrix(SourceData skin, int joint) {
        return skin.get(SourceKeys.INVERSE_BIND_MATRICES, float[].class)
                .filter(numbers -> numbers.length >= 16 * (joint + 1))
                .map(numbers -> Mat4.ofColumnMajor(IntStream.range(0, 16)
                        .mapToDouble(i -> numbers[16 * joint + i])
                        .toArray()))
                .orElse(Mat4.IDENTITY);
    }

    /** The inverse bind matrix with which a joint holds the mesh where it is drawn: the file's, unless they were moved apart. */
    public static Mat4 binding(Attributes object, Mat4 worldFromModel, int joint, Mat4 worldFromJoint) {
        Mat4 stated = inverseBindMatrix(object.source().child(SourceKeys.SKIN), joint);
        Mat4 drawn = worldFromModel.times(
                Objects.requireNonNull(object.mesh()).source().modelFromBind().get(joint));
        Mat4 posed = worldFromJoint.times(stated);
        double size = IntStream.range(0, 4)
                .mapToDouble(column -> drawn.column(column).length())
                .sum();
        boolean together = IntStream.range(0, 4)
                .allMatch(column -> drawn.column(column).distanceTo(posed.column(column)) <= 1e-6 * size);
        return together
                ? stated
                : worldFromJoint.inverse().map(inverse -> inverse.times(drawn)).orElse(stated);
    }
}
