package org.sightline.view.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;

/**
 * Gives each triangle of a chunk a cell of an image to itself, where a texture and the vertex colours can be baked
 * together: JavaFX has one texture for colour, and one pair of coordinates for all maps.
 */
public final class TextureAtlas implements Unwrapping {
    /** The ARGB colour at a point of a surface. */
    public interface Shader {
        int colorAt(double u, double v, int vertexColor);
    }

    /** A mesh's chunks share so many texels, unless that leaves too few for each triangle. */
    private static final double TEXELS_FOR_A_MESH = 2048 * 2048;

    private static final int TEXELS_FOR_A_TRIANGLE = 48;
    private static final int LARGEST_CELL = 2000;
    private static final int WIDEST = 4096;

    /** A triangle's corners. They are worked out when needed, since a large mesh's would fill much memory. */
    private static final class Corners {
        final double[] u = new double[3];
        final double[] v = new double[3];
        final int[] colors = new int[3];

        /** Their places in the cell, from 0 to 1. */
        double[] s = {0, 1, 0};

        double[] t = {0, 0, 1};

        /** The cell's size in the mesh's texture coordinates. */
        double spanU;

        double spanV;
    }

    /** A triangle's rectangle. A margin round it continues its colours, for the filtering. */
    private static final class Cell {
        final int triangle;
        final double spanU;
        final double spanV;
        int width;
        int height;
        int margin;
        int left;
        int top;

        Cell(int triangle, Corners corners) {
            this.triangle = triangle;
            spanU = corners.spanU;
            spanV = corners.spanV;
        }

        double area() {
            return (double) (width + 2 * margin) * (height + 2 * margin);
        }
    }

    private final Mesh mesh;
    private final List<Cell> cells;
    private double detail;
    private int width;
    private int height;

    TextureAtlas(Mesh mesh, int[] triangles, int wantedDetail) {
        this.mesh = mesh;
        cells = Arrays.stream(triangles)
                .mapToObj(triangle -> new Cell(triangle, cornersOf(mesh, triangle)))
                .toList();
        double share = Math.max(
                (double) triangles.length / mesh.triangleCount(), mesh.triangleCount() < 100_000 ? 1.0 / 16 : 0);
        double budget = Math.max(share * TEXELS_FOR_A_MESH, (double) TEXELS_FOR_A_TRIANGLE * triangles.length);
        int smallest = Math.max(2, Math.min(128, (int) Math.sqrt(65_536.0 / mesh.triangleCount())));
        detail = wantedDetail;
        while (size(smallest) > budget) {
            detail *= 0.85;
        }
        pack(size(smallest));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Its texels for each unit of the mesh's texture coordinates. */
    public double detail() {
        return detail;
    }

    /** Its rows of ARGB colours. */
    public int[] paint(Shader shader) {
        int[] texels = new int[width * height];
        // Distant, blurred levels mix the spare texels in, so they must not be black.
        Corners first = cornersOf(mesh, cells.get(0).triangle);
        Arrays.fill(texels, colorAt(first, 1.0 / 3, 1.0 / 3, shader));
        for (Cell cell : cells) {
            Corners corners = cornersOf(mesh, cell.triangle);
            double bs = corners.s[1] - corners.s[0];
            double bt = corners.t[1] - corners.t[0];
            double cs = corners.s[2] - corners.s[0];
            double ct = corners.t[2] - corners.t[0];
            double area = bs * ct - cs * bt;
            for (int y = -cell.margin; y < cell.height + cell.margin; y++) {
                double t = (y + 0.5) / cell.height - corners.t[0];
                for (int x = -cell.margin; x < cell.width + cell.margin; x++) {
                    double s = (x + 0.5) / cell.width - corners.s[0];
                    texels[(cell.top + y) * width + cell.left + x] =
                            colorAt(corners, (s * ct - cs * t) / area, (bs * t - s * bt) / area, shader);
                }
            }
        }
        return texels;
    }

    @Override
    public void addTriangles(Mesh mesh, Shading shading, MeshBuffers buffers) {
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Corners corners = cornersOf(mesh, cell.triangle);
            for (int k = 0; k < 3; k++) {
                buffers.corner(
                        shading.vertexAt(3 * i + k),
                        buffers.texCoord(
                                (cell.left + corners.s[k] * cell.width) / width,
                                (cell.top + corners.t[k] * cell.height) / height));
            }
        }
    }

