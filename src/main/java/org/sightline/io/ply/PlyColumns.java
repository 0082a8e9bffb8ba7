package org.sightline.io.ply;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where an element keeps what we read, under any of the names in use. An array is empty if a part is absent. */
final class PlyColumns {
    /** Our element for points among faces or edges, where they would else pass for unused vertices. */
    static final String POINT = "point";
    /** Our list of a face's normals, three numbers a corner, which lets faces share vertices across a crease. */
    static final String CORNER_NORMALS = "corner_normals";

    final int[] position;
    final int[] normal;
    final int[] uv;
    final int corners;
    final int cornerUvs;
    final int cornerNormals;
    final int[] ends;
    final int vertex;
    final int texture;
    private final int[] color;
    private final int opacity;
    private final PlyHeader.Element element;

    PlyColumns(PlyHeader.Element element) {
        this.element = element;
        position = all(scalar("x"), scalar("y"), scalar("z"));
        normal = all(scalar("nx", "normal_x"), scalar("ny", "normal_y"), scalar("nz", "normal_z"));
        uv = all(scalar("s", "u", "texture_u", "texture_s"), scalar("t", "v", "texture_v", "texture_t"));
        color = all(
                scalar("red", "r", "diffuse_red"),
                scalar("green", "g", "diffuse_green"),
                scalar("blue", "b", "diffuse_blue"));
        opacity = scalar("alpha", "a", "diffuse_alpha");
        texture = scalar("texnumber");
        corners = element.column(true, "vertex_indices", "vertex_index");
        cornerUvs = element.column(true, "texcoord");
        cornerNormals = element.column(true, CORNER_NORMALS);
        ends = all(scalar("vertex1", "vertex_1", "v1"), scalar("vertex2", "vertex_2", "v2"));
        vertex = scalar("vertex_index");
    }

    /** The names of a vertex element's properties that we have no use for. */
    List<String> unusedOfVertex() {
        Set<Integer> used = Stream.of(position, normal, uv, color, new int[] {opacity})
                .flatMapToInt(Arrays::stream)
                .boxed()
                .collect(Collectors.toSet());
        return IntStream.range(0, element.properties().size())
                .filter(column -> !used.contains(column))
                .mapToObj(column -> element.properties().get(column).name())
                .toList();
    }

    boolean hasColor() {
        return color.length > 0;
    }

    /** The present row's red, green, blue (0 to 2) or opacity (3), from 0 to 1. */
    double color(PlyRows rows, int component) {
        int column = component < 3 ? color[component] : opacity;
        return column == PlyHeader.Element.ABSENT
                ? 1
                : rows.value(column) / element.properties().get(column).type().fullColor();
    }

    private int scalar(String... names) {
        return element.column(false, names);
    }

    private static int[] all(int... columns) {
        return Arrays.stream(columns).anyMatch(column -> column == PlyHeader.Element.ABSENT) ? new int[0] : columns;
    }
}
