package org.sightline.host.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.DepthTest;
import javafx.scene.Node;
import javafx.scene.shape.Box;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.Cylinder;
import javafx.scene.shape.Shape3D;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Mat4;
import org.sightline.math.Ray;
import org.sightline.math.Vec3;
import org.sightline.pick.Queries;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.SceneObject;
import org.sightline.spatial.Bvh;
import org.sightline.spatial.ChildCode;
import org.sightline.spatial.MeshRaycaster;
import org.sightline.spatial.RayTraversal;

/** Picks a mirrored graph by JavaFX's rules, through our hierarchies. The mirror must be in sync. */
public final class ShapePicker {
    /** Distances that differ by less than this share are equal but for rounding. */
    private static final double TIE = 1e-12;

    private final GraphMirror mirror;
    private final Queries queries;
    private final Predicate<Shape3D> filter;
    private final RayTraversal traversal = new RayTraversal();
    private final MeshRaycaster caster = new MeshRaycaster();

    public ShapePicker(GraphMirror mirror, Queries queries, Predicate<Shape3D> filter) {
        this.mirror = mirror;
        this.queries = queries;
        this.filter = filter;
    }

    /** The hit on each shape at a pixel, nearest first. */
    public List<ShapeHit> all(double x, double y) {
        List<ShapeHit> hits = new ArrayList<>();
        Camera camera = mirror.viewpoint().camera();
        if (!(camera.hasArea() && x >= 0 && y >= 0 && x <= camera.width() && y <= camera.height())) {
            return hits;
        }
        Ray ray = mirror.viewpoint().ray(x, y);
        SceneIndex index = queries.index();
        Bvh bvh = index.bvh();
        traversal.start(bvh, ray.origin(), ray.direction(), ray.start());
        for (int leaf; (leaf = traversal.nextLeaf(ray.end())) != ChildCode.NONE; ) {
            for (int place = ChildCode.first(leaf); place < ChildCode.end(leaf); place++) {
                int number = bvh.primitiveAt(place);
                if (index.mayBeHit(number, traversal)) {
                    addHit(index.get(number), ray, hits);
                }
            }
        }
        for (int number : index.addedOn(ray, ray.end(), traversal)) {
            addHit(index.get(number), ray, hits);
        }
        hits.sort(Comparator.comparingDouble(ShapeHit::distance));
        return hits;
    }

    private void addHit(IndexedObject indexed, Ray ray, List<ShapeHit> hits) {
        ShapeHit hit = cast(indexed, ray, Integer.MAX_VALUE);
        if (hit != null && isPickable(hit.shape())) {
            hits.add(hit);
        }
    }

    /** The hit that JavaFX would report: the nearest or, where depth does not decide, the one painted last. */
    public Optional<ShapeHit> first(double x, double y) {
        List<ShapeHit> hits = all(x, y);
        if (hits.isEmpty()) {
            return Optional.empty();
        }
        if (hits.stream().allMatch(hit -> testsDepth(hit.shape()))
                && (hits.size() == 1 || isNearer(hits.get(0), hits.get(1)))) {
            return Optional.of(hits.get(0));
        }
        hits.sort(Comparator.comparing(ShapeHit::shape, ShapePicker::topmostFirst));
        return Optional.of(
                testsDepth(hits.get(0).shape())
                        ? asPainted(hits)
                        : firstListed(hits.get(0), mirror.viewpoint().ray(x, y)));
    }

    public List<Shape3D> within(Region region, RegionRule rule) {
        Scope scope = Scope.of(indexed -> indexed.isShown() && isPickable(shapeOf(indexed.object())));
        return queries.regions().objects(mirror.viewpoint().camera(), region, rule, scope).stream()
                .map(this::shapeOf)
                .toList();
    }

    private Shape3D shapeOf(SceneObject object) {
        return (Shape3D) mirror.mirrorOf(object).node;
    }

    private boolean isPickable(Shape3D shape) {
        for (Node node = shape; node != null; node = node.getParent()) {
            if (node.isDisable() || node.isMouseTransparent()) {
                return false;
            }
        }
        return filter.test(shape);
    }