    /** {@code b} and {@code c} are the weights of the second and third corners. */
    private static int colorAt(Corners corners, double b, double c, Shader shader) {
        double a = 1 - b - c;
        int color = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            double channel = a * (corners.colors[0] >> shift & 255)
                    + b * (corners.colors[1] >> shift & 255)
                    + c * (corners.colors[2] >> shift & 255);
            color |= Math.max(0, Math.min(255, (int) (channel + 0.5))) << shift;
        }
        return shader.colorAt(
                a * corners.u[0] + b * corners.u[1] + c * corners.u[2],
                a * corners.v[0] + b * corners.v[1] + c * corners.v[2],
                color);
    }

    private static Corners cornersOf(Mesh mesh, int triangle) {
        Corners corners = new Corners();
        float[] uvs = mesh.uvs();
        for (int k = 0; k < 3; k++) {
            int vertex = mesh.indices()[3 * triangle + k];
            corners.u[k] = uvs == null ? 0 : uvs[2 * vertex];
            corners.v[k] = uvs == null ? 0 : uvs[2 * vertex + 1];
            corners.colors[k] = Objects.requireNonNull(mesh.colors())[vertex];
        }
        double[] u = corners.u;
        double[] v = corners.v;
        corners.spanU = Math.max(u[0], Math.max(u[1], u[2])) - least(u);
        corners.spanV = Math.max(v[0], Math.max(v[1], v[2])) - least(v);
        double area = Math.abs((u[1] - u[0]) * (v[2] - v[0]) - (u[2] - u[0]) * (v[1] - v[0]));
        if (area > 0.1 * corners.spanU * corners.spanV) {
            // It lies as it does in the texture, which keeps the tangents for a normal map.
            corners.s = Arrays.stream(u)
                    .map(each -> (each - least(u)) / corners.spanU)
                    .toArray();
            corners.t = Arrays.stream(v)
                    .map(each -> (each - least(v)) / corners.spanV)
                    .toArray();
        } else {
            corners.spanU = Math.hypot(u[1] - u[0], v[1] - v[0]);
            corners.spanV = Math.hypot(u[2] - u[0], v[2] - v[0]);
        }
        return corners;
    }

    private static double least(double[] three) {
        return Math.min(three[0], Math.min(three[1], three[2]));
    }

    /** Sizes the cells for the present detail, and returns their area. */
    private double size(int smallest) {
        double area = 0;
        for (Cell cell : cells) {
            cell.width = (int) Math.max(smallest, Math.min(LARGEST_CELL, Math.ceil(detail * cell.spanU)));
            cell.height = (int) Math.max(smallest, Math.min(LARGEST_CELL, Math.ceil(detail * cell.spanV)));
            cell.margin = Math.min(16, 1 + Math.min(cell.width, cell.height) / 16);
            area += cell.area();
        }
        return area;
    }

    /** Shelf packing, tallest first. */
    private void pack(double area) {
        int widest = cells.stream()
                .mapToInt(cell -> cell.width + 2 * cell.margin)
                .max()
                .orElse(1);
        int limit = Math.max(widest, Math.min(WIDEST, (int) (2 * Math.sqrt(area))));
        int x = 0;
        int shelf = 0;
        for (Cell cell : cells.stream()
                .sorted(Comparator.comparingInt(each -> -each.height - 2 * each.margin))
                .toList()) {
            if (x + cell.width + 2 * cell.margin > limit) {
                x = 0;
                shelf = height;
            }
            cell.left = x + cell.margin;
            cell.top = shelf + cell.margin;
            x += cell.width + 2 * cell.margin;
            width = Math.max(width, x);
            height = Math.max(height, cell.top + cell.height + cell.margin);
        }
    }
}
