package org.sightline.io.threemf;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Submesh;
import org.sightline.math.Mat4;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Welding;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;

/** Writes the XML of a model: an object for each distinct mesh, and one of components for each parent. */
final class ModelWriter {
    /** An object of the file. Instances share it, and with it the first one's name. */
    private record Resource(int id, String name) {}

    private static final Resource EMPTY = new Resource(0, "");

    private final Writer out;
    private final Job job;
    private final Map<Texture, String> textureParts = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> imageIds = new HashMap<>();
    private int lastId;

    ModelWriter(Writer out, Job job) {
        this.out = out;
        this.job = job;
    }

    void write(List<FlatNode> nodes) throws IOException {
        out.write("<model unit=\"millimeter\" xmlns=\"" + Xml.SCHEMAS + "core/2015/02\" xmlns:m=\"" + Xml.SCHEMAS
                + "material/2015/02\" xmlns:sightline=\"" + Xml.OURS + "\">\n");
        for (Map.Entry<String, String> credit : Credits.of(nodes).entrySet()) {
            out.write("<metadata name=\"" + credit.getKey() + "\">" + escaped(credit.getValue()) + "</metadata>\n");
        }
        out.write("<resources>\n");
        List<Resource> meshes = writeMeshes(nodes);
        List<Deque<String>> uses = Stream.<Deque<String>>generate(() -> new ArrayDeque<>(1))
                .limit(nodes.size() + 1L)
                .toList();
        // From the last to the first, since an object must be defined before it is used.
        for (int i = nodes.size() - 1; i >= 0; i--) {
            job.tick();
            Attributes object = nodes.get(i).attributes();
            Resource resource = meshes.get(i);
            Deque<String> components = uses.get(i + 1);
            if (!components.isEmpty()) {
                if (!resource.equals(EMPTY)) {
                    components.push(use(resource, object.name(), Mat4.IDENTITY));
                }
                resource = beginObject(object.name(), "");
                writeUses("components", "component", components);
                out.write("</object>\n");
            }
            if (!resource.equals(EMPTY)) {
                uses.get(nodes.get(i).parent() + 1)
                        .push(use(resource, object.name(), object.transform().matrix()));
            } else if (object.mesh() == null) {
                job.leftOut("empty groups");
            }
        }
        out.write("</resources>\n");
        writeUses("build", "item", uses.get(0));
        out.write("</model>\n");
    }

    /** The images that the written model refers to, by their parts' names. */
    Map<String, Texture> textures() {
        Map<String, Texture> parts = new LinkedHashMap<>();
        textureParts.forEach((texture, part) -> parts.put(part, texture));
        return parts;
    }

    private List<Resource> writeMeshes(List<FlatNode> nodes) throws IOException {
        Map<MeshWithMaterials, Resource> written = new HashMap<>();
        List<Resource> resources = new ArrayList<>();
        for (FlatNode node : nodes) {
            job.progress((double) resources.size() / nodes.size());
            Mesh mesh = node.attributes().mesh();
            Resource resource = EMPTY;
            if (mesh != null && mesh.elementKind() == ElementKind.TRIANGLES) {
                MeshWithMaterials geometry =
                        new MeshWithMaterials(mesh, node.attributes().materials());
                resource = written.get(geometry);
                if (resource == null) {
                    resource = writeMesh(mesh, node.attributes());
                    written.put(geometry, resource);
                }
            }
            resources.add(resource);
        }
        return resources;
    }

    /** Vertices are welded, since a slicer takes a seam for a hole. */
    private Resource writeMesh(Mesh mesh, Attributes object) throws IOException {
        Welding welding = Welding.of(mesh);
        int[] points = new int[mesh.vertexCount()];
        int[] indices = mesh.indices();
        IntStream.range(0, indices.length).forEach(corner -> points[indices[corner]] = welding.pointAt(corner));
        long collapsed = IntStream.range(0, mesh.triangleCount())
                .filter(t ->
                        isCollapsed(welding.pointAt(3 * t), welding.pointAt(3 * t + 1), welding.pointAt(3 * t + 2)))
                .count();
        if (collapsed > 0) {
            job.leftOut("triangles without area");
        }
        if (collapsed == mesh.triangleCount()) {
            return EMPTY;
        }
        List<Submesh> pieces = Submesh.bySlot(mesh);
        int materials = writeMaterials(pieces, object);
        int[] cornerGroups = new int[pieces.size()];
        for (int i = 0; i < pieces.size(); i++) {
            cornerGroups[i] = writeCornerGroup(
                    mesh, pieces.get(i), object.material(pieces.get(i).slot()));
        }
        Resource resource = beginObject(object.name(), " pid=\"" + materials + "\" pindex=\"0\"");
        out.write("<mesh>\n<vertices>\n");
        float[] positions = mesh.positions();
        for (int point = 0; point < welding.pointCount(); point++) {
            job.tick();
            int at = 3 * welding.vertexOf(point);
            out.write("<vertex x=\"" + positions[at] + "\" y=\"" + positions[at + 1] + "\" z=\"" + positions[at + 2]
                    + "\"/>\n");
        }
        out.write("</vertices>\n<triangles>\n");
        for (int i = 0; i < pieces.size(); i++) {
            writeTriangles(
                    pieces.get(i), points, cornerGroups[i], i == 0 ? "" : " pid=\"" + materials + "\" p1=\"" + i + '"');
        }
        out.write("</triangles>\n</mesh>\n</object>\n");
        return resource;
    }

