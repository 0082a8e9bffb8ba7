package org.sightline.view.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.Welding;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.MeshIndex;
import org.sightline.spatial.ParallelRanges;

/** A mesh cut into chunks for JavaFX. It may be made on any thread. A chunk is filled again when an edit touches it. */
public final class ChunkedMesh implements Mesh.Follower {
    /** Small chunks are culled closely, and what JavaFX makes of one as it takes it in stays in the cache. */
    private static final int SMALL_CHUNK = 3000;

    /** Each chunk is a draw call, so a huge mesh has larger ones. */
    private static final int LARGE_CHUNK = 8192;

    /**
     * Drawn units in a model unit. JavaFX takes a transform within 1e-5 of a flat one for flat and drops its z, which
     * would misplace tiny parts; undoing this factor keeps every node's transform clear of that.
     */
    public static final double MAGNIFIED = 1024;

    /** Chunks are filled on all cores, so many at a time. */
    private static final int FILLED_TOGETHER = 24;

    /** Filling so many chunks again takes a few milliseconds. */
    private static final int FEW = 8;

    private final Mesh mesh;
    private final Mat4 drawnFromModel;
    private List<Chunk> chunks;
    private final Vec3 center;
    private final BitSet moved = new BitSet();
    private int[] chunkOfTriangle = new int[0];
    private int generation;

    /** The drawing that all instances and viewports share. */
    public static ChunkedMesh shared(Mesh mesh) {
        return mesh.derived(ChunkedMesh.class, same -> new ChunkedMesh(same, Mat4.IDENTITY));
    }

    /** A drawing with a linear transform already applied to its vertices. */
    public ChunkedMesh(Mesh mesh, Mat4 stretch) {
        this.mesh = mesh;
        center = MeshIndex.of(mesh).bounds().center();
        drawnFromModel = drawnFromModel(center, stretch);
        chunks = pieces(mesh).stream()
                .map(piece -> new Chunk(mesh, piece, drawnFromModel))
                .toList();
        fill(chunks);
    }

    static Mat4 drawnFromModel(Vec3 center, Mat4 stretch) {
        return Mat4.scale(Vec3.ONE.times(MAGNIFIED)).times(stretch).times(Mat4.translation(center.negated()));
    }

    /** A subtree of the hierarchy is a patch with a short border, and a run of its order is nearly one. */
    private static List<int[]> pieces(Mesh mesh) {
        Bvh bvh = MeshIndex.of(mesh).bvh();
        int longest = Math.max(SMALL_CHUNK, Math.min(LARGE_CHUNK, bvh.size() / 400));
        int slots = mesh.slotCount();
        if (slots == 1) {
            return bvh.runs(longest);
        }
        Groups bySlot = new Groups(bvh.size(), slots, place -> mesh.slot(bvh.primitiveAt(place)));
        List<int[]> pieces = new ArrayList<>();
        for (int slot = 0; slot < slots; slot++) {
            int[] triangles = bySlot.members(slot);
            Arrays.setAll(triangles, i -> bvh.primitiveAt(triangles[i]));
            for (int from = 0; from < triangles.length; from += longest) {
                pieces.add(Arrays.copyOfRange(triangles, from, Math.min(triangles.length, from + longest)));
            }
        }
        return pieces;
    }

    /** The chunks that have any of some triangles, or all of them for null. */
    public List<Chunk> chunksWith(@Nullable BitSet triangles) {
        return triangles == null
                ? chunks
                : chunks.stream().filter(chunk -> chunk.hasAny(triangles)).toList();
    }

    private void fill(List<Chunk> fresh) {
        ParallelRanges.run(
                fresh.size(),
                FILLED_TOGETHER,
                (from, to) -> fresh.subList(from, to).forEach(new Chunk.Filler(mesh)::fill));
    }

    /** The model point that is the drawing's origin, which keeps a distant mesh's floats small. */
    public Vec3 center() {
        return center;
    }

    @Override
    public void trianglesMoved(int[] triangles) {
        Arrays.stream(triangles).forEach(moved::set);
    }

    /** Catches up with moved vertices. */
    public void update() {
        if (!moved.isEmpty()) {
            // These are in the scene, which only its own thread may change.
            stale().stream().mapToObj(chunks::get).forEach(new Chunk.Filler(mesh)::fill);
            moved.clear();
        }
    }

    /** As {@link #update}, on any thread: it puts new chunks in place of the stale ones, unless those are few. */
    public void replaceStale() {
        BitSet stale = moved.isEmpty() ? moved : stale();
        if (stale.cardinality() > FEW) {
            List<Chunk> next = new ArrayList<>(chunks);
            stale.stream()
                    .forEach(at -> next.set(at, new Chunk(mesh, next.get(at).triangles(), drawnFromModel)));
            fill(stale.stream().mapToObj(next::get).toList());
            chunks = List.copyOf(next);
            generation++;
            moved.clear();
        }
    }

    /** It changes whenever chunks have been replaced. */
    public int generation() {
        return generation;
    }

    private BitSet stale() {
        if (chunkOfTriangle.length == 0) {
            chunkOfTriangle = new int[mesh.triangleCount()];
            for (int chunk = 0; chunk < chunks.size(); chunk++) {
                for (int triangle : chunks.get(chunk).triangles()) {
                    chunkOfTriangle[triangle] = chunk;
                }
            }
        }
        // A moved triangle turns the normals at its corners, which its neighbours share.
        Welding welding = Welding.of(mesh);
        BitSet stale = new BitSet();
        welding.trianglesAt(welding.pointsOf(moved.stream())).stream()
                .forEach(triangle -> stale.set(chunkOfTriangle[triangle]));
        return stale;
    }
}
