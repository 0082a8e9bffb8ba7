package org.sightline.io.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Numbering;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.EarClipper;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

/** The polygons, polylines or points of one mesh, collected corner by corner. Their vertices need not have been read yet. */
public final class Faces {
    /** No texture coordinate, normal or material. As a colour it is white, which leaves the position's own. */
    public static final int NONE = -1;

    private final Job job;
    private final ElementKind kind;
    private final IntList positions = new IntList();
    private final Column uvs = new Column();
    private final Column normals = new Column();
    private final Column colors = new Column();
    private final Column materials = new Column();
    private final IntList ends = new IntList();
    private int faceStart;

    public Faces(Job job) {
        this(job, ElementKind.TRIANGLES);
    }

    public Faces(Job job, ElementKind kind) {
        this.job = job;
        this.kind = kind;
    }

    /** The fewest corners that make a face, a polyline or a point. */
    public static int fewestCorners(ElementKind kind) {
        return switch (kind) {
            case TRIANGLES -> 3;
            case LINES -> 2;
            case POINTS -> 1;
        };
    }

    /** An object for each kind that has any elements. The first gets the name, and the others add their kind to it. */
    public static List<ModelNode> toObjects(
            String name, Collection<Faces> kinds, VertexPool pool, IntFunction<@Nullable UvMaterial> uvMaterials)
            throws FormatException {
        List<ModelNode> objects = new ArrayList<>();
        for (Faces faces : kinds) {
            if (!faces.isEmpty()) {
                String suffix = objects.isEmpty() ? "" : " " + faces.kind.name().toLowerCase(Locale.ROOT);
                objects.add(faces.toObject(name + suffix, pool, uvMaterials));
            }
        }
        return objects;
    }

    public void addCorner(int position) {
        positions.add(position);
    }

    /** Adds a corner, as numbers in a {@link VertexPool} and an ARGB colour. */
    public void addCorner(int position, int uv, int normal, int color) {
        uvs.set(positions.size(), uv);
        normals.set(positions.size(), normal);
        colors.set(positions.size(), color);
        positions.add(position);
    }

    /** Makes a face of the corners added since the last one, of which there must be {@link #fewestCorners} or more. */
    public void endFace(int material) throws FormatException {
        job.spend(Limit.TRIANGLES, positions.size() - faceStart - (fewestCorners(kind) - 1L));
        materials.set(ends.size(), material);
        faceStart = positions.size();
        ends.add(faceStart);
    }

    public boolean isEmpty() {
        return ends.size() == 0;
    }

    /** An object of these faces. If they lie too far out for floats, the distance goes into its translation. */
    public ModelNode toObject(String name, VertexPool pool, IntFunction<@Nullable UvMaterial> uvMaterials)
            throws FormatException {
        Box3 bounds = Box3.EMPTY;
        for (int corner = 0; corner < faceStart; corner++) {
            job.tick();
            bounds = bounds.including(pool.position(positions.get(corner)));
        }
        Vec3 origin = FarOrigin.of(bounds);
        MeshWithMaterials geometry = toBody(name, pool, origin, uvMaterials);
        return new ModelNode(geometry.named(name, Transform.at(origin)));
    }

    /** The mesh of these faces, measured from an origin. A material number without an entry gets the plain one. */
    public MeshWithMaterials toBody(
            String name, VertexPool pool, Vec3 origin, IntFunction<@Nullable UvMaterial> uvMaterials)
            throws FormatException {
        int triangles = faceStart - (fewestCorners(kind) - 1) * ends.size();
        int[] indices = new int[3 * triangles];
        int[] slots = new int[triangles];
        int[] polygons = new int[triangles];
        Numbering<Integer> used = new Numbering<>();
        VertexTable vertices = new VertexTable(pool);
        int written = 0;
        for (int face = 0; face < ends.size(); face++) {
            job.tick();
            int start = face == 0 ? 0 : ends.get(face - 1);
            int slot = used.numberOf(materials.get(face));
            for (int offset : triangulate(pool, start, ends.get(face))) {
                int corner = start + offset;
                slots[written / 3] = slot;
                polygons[written / 3] = face;
                indices[written++] = vertices.numberOf(
                        positions.get(corner), uvs.get(corner), normals.get(corner), colors.get(corner), slot);
            }
        }
        int[] vertexColors = vertices.colors();
        UvMaterial plain = new UvMaterial(MeshWithMaterials.plainMaterial(vertexColors != null));
        List<UvMaterial> slotLooks = used.items().stream()
                .map(material -> Objects.requireNonNullElse(uvMaterials.apply(material), plain))
                .toList();
        float[] points = vertices.positions(origin);
        Mesh.Builder mesh = Mesh.of(points, indices)
                .normals(Normals.repaired(vertices.normals(), points, indices))
                .uvs(vertices.uvs(slotLooks, job))
                .colors(vertexColors)
                .slots(slotLooks.size() > 1 ? slots : null)
                .elementKind(kind)
                .polygons(kind == ElementKind.TRIANGLES && triangles > ends.size() ? polygons : null);
        return new MeshWithMaterials(
                MeshWithMaterials.checked(mesh, "the mesh " + FormatException.quote(name)),
                slotLooks.stream().map(UvMaterial::material).toList());
    }

    private int[] triangulate(VertexPool pool, int start, int end) {
        if (kind != ElementKind.TRIANGLES) {
            int step = kind == ElementKind.LINES ? 1 : 0;
            int[] offsets = new int[3 * (end - start - step)];
            Arrays.setAll(offsets, i -> i / 3 + (i % 3 == 0 ? 0 : step));
            return offsets;
        }
        if (end - start == 3) {
            return new int[] {0, 1, 2};
        }
        Vec3[] corners = new Vec3[end - start];
        Arrays.setAll(corners, i -> pool.position(positions.get(start + i)));
        return EarClipper.triangulate(corners, job::tick);
    }

    /** Numbers that take no room while they are all {@link #NONE}. */
    private static final class Column {
        private final IntList values = new IntList();

        void set(int index, int value) {
            if (value != NONE) {
                while (values.size() < index) {
                    values.add(NONE);
                }
                values.add(value);
            }
        }

        int get(int index) {
            return index < values.size() ? values.get(index) : NONE;
        }
    }
}
