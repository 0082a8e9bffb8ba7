package org.sightline.io.assimp;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVector3D;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.geometry.VertexPool;
import org.sightline.math.Vec3;
import org.sightline.scene.Rgba;

/** Joins the single-material meshes of an Assimp node into one of ours. Nodes with the same meshes share it. */
final class AssimpMeshes {
    private final List<AIMesh> meshes;
    private final AssimpMaterials materials;
    private final Job job;
    private final boolean colorsAreLinear;
    private final Map<List<Integer>, Optional<MeshWithMaterials>> geometries = new HashMap<>();

    AssimpMeshes(AIScene scene, Job job) throws IOException {
        this.meshes = AssimpScene.structs(scene.mMeshes(), AIMesh::create);
        this.materials = new AssimpMaterials(scene, job);
        this.job = job;
        this.colorsAreLinear = FileNames.extensionOf(job.file()).equals("glb");
    }

    @Nullable
    MeshWithMaterials of(AINode node) throws IOException {
        IntBuffer numbers = node.mMeshes();
        if (numbers == null) {
            return null;
        }
        List<Integer> key =
                IntStream.range(0, numbers.limit()).mapToObj(numbers::get).toList();
        Optional<MeshWithMaterials> geometry = geometries.get(key);
        if (geometry == null) {
            geometry = Optional.ofNullable(join(key, AssimpScene.text(node.mName())));
            geometries.put(key, geometry);
        }
        return geometry.orElse(null);
    }

    private @Nullable MeshWithMaterials join(List<Integer> numbers, String name) throws IOException {
        VertexPool pool = new VertexPool();
        Faces faces = new Faces(job);
        Map<Integer, UvMaterial> uvMaterials = new HashMap<>();
        for (int number : numbers) {
            AIMesh mesh = meshes.get(number);
            if (mesh.mNumBones() > 0) {
                job.leftOut("skins");
            }
            if (mesh.mNumAnimMeshes() > 0) {
                job.leftOut("morph targets");
            }
            UvMaterial uvMaterial = materials.uvMaterial(mesh.mMaterialIndex());
            if (uvMaterial != null) {
                uvMaterials.put(mesh.mMaterialIndex(), uvMaterial);
            }
            addFaces(mesh, pool, faces);
            addVertices(mesh, pool);
        }
        return faces.isEmpty() ? null : faces.toBody(name, pool, Vec3.ZERO, uvMaterials::get);
    }

    /** Adds faces over the vertices that will come next in the pool. */
    private void addFaces(AIMesh mesh, VertexPool pool, Faces faces) throws FormatException {
        boolean hasUvs = mesh.mTextureCoords(0) != null;
        boolean hasNormals = mesh.mNormals() != null;
        for (AIFace face : mesh.mFaces()) {
            IntBuffer corners = face.mIndices();
            if (corners.limit() < 3) {
                job.leftOut(corners.limit() == 2 ? "lines" : "points");
                continue;
            }
            for (int i = 0; i < corners.limit(); i++) {
                int vertex = Objects.checkIndex(corners.get(i), mesh.mNumVertices());
                faces.addCorner(
                        pool.positionCount() + vertex,
                        hasUvs ? pool.uvCount() + vertex : Faces.NONE,
                        hasNormals ? pool.normalCount() + vertex : Faces.NONE,
                        Faces.NONE);
            }
            faces.endFace(mesh.mMaterialIndex());
        }
    }

    private void addVertices(AIMesh mesh, VertexPool pool) throws FormatException {
        AIVector3D.Buffer positions = mesh.mVertices();
        AIVector3D.Buffer normals = mesh.mNormals();
        AIVector3D.Buffer uvs = mesh.mTextureCoords(0);
        AIColor4D.Buffer colors = mesh.mColors(0);
        for (int vertex = 0; vertex < mesh.mNumVertices(); vertex++) {
            AIVector3D position = positions.get(vertex);
            pool.addPosition(position.x(), position.y(), position.z());
            if (normals != null) {
                AIVector3D normal = normals.get(vertex);
                pool.addNormal(normal.x(), normal.y(), normal.z());
            }
            if (uvs != null) {
                pool.addUv(uvs.get(vertex).x(), uvs.get(vertex).y());
            }
            if (colors != null) {
                AIColor4D c = colors.get(vertex);
                Rgba color = colorsAreLinear
                        ? Colors.ofLinear(c.r(), c.g(), c.b(), c.a())
                        : Colors.ofSrgb(c.r(), c.g(), c.b(), c.a());
                pool.colorLast(color.red(), color.green(), color.blue(), color.opacity());
            }
        }
    }
}
