package org.sightline.io.gltf.write;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Job;
import org.sightline.io.common.Numbering;
import org.sightline.io.gltf.Gl;
import org.sightline.io.gltf.GlbBuffer;
import org.sightline.math.Mat4;
import org.sightline.scene.Skins;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** The skins of a glTF, bound so that each mesh stands as it is drawn. */
final class SkinWriter {
    private record Skin(SourceData own, List<Integer> joints, List<Mat4> inverseBindMatrices) {}

    private final NodeTree tree;
    private final Job job;
    private final Skins finder;
    private final Numbering<Skin> skins = new Numbering<>();

    SkinWriter(NodeTree tree, Job job) {
        this.tree = tree;
        this.job = job;
        finder = new Skins(tree.objects());
    }

    /** Null for a node that has no skin, or cannot keep it. */
    @Nullable
    Integer numberFor(int index) {
        NodeTree.Node node = tree.nodes.get(index);
        SourceData skin = node.object().source().child(SourceKeys.SKIN);
        List<Integer> joints = skin.isEmpty() ? null : finder.jointsOf(index).orElse(null);
        if (joints == null) {
            if (!skin.isEmpty()) {
                job.leftOut("skins whose joints are not all in the export");
            }
            return null;
        }
        Mat4 worldFromModel = node.world().times(node.split().remainder());
        return skins.numberOf(new Skin(
                skin,
                joints,
                IntStream.range(0, joints.size())
                        .mapToObj(joint -> Skins.binding(
                                node.object(),
                                worldFromModel,
                                joint,
                                tree.nodes.get(joints.get(joint)).world()))
                        .toList()));
    }

    /** glTF wants a skin's joints below one node. These are the top nodes among which regrouping has parted any. */
    Set<Integer> partedTops() {
        return skins.items().stream()
                .map(skin -> skin.joints.stream().map(tree::topOf).distinct().toList())
                .filter(tops -> tops.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    List<SourceData> describe(GlbBuffer buffer) {
        return skins.items().stream()
                .map(skin -> {
                    List<double[]> matrices = skin.inverseBindMatrices.stream()
                            .map(Mat4::toColumnMajor)
                            .toList();
                    int accessor = buffer.addAccessor(
                            new GlbBuffer.Layout("MAT4", Gl.FLOAT, false, false, false), matrices.size(), i ->
                                    (float) matrices.get(i / 16)[i % 16]);
                    return skin.own
                            .with(SourceKeys.JOINTS, skin.joints)
                            .with(SourceKeys.INVERSE_BIND_MATRICES, accessor)
                            .with("skeleton", skeletonOf(skin));
                })
                .toList();
    }

    /** If the file named one: the lowest node that has all the joints at or below it. */
    private @Nullable Integer skeletonOf(Skin skin) {
        return !skin.own.has("skeleton")
                ? null
                : tree.ancestry(skin.joints.get(0))
                        .filter(node -> skin.joints.stream()
                                .allMatch(joint -> tree.ancestry(joint).anyMatch(above -> above == node)))
                        .boxed()
                        .findFirst()
                        .orElse(null);
    }
}