    /** The nearest hit on a shape, leaving out its faces from some number on. */
    private @Nullable ShapeHit cast(IndexedObject indexed, Ray ray, int faceLimit) {
        Mat4 modelFromWorld = indexed.modelFromWorld();
        if (modelFromWorld == null || !indexed.isShown()) {
            return null;
        }
        MirroredNode mirrored = mirror.mirrorOf(indexed.object());
        Shape3D shape = (Shape3D) mirrored.node;
        Primitive primitive = mirrored.primitive;
        Mat4 localFromModel = mirrored.localFromModel();
        Ray local = new Ray(
                localFromModel.point(modelFromWorld.point(ray.origin())),
                localFromModel.direction(modelFromWorld.direction(ray.direction())),
                ray.start(),
                ray.end());
        if (shape.isPickOnBounds()) {
            return hitOf(shape, local, TrueSurfaces.bounds(shape.getBoundsInLocal(), local));
        }
        if (primitive != null && primitive.isSmooth()) {
            return hitOf(shape, local, TrueSurfaces.round(primitive, shape.getCullFace(), local));
        }
        // JavaFX looks at a coarse cylinder's facets only if the round one is met between the clips.
        CullFace sides = shape.getCullFace() == CullFace.FRONT ? CullFace.FRONT : CullFace.NONE;
        if (shape instanceof Cylinder && primitive != null && TrueSurfaces.round(primitive, sides, local) == null) {
            return null;
        }
        int face = caster.cast(
                indexed.index(),
                modelFromWorld,
                ray,
                ray.end(),
                triangle -> triangle >= faceLimit
                        || (indexed.hasOneSidedMaterial() && indexed.facesAway(triangle, ray.direction())));
        if (face < 0) {
            return null;
        }
        Vec3 normal = localFromModel.normal(indexed.mesh().areaNormal(face));
        return new ShapeHit(
                shape,
                caster.distance(),
                local.at(caster.distance()),
                shape.getCullFace() == CullFace.FRONT ? normal.negated() : normal,
                shape instanceof Box ? -1 : face);
    }

    private static @Nullable ShapeHit hitOf(Shape3D shape, Ray local, TrueSurfaces.@Nullable Crossing crossing) {
        return crossing == null
                ? null
                : new ShapeHit(shape, crossing.distance(), local.at(crossing.distance()), crossing.normal(), -1);
    }

    /** Without a depth test, JavaFX takes the first face in a mesh's list that the ray meets, not the nearest. */
    private ShapeHit firstListed(ShapeHit hit, Ray ray) {
        IndexedObject indexed = Objects.requireNonNull(
                queries.index().indexed(mirror.objectOf(hit.shape()).orElseThrow()));
        ShapeHit first = hit;
        for (ShapeHit earlier = hit;
                earlier != null && earlier.triangle() >= 0;
                earlier = cast(indexed, ray, first.triangle())) {
            first = earlier;
        }
        return first;
    }

    /** JavaFX's search ends at a shape with no depth test, which hides all that was painted before it. */
    private ShapeHit asPainted(List<ShapeHit> topmostFirst) {
        ShapeHit best = topmostFirst.get(0);
        for (ShapeHit hit : topmostFirst) {
            boolean nearer = isNearer(hit, best);
            if (!testsDepth(hit.shape()) && (nearer || hit.shape().isPickOnBounds())) {
                break;
            }
            best = nearer ? hit : best;
        }
        return best;
    }

    private static boolean isNearer(ShapeHit hit, ShapeHit other) {
        return hit.distance() < other.distance() - TIE * Math.abs(other.distance());
    }

    private boolean testsDepth(Node shape) {
        Node node = shape;
        while (node != null && node.getDepthTest() == DepthTest.INHERIT) {
            node = node.getParent();
        }
        return mirror.subScene().isDepthBuffer() && (node == null || node.getDepthTest() == DepthTest.ENABLE);
    }

    private static int topmostFirst(Node one, Node other) {
        for (Node a = one; a != null; a = a.getParent()) {
            for (Node b = other; b != null; b = b.getParent()) {
                if (a != b && a.getParent() == b.getParent()) {
                    List<Node> siblings = a.getParent().getChildrenUnmodifiable();
                    return a.getViewOrder() == b.getViewOrder()
                            ? siblings.indexOf(b) - siblings.indexOf(a)
                            : Double.compare(a.getViewOrder(), b.getViewOrder());
                }
            }
        }
        return 0;
    }
}
