package org.sightline.io.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.text.Json;
import org.sightline.mesh.Mesh;

/** Turns the meshes that a scene uses into ours, each once. */
final class GltfMeshes {
    private final GltfFile file;
    private final Job job;
    private final GltfMaterials materials;
    private final PrimitiveReader reader;

    GltfMeshes(GltfFile file, Job job) {
        this.file = file;
        this.job = job;
        this.materials = new GltfMaterials(file, job);
        this.reader = new PrimitiveReader(file, job);
    }

    /** The meshes by index, without those that have no triangles. */
    Map<Integer, MeshWithMaterials> read(Set<Integer> wanted) throws IOException {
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
                if (primitive.get("targets").size() > 0) {
                    job.leftOut("morph targets");
                }
            }
            primitivesOf.put(mesh, primitives);
        }
        job.spend(Limit.TRIANGLES, total);
        DracoDecoder draco = new DracoDecoder(file);
        for (List<Json> primitives : primitivesOf.values()) {
            for (Json primitive : primitives) {
                if (draco.isNeededFor(primitive)) {
                    draco.add(primitive, materials.of(primitive).uvSet(), reader.triangleCount(primitive), job);
                }
            }
        }
        job.stage(0.6);
        Iterator<Mesh> unpacked = draco.decode(job).iterator();
        job.stage(0.9);
        Map<Integer, MeshWithMaterials> geometries = new HashMap<>();
        long done = 0;
        for (Map.Entry<Integer, List<Json>> mesh : primitivesOf.entrySet()) {
            List<Primitive> decoded = new ArrayList<>();
            for (Json primitive : mesh.getValue()) {
                GltfMaterials.Binding binding = materials.of(primitive);
                Mesh triangles =
                        draco.isNeededFor(primitive) ? unpacked.next() : reader.read(primitive, binding.uvSet());
                float[] uvs = triangles.uvs();
                if (uvs != null) {
                    // The mesh is not shared yet, so its array may still be written to.
                    binding.uvTransform().applyTo(uvs, 0, triangles.vertexCount(), job);
                }
                decoded.add(new Primitive(triangles, binding.material()));
                done += triangles.triangleCount();
                job.progress((double) done / total);
            }
            MeshWithMaterials geometry = Primitive.join(decoded);
            if (geometry != null) {
                geometries.put(mesh.getKey(), geometry);
            }
        }
        return geometries;
    }
}
