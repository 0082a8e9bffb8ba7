package org.sightline.io.fbx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The default weights of a model's morph targets, which FBX calls shapes. */
public final class BlendShapes {
    /** A shape's share, where 1 is the whole of it. */
    public record Weight(String channel, String shape, double value) {}

    private BlendShapes() {}

    public static List<Weight> of(FbxObject model) {
        List<Weight> weights = new ArrayList<>();
        model.children("Geometry").stream()
                .flatMap(geometry -> geometry.children("Deformer").stream())
                .filter(deformer -> deformer.subtype().equals("BlendShape"))
                .flatMap(deformer -> deformer.children("Deformer").stream())
                .forEach(channel -> add(channel, weights));
        return weights;
    }

    /** A channel passes through its shapes in turn, each being whole at a percentage of its own. */
    private static void add(FbxObject channel, List<Weight> weights) {
        List<FbxObject> shapes = channel.children("Geometry");
        double[] stops = stops(channel, shapes.size());
        double percent = channel.number("DeformPercent", 0);
        int next = 0;
        while (next < shapes.size() - 1 && stops[next] < percent) {
            next++;
        }
        for (int i = 0; i < shapes.size(); i++) {
            double from = next == 0 ? 0 : stops[next - 1];
            double along = (percent - from) / (stops[next] - from);
            double value = i == next ? along : i == next - 1 ? 1 - along : 0;
            weights.add(new Weight(channel.name(), shapes.get(i).name(), value));
        }
    }

    /** Blender writes a number for each vertex there instead, so even steps stand in for a list that does not fit. */
    private static double[] stops(FbxObject channel, int shapes) {
        double[] stated = channel.numbers("FullWeights");
        boolean fits = stated.length == shapes
                && IntStream.range(0, shapes).allMatch(i -> stated[i] > (i == 0 ? 0 : stated[i - 1]));
        return fits
                ? stated
                : IntStream.rangeClosed(1, shapes)
                        .mapToDouble(i -> 100.0 * i / shapes)
                        .toArray();
    }
}
