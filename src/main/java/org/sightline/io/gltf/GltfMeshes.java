package org.sightline.io.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.UvTransform;
import org.sightline.io.text.Json;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.SourceVertices;
import org.sightline.mesh.VertexAttribute;

/** Turns the meshes that a scene uses into ours, each once. */
final class GltfMeshes {
    private final GltfFile file;
    private final Job job;
    private final GltfMaterials materials;
    private final PrimitiveReader reader;

    GltfMeshes(GltfFile file, GltfMaterials materials, Job job) {
        this.file = file;
        this.job = job;
        this.materials = materials;
        this.reader = new PrimitiveReader(file, job);
    }

    /** By index, each mesh's triangles, lines and points, those that it has. */
    Map<Integer, List<MeshWithMaterials>> read(Set<Integer> wanted) throws IOException {
        Map<Integer, List<Json>> primitivesOf = new LinkedHashMap<>();
        long total = 0;
        for (int mesh : wanted) {
            List<Json> primitives = new ArrayList<>();
            for (Json primitive :
                    file.root().get("meshes").at(mesh).get("primitives").items()) {
                int triangles = reader.triangleCount(primitive);
                total += triangles;
                if (triangles > 0) {
                    primitives.add(primitive);
                }
            }
            primitivesOf.put(mesh, primitives);
        }
        job.spend(Limit.TRIANGLES, total);
        DracoDecoder draco = new DracoDecoder(file, job);
        for (List<Json> primitives : primitivesOf.values()) {
            for (Json primitive : primitives) {
                draco.add(primitive, reader.triangleCount(primitive));
            }
        }
        job.stage(0.6);
        IdentityHashMap<Json, DracoDecoder.Unpacked> unpacked = draco.decode();
        job.stage(0.9);
        Map<Integer, List<MeshWithMaterials>> geometries = new HashMap<>();
        long done = 0;
        for (Map.Entry<Integer, List<Json>> mesh : primitivesOf.entrySet()) {
            Map<ElementKind, List<Primitive>> decoded = new EnumMap<>(ElementKind.class);
            for (Json primitive : mesh.getValue()) {
                GltfMaterials.Binding binding = materials.of(primitive);
                Mesh triangles = reader.read(primitive, binding.uvSet(), unpacked.remove(primitive));
                decoded.computeIfAbsent(triangles.elementKind(), kind -> new ArrayList<>())
                        .add(new Primitive(mapped(triangles, binding), binding.material()));
                done += triangles.triangleCount();
                job.progress((double) done / total);
            }
            List<MeshWithMaterials> kinds = new ArrayList<>();
            for (List<Primitive> primitives : decoded.values()) {
                kinds.add(Primitive.join(primitives, job));
            }
            geometries.put(mesh.getKey(), kinds);
        }
        return geometries;
    }

    /** With the texture's transform in the coordinates that are drawn. The file's own are kept wherever they differ. */
    private Mesh mapped(Mesh mesh, GltfMaterials.Binding binding) throws FormatException {
        float[] own = mesh.uvs();
        if (own == null || (binding.uvSet() == 0 && binding.uvTransform().equals(UvTransform.NONE))) {
            return mesh;
        }
        float[] drawn = own.clone();
        binding.uvTransform().applyTo(drawn, 0, mesh.vertexCount(), job);
        job.spend(Limit.SOURCE_NUMBERS, own.length);
        List<VertexAttribute> attributes = new ArrayList<>(mesh.source().attributes());
        attributes.add(new VertexAttribute("TEXCOORD_" + binding.uvSet(), 2, own));
        return mesh.with(mesh.positions(), mesh.indices())
                .uvs(drawn)
                .source(new SourceVertices(attributes, List.of()))
                .build();
    }
}
