package org.sightline.spatial;

/**
 * Touches a small subtree's nodes and corners as a ray enters it, so that memory fetches them together and not one
 * after another. Java has no prefetch instruction, so these are plain reads. They change no answer.
 */
final class ReadAhead {
    /** About a typical small subtree; reading more costs what it saves. */
    private static final int NODES = 12;

    private static final int TRIANGLES = 80;
    private static final int CACHE_LINE = 16;

    private int[] corners = new int[0];
    private int[] placeNear = new int[0];
    private int firstLower = Integer.MAX_VALUE;
    private int lastRead;

    /** Kept only so that the compiler cannot drop the reads. */
    @SuppressWarnings("UnusedVariable")
    private int sum;

    /** Until this is called, nothing is read. */
    void aim(Bvh bvh, int[] cornersInLeafOrder) {
        corners = cornersInLeafOrder;
        placeNear = bvh.placeNear;
        firstLower = bvh.upperNodes;
        lastRead = -BvhBuilder.SMALL_SUBTREE;
    }

    void entering(float[] nodes, int node) {
        if (node >= firstLower && (node < lastRead || node >= lastRead + BvhBuilder.SMALL_SUBTREE)) {
            read(nodes, node);
        }
    }

    private void read(float[] nodes, int node) {
        lastRead = node;
        int read = 0;
        int nodesEnd = Math.min(nodes.length, Bvh.STRIDE * (node + NODES));
        for (int at = Bvh.STRIDE * node; at < nodesEnd; at += CACHE_LINE) {
            read += Float.floatToRawIntBits(nodes[at]);
        }
        int place = placeNear[node / Bvh.NODES_PER_HINT];
        int cornersEnd = Math.min(corners.length, 3 * (place + TRIANGLES));
        for (int at = 3 * place; at < cornersEnd; at += CACHE_LINE) {
            read += corners[at];
        }
        sum += read;
    }
}
