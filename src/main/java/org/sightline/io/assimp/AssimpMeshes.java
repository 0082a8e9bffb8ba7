package org.sightline.io.assimp;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIVector3D;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.VertexPool;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.scene.Rgba;

/** Joins the single-material meshes of an Assimp node into one of ours for each kind of element. Instances share them. */
final class AssimpMeshes {
    private record Vertex(
            Vec3 position,
            @Nullable Vec3 normal,
            @Nullable Vec2 uv,
            @Nullable Rgba color) {
        /** Exporters leave noise in the normals of one vertex's corners. Adding 0 makes -0 equal to 0. */
        Vertex rounded() {
            return new Vertex(
                    position.plus(Vec3.ZERO),
                    normal == null ? null : new Vec3(round(normal.x()), round(normal.y()), round(normal.z())),
                    uv,
                    color);
        }

        private static double round(double component) {
            return Math.rint(component * 1e3) + 0.0;
        }
    }

    private final List<AIMesh> meshes;
    private final AssimpMaterials materials;
    private final Rig rig;
    private final boolean welded;
    private final Job job;
    private final Map<List<Integer>, List<MeshWithMaterials>> geometries = new HashMap<>();

    AssimpMeshes(ImportedFile file, Job job) throws IOException {
        AINode root = Objects.requireNonNull(file.scene().mRootNode());
        this.meshes = AssimpScene.structs(file.scene().mMeshes(), AIMesh::create);
        this.materials = new AssimpMaterials(file, job);
        this.rig = file.fbx() != null ? new FbxRig(root, file.fbx()) : new ColladaRig(root);
        this.welded = file.welded();
        this.job = job;
    }

    /** A node's triangles, lines and points, in that order, as far as it has them. */
    List<MeshWithMaterials> of(AINode node) throws IOException {
        IntBuffer numbers = node.mMeshes();
        if (numbers == null) {
            return List.of();
        }
        List<Integer> key =
                IntStream.range(0, numbers.limit()).mapToObj(numbers::get).toList();
        List<MeshWithMaterials> geometry = geometries.get(key);
        if (geometry == null) {
            geometry = join(key, node);
            geometries.put(key, geometry);
        }
        return geometry;
    }

    private List<MeshWithMaterials> join(List<Integer> numbers, AINode node) throws IOException {
        VertexPool pool = new VertexPool();
        Faces faces = new Faces(job);
        Map<ElementKind, LooseElements> loose = new EnumMap<>(ElementKind.class);
        Map<Integer, UvMaterial> uvMaterials = new HashMap<>();
        for (int number : numbers) {
            AIMesh mesh = meshes.get(number);
            UvMaterial uvMaterial = materials.uvMaterial(mesh.mMaterialIndex());
            if (uvMaterial != null) {
                uvMaterials.put(mesh.mMaterialIndex(), uvMaterial);
            }
            Limit.VERTICES.check(mesh.mNumVertices());
            if (mesh.mTextureCoords(1) != null || mesh.mColors(1) != null) {
                job.leftOut("further sets of texture coordinates and vertex colours");
            }
            add(mesh, new PosedVertices(mesh, node, rig, job), pool, faces, loose);
        }
        String name = AssimpScene.name(node);
        List<MeshWithMaterials> parts = new ArrayList<>();
        if (!faces.isEmpty()) {
            parts.add(faces.toBody(name, pool, Vec3.ZERO, uvMaterials::get));
        }
        for (LooseElements elements : loose.values()) {
            parts.add(elements.toMesh(name, pool, uvMaterials));
        }
        return parts;
    }

    private void add(
            AIMesh mesh, PosedVertices posed, VertexPool pool, Faces faces, Map<ElementKind, LooseElements> loose)
            throws FormatException {
        int firstPosition = pool.positionCount();
        int firstUv = mesh.mTextureCoords(0) != null ? pool.uvCount() : Faces.NONE;
        int firstNormal = mesh.mNormals() != null ? pool.normalCount() : Faces.NONE;
        int[] places = addVertices(mesh, posed, pool);
        for (AIFace face : mesh.mFaces()) {
            IntBuffer corners = face.mIndices();
            if (corners.limit() < 3) {
                ElementKind kind = corners.limit() == 2 ? ElementKind.LINES : ElementKind.POINTS;
                LooseElements elements = loose.computeIfAbsent(kind, key -> new LooseElements(key, job));
                for (int corner = 0; corner < 3; corner++) {
                    int vertex = corners.get(Math.min(corner, corners.limit() - 1));
                    elements.addCorner(firstPosition + places[vertex], color(mesh.mColors(0), vertex));
                }
                elements.endElement(mesh.mMaterialIndex());
                continue;
            }
            for (int i = 0; i < corners.limit(); i++) {
                int place = places[corners.get(i)];
                faces.addCorner(
                        firstPosition + place,
                        firstUv == Faces.NONE ? Faces.NONE : firstUv + place,
                        firstNormal == Faces.NONE ? Faces.NONE : firstNormal + place,
                        Faces.NONE);
            }
            faces.endFace(mesh.mMaterialIndex());
        }
    }

    /** Returns each vertex's place among those that were added. */
    private int[] addVertices(AIMesh mesh, PosedVertices posed, VertexPool pool) throws FormatException {
        AIVector3D.Buffer uvs = mesh.mTextureCoords(0);
        AIColor4D.Buffer colors = mesh.mColors(0);
        Map<Vertex, Integer> seen = new HashMap<>();
        int[] places = new int[mesh.mNumVertices()];
        int added = 0;
        for (int i = 0; i < places.length; i++) {
            Vec2 uv = uvs == null ? null : new Vec2(uvs.get(i).x(), uvs.get(i).y());
            Vertex vertex = new Vertex(posed.position(i), posed.normal(i), uv, color(colors, i));
            Integer earlier = welded ? null : seen.putIfAbsent(vertex.rounded(), added);
            places[i] = earlier != null ? earlier : added++;
            if (earlier == null) {
                addVertex(vertex, pool);
            }
        }
        return places;
    }

    private static void addVertex(Vertex vertex, VertexPool pool) throws FormatException {
        pool.addPosition(vertex.position.x(), vertex.position.y(), vertex.position.z());
        if (vertex.normal != null) {
            pool.addNormal(vertex.normal.x(), vertex.normal.y(), vertex.normal.z());
        }
        if (vertex.uv != null) {
            pool.addUv(vertex.uv.x(), vertex.uv.y());
        }
        if (vertex.color != null) {
            pool.colorLast(vertex.color.red(), vertex.color.green(), vertex.color.blue(), vertex.color.opacity());
        }
    }

    private @Nullable Rgba color(AIColor4D.@Nullable Buffer colors, int vertex) {
        if (colors == null) {
            return null;
        }
        AIColor4D c = colors.get(vertex);
        return Colors.ofSrgb(c.r(), c.g(), c.b(), c.a());
    }
}
