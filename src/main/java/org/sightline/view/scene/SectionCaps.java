package org.sightline.view.scene;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Group;
import javafx.scene.image.Image;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import org.sightline.camera.Camera;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.pick.frustum.FrustumCulling;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Change;
import org.sightline.spatial.Overlap;
import org.sightline.spatial.Volume;
import org.sightline.view.material.PhongMaterials;
import org.sightline.view.mesh.CapFill;
import org.sightline.view.mesh.ChunkedMesh;
import org.sightline.view.mesh.MeshBuffers;
import org.sightline.view.toolkit.Fx;

/** The hatched faces that close solids where the section plane cuts them. */
final class SectionCaps {
    /** An object fewer pixels across gets none. */
    private static final double LEAST_PIXELS = 6;

    private static final double STRIPES = 28;

    private record Key(DrawState state, SectionPlane plane) {}

    final Group root = new Group();
    private final Image hatch = Fx.image(8, 1, new int[] {0xFF909090, -1, -1, -1, -1, -1, -1, -1});
    private Map<Key, MeshView> caps = new HashMap<>();

    void note(Change change) {
        if (change instanceof Change.Vertices vertices) {
            caps.keySet().removeIf(key -> key.state.mesh() == vertices.mesh());
        }
    }

    /** Makes the caps that are missing, and touches no node that is in the scene. */
    void prepare(SceneIndex index, Camera camera, DrawStyle style) {
        SectionPlane plane = index.cutaway().section();
        Map<Key, MeshView> before = caps;
        caps = new LinkedHashMap<>();
        if (plane != null && style != DrawStyle.WIREFRAME) {
            Volume view = FrustumCulling.drawnBy(camera);
            for (IndexedObject object : index.objectsIn(
                    cutBy(plane), one -> one.isShown() && index.classify(one.number(), view) != Overlap.OUTSIDE)) {
                Box3 box = object.roughBounds();
                if (index.cutaway().caps(object)
                        && box.size().length() > LEAST_PIXELS * camera.unitsPerPixel(camera.depthOf(box.center()))) {
                    Key key = new Key(DrawState.of(object), plane);
                    caps.put(key, Objects.requireNonNullElseGet(before.get(key), () -> capOf(object, plane)));
                }
            }
        }
    }

    void show(SceneIndex index, Camera camera, DrawStyle style) {
        prepare(index, camera, style);
        if (!root.getChildren().equals(List.copyOf(caps.values()))) {
            root.getChildren().setAll(caps.values());
        }
    }

    /** Takes the boxes that a plane goes through. */
    static Volume cutBy(SectionPlane plane) {
        return (minX, minY, minZ, maxX, maxY, maxZ) ->
                plane.classify(new Box3(new Vec3(minX, minY, minZ), new Vec3(maxX, maxY, maxZ))) == Overlap.CROSSING
                        ? Overlap.CROSSING
                        : Overlap.OUTSIDE;
    }

    private MeshView capOf(IndexedObject object, SectionPlane plane) {
        Vec3 center = object.roughBounds().center();
        double size = object.roughBounds().size().length();
        Vec3 across = plane.normal().perpendicular().normalized();
        Vec3 up = plane.normal().cross(across);
        // As on a drawing, neighbours tend to be hatched different ways.
        Vec3 slant = object.number() % 2 == 0 ? across.plus(up) : across.minus(up);
        List<Vec3> corners = CapFill.of(object.mesh(), plane.in(object.worldFromModel()));
        MeshBuffers buffers = new MeshBuffers();
        for (Vec3 corner : corners) {
            Vec3 offset = object.worldFromModel().point(corner).minus(center).times(1 / size);
            buffers.vertex(offset.times(ChunkedMesh.MAGNIFIED), plane.normal());
            buffers.texCoord(STRIPES * offset.dot(slant), STRIPES * offset.dot(slant.cross(plane.normal())));
        }
        for (int first = 0; first < corners.size(); first += 4) {
            for (int corner : new int[] {0, 1, 2, 0, 2, 3}) {
                buffers.corner(first + corner, first + corner);
            }
        }
        TriangleMesh mesh = new TriangleMesh();
        buffers.writeWithNormals(mesh);
        MeshView view = Fx.meshView(
                mesh,
                PhongMaterials.paint(DrawState.of(object).material(0).color().withOpacity(1), hatch),
                CullFace.NONE);
        // The caps of solids that overlap lie at slightly different depths, or they would flicker.
        Vec3 sunk = plane.normal().times(-size * 1e-4 * (object.number() % 11));
        Affine placement = new Affine();
        Fx.set(
                placement,
                Mat4.translation(center.plus(sunk)).times(Mat4.scale(Vec3.ONE.times(size / ChunkedMesh.MAGNIFIED))));
        view.getTransforms().add(placement);
        return view;
    }
}