    private void writeTriangles(Submesh piece, int[] points, int cornerGroup, String material) throws IOException {
        int[] corners = piece.indices();
        for (int at = 0; at < corners.length; at += 3) {
            job.tick();
            int a = points[piece.vertices()[corners[at]]];
            int b = points[piece.vertices()[corners[at + 1]]];
            int c = points[piece.vertices()[corners[at + 2]]];
            if (!isCollapsed(a, b, c)) {
                String paint = cornerGroup == 0
                        ? material
                        : " pid=\"" + cornerGroup + "\" p1=\"" + corners[at] + "\" p2=\"" + corners[at + 1] + "\" p3=\""
                                + corners[at + 2] + '"';
                out.write("<triangle v1=\"" + a + "\" v2=\"" + b + "\" v3=\"" + c + '"' + paint + "/>\n");
            }
        }
    }

    private int writeMaterials(List<Submesh> pieces, Attributes object) throws IOException {
        out.write("<basematerials id=\"" + ++lastId + "\">\n");
        for (Submesh piece : pieces) {
            Material material = object.material(piece.slot());
            out.write("<base name=\"" + escaped(material.name()) + "\" displaycolor=\"" + hex(material.color())
                    + "\"/>\n");
        }
        out.write("</basematerials>\n");
        return lastId;
    }

    /** Writes texture coordinates or else colours, one for each vertex. Returns the group's id, or 0 for neither. */
    private int writeCornerGroup(Mesh mesh, Submesh piece, Material material) throws IOException {
        Texture texture = material.texture();
        float[] uvs = mesh.uvs();
        int[] colors = mesh.colors();
        Rgba tint = material.color();
        if (texture != null && uvs != null) {
            if (colors != null || !tint.equals(Rgba.WHITE)) {
                job.leftOut("colours that tint a texture");
            }
            int image = imageId(texture, material.finish().sampler());
            out.write("<m:texture2dgroup id=\"" + ++lastId + "\" texid=\"" + image + "\">\n");
            for (int vertex : piece.vertices()) {
                job.tick();
                out.write("<m:tex2coord u=\"" + uvs[2 * vertex] + "\" v=\"" + (1 - uvs[2 * vertex + 1]) + "\"/>\n");
            }
            out.write("</m:texture2dgroup>\n");
            return lastId;
        }
        if (texture != null) {
            job.leftOut("textures on meshes without texture coordinates");
        }
        if (colors == null) {
            return 0;
        }
        out.write("<m:colorgroup id=\"" + ++lastId + "\">\n");
        for (int vertex : piece.vertices()) {
            job.tick();
            Rgba own = Rgba.argb(colors[vertex]);
            Rgba shown = new Rgba(
                    own.red() * tint.red(),
                    own.green() * tint.green(),
                    own.blue() * tint.blue(),
                    (material.usesAlpha() ? own.opacity() : 1) * tint.opacity());
            out.write("<m:color color=\"" + hex(shown) + "\"/>\n");
        }
        out.write("</m:colorgroup>\n");
        return lastId;
    }

    private int imageId(Texture texture, Finish.Sampler sampler) throws IOException {
        Integer known = imageIds.get(List.of(texture, sampler));
        if (known != null) {
            return known;
        }
        imageIds.put(List.of(texture, sampler), ++lastId);
        String part = textureParts.computeIfAbsent(texture, unused -> partOf(texture, lastId));
        out.write("<m:texture2d id=\"" + lastId + "\" path=\"/" + part + "\" contenttype=\"image/"
                + (texture.isPng() ? "png" : "jpeg") + "\" tilestyleu=\"" + tileStyle(sampler.wrapU())
                + "\" tilestylev=\"" + tileStyle(sampler.wrapV())
                + (sampler.nearest() ? "\" filter=\"nearest" : "") + "\"/>\n");
        return lastId;
    }

    private static String tileStyle(Finish.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> "wrap";
            case MIRROR -> "mirror";
            case CLAMP -> "clamp";
        };
    }

    private Resource beginObject(String name, String attributes) throws IOException {
        out.write("<object id=\"" + ++lastId + "\" type=\"model\" name=\"" + escaped(name) + '"' + attributes + ">\n");
        return new Resource(lastId, name);
    }

    private void writeUses(String list, String element, Deque<String> uses) throws IOException {
        out.write("<" + list + ">\n");
        for (String use : uses) {
            out.write("<" + element + use + "/>\n");
        }
        out.write("</" + list + ">\n");
    }

    /** The attributes of an item or a component. 3MF names only objects, so an instance's name is in our namespace. */
    private String use(Resource resource, String name, Mat4 transform) {
        StringJoiner numbers = new StringJoiner(" ", " transform=\"", "\"");
        double[] columns = transform.toColumnMajor();
        IntStream.range(0, 12).forEach(i -> numbers.add(Double.toString(columns[i + i / 3])));
        return " objectid=\"" + resource.id + '"' + numbers
                + (name.equals(resource.name) ? "" : " sightline:name=\"" + escaped(name) + '"');
    }

    private String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("&<>\"\t\n\r".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else if (c < ' ' || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
                job.leftOut("characters that XML forbids in names");
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }

    /** 3MF forbids a triangle that has a vertex twice. */
    private static boolean isCollapsed(int a, int b, int c) {
        return a == b || b == c || c == a;
    }

    private static String hex(Rgba color) {
        return "#" + HexFormat.of().withUpperCase().toHexDigits(Integer.rotateLeft(color.toArgb(), 8));
    }

    private static String partOf(Texture texture, int id) {
        return "3D/Textures/" + id + (texture.isPng() ? ".png" : ".jpg");
    }
}
