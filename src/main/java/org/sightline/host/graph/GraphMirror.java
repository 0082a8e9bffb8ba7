package org.sightline.host.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SubScene;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.Shape3D;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.Edit;
import org.sightline.edit.Membership;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.math.Mat4;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.scene.Transform;

/**
 * Keeps a document like a SubScene's graph. Listeners only note what has changed; {@link #sync} reads that, and no more.
 * The document's root stands for the SubScene's, and what the mouse may not take is locked.
 */
public final class GraphMirror {
    private static final List<Material> BOTH_SIDES = List.of(Material.DEFAULT);
    private static final List<Material> ONE_SIDE = List.of(Material.DEFAULT.withDoubleSided(false));

    private final SubScene subScene;
    private final Document document;
    private final IdentityHashMap<Node, MirroredNode> byNode = new IdentityHashMap<>();
    private final Map<SceneObject, MirroredNode> byObject = new HashMap<>();
    private final MeshStore meshes = new MeshStore(this::invalidate);
    private final Listeners<GraphMirror> staleListeners = new Listeners<>();
    private final Listeners<GraphMirror> syncListeners = new Listeners<>();
    private final Registration subSceneListening;
    private Registration cameraListening = () -> {};

    // Replaced when used up: clearing a set that once was large takes as long as it did then.
    private Set<MirroredNode> changed = new LinkedHashSet<>();
    private Set<MirroredNode> regrouped = new LinkedHashSet<>();

    private MirroredNode root;
    private Viewpoint viewpoint = Viewpoint.BLIND;
    private Predicate<Shape3D> selectable = shape -> true;
    private boolean cameraChanged = true;
    private boolean stale = true;
    private boolean syncing;

    /** Takes an empty document. */
    public GraphMirror(SubScene subScene, Document document) {
        this.subScene = subScene;
        this.document = document;
        root = mirror(subScene.getRoot(), document.root());
        subSceneListening = MirroredNode.listen(
                List.of(
                        subScene.rootProperty(),
                        subScene.cameraProperty(),
                        subScene.widthProperty(),
                        subScene.heightProperty()),
                unused -> noteCamera());
    }

    public SubScene subScene() {
        return subScene;
    }

    /** As of the last {@link #sync}. */
    public Viewpoint viewpoint() {
        return viewpoint;
    }

    /** The listener runs at the first change after a {@link #sync}, in the midst of it, and so must do next to nothing. */
    public Registration addStaleListener(Runnable listener) {
        return staleListeners.add(listener);
    }

    /** The listener runs after each {@link #sync} that had work to do. */
    public Registration addSyncListener(Runnable listener) {
        return syncListeners.add(listener);
    }

    /** Whether the document's present changes come from the graph. */
    public boolean isSyncing() {
        return syncing;
    }

    /** Locks the shapes that fail a test, which each is put to whenever it is read. */
    public void setSelectable(Predicate<Shape3D> test) {
        selectable = test;
        byNode.values().forEach(this::note);
    }

    /** Before vertices are shown: those at one place count as one, which must hold of where they are now. */
    public void forgetWelding() {
        meshes.forgetWelding();
    }

    /** Has an object read from its node again, whatever an edit has made of it. */
    public void reread(SceneObject object) {
        Optional.ofNullable(byObject.get(object)).ifPresent(this::note);
    }

    /** Empty for a node that is neither a Shape3D nor a Parent, or is not in the graph. */
    public Optional<SceneObject> objectOf(Node node) {
        return Optional.ofNullable(byNode.get(node)).map(mirrored -> mirrored.object);
    }

    /** Empty for an object whose node has left the graph. */
    public Optional<Node> nodeOf(SceneObject object) {
        return Optional.ofNullable(byObject.get(object)).map(mirrored -> mirrored.node);
    }

    /** From an object's model space to its node's own coordinates: a Box is mirrored as a stretched cube. */
    public Mat4 localFromModel(SceneObject object) {
        return mirrorOf(object).localFromModel();
    }

    /** Every MeshView that shows the same mesh as an object's does. */
    public List<Node> viewsSharing(SceneObject object) {
        MirroredMesh mesh = mirrorOf(object).mesh;
        return mesh == null
                ? List.of()
                : mesh.users.stream().map(user -> user.node).toList();
    }

    MirroredNode mirrorOf(SceneObject object) {
        return Objects.requireNonNull(byObject.get(object));
    }

    public void sync() {
        if (!stale || syncing) {
            return;
        }
        syncing = true;
        try {
            if (cameraChanged) {
                readCamera();
            }
            if (root.node != subScene.getRoot() || !regrouped.isEmpty()) {
                readTree();
            }
            meshes.follow(document, changed);
            readChanged();
            stale = false;
        } finally {
            syncing = false;
        }
        syncListeners.fire(this);
    }

    /** Removes every listener from the graph. */
    public void close() {
        subSceneListening.remove();
        cameraListening.remove();
        List.copyOf(byNode.values()).forEach(this::forget);
    }

    private void readCamera() {
        cameraChanged = false;
        cameraListening.remove();
        List<Observable> properties = new ArrayList<>();
        javafx.scene.Camera camera = subScene.getCamera();
        if (camera != null) {
            Collections.addAll(
                    properties,
                    camera.localToSceneTransformProperty(),
                    camera.nearClipProperty(),
                    camera.farClipProperty());
        }
        if (camera instanceof PerspectiveCamera lens) {
            Collections.addAll(properties, lens.fieldOfViewProperty(), lens.verticalFieldOfViewProperty());
        }
        cameraListening = MirroredNode.listen(properties, unused -> noteCamera());
        Viewpoint before = viewpoint;
        viewpoint = before.next(subScene);
        if (!viewpoint.worldFromScene().equals(before.worldFromScene())) {
            changed.add(root);
        }
    }

    /** A node that has only moved to another parent keeps its object, and with that its place in the selection. */
    private void readTree() {
        Selection selection = document.selection();
        document.select(Selection.NONE);
        List<MirroredNode> loose = new ArrayList<>();
        if (root.node != subScene.getRoot()) {
            // The new root may have been any node of the old tree.
            Optional.ofNullable(byNode.get(subScene.getRoot())).ifPresent(demoted -> dissolve(demoted, loose));
            dissolve(root, loose);
            root = mirror(subScene.getRoot(), document.root());
        }
        for (MirroredNode parent : regrouped) {
            parent.left.stream()
                    .filter(child -> child.node.getParent() != parent.node)
                    .forEach(child -> detach(child, loose));
            parent.left = new LinkedHashSet<>();
        }
        while (!regrouped.isEmpty()) {
            Set<MirroredNode> parents = regrouped;
            regrouped = new LinkedHashSet<>();
            parents.forEach(this::adoptChildren);
        }
        loose.stream().filter(child -> child.parent == null).forEach(this::forgetTree);
        document.select(selection);
    }

    private void adoptChildren(MirroredNode parent) {
        Set<Node> entered = parent.entered;
        parent.entered = new LinkedHashSet<>();
        for (Node node : entered) {
            if (node instanceof Shape3D || node instanceof Parent) {
                MirroredNode child = byNode.get(node);
                if (child == null) {
                    child = mirror(
                            node, new SceneObject(new ModelNode(Attributes.group(nameOf(node), Transform.IDENTITY))));
                }
                if (parent.children.put(node, child) == null) {
                    child.parent = parent;
                    Membership.add(document, parent.object, child.object);
                }
            }
        }
    }

    private void dissolve(MirroredNode group, List<MirroredNode> loose) {
        List.copyOf(group.children.values()).forEach(child -> detach(child, loose));
        detach(group, loose);
        forget(group);
    }

    private void detach(MirroredNode child, List<MirroredNode> loose) {
        if (child.parent != null) {
            child.parent.children.remove(child.node);
            child.parent = null;
            Membership.remove(document, child.object);
            loose.add(child);
        }
    }

    private MirroredNode mirror(Node node, SceneObject object) {
        MirroredNode mirrored = new MirroredNode(node, object, this::note, this::noteChildren);
        byNode.put(node, mirrored);
        byObject.put(object, mirrored);
        changed.add(mirrored);
        if (node instanceof Parent) {
            regrouped.add(mirrored);
        }
        return mirrored;
    }

    private void forgetTree(MirroredNode top) {
        forget(top);
        top.children.values().forEach(this::forgetTree);
    }

    private void forget(MirroredNode mirrored) {
        mirrored.close();
        meshes.release(mirrored);
        byNode.remove(mirrored.node, mirrored);
        byObject.remove(mirrored.object, mirrored);
        changed.remove(mirrored);
        regrouped.remove(mirrored);
    }

    private void readChanged() {
        List<MirroredNode> nodes = List.copyOf(changed);
        Edit edit = AttributeEdit.of(
                        nodes.stream().map(mirrored -> mirrored.object).toList())
                .toEach(i -> attributesOf(nodes.get(i)));
        changed = new LinkedHashSet<>();
        if (!edit.changesNothing()) {
            edit.apply(document);
        }
    }

    private Attributes attributesOf(MirroredNode mirrored) {
        Node node = mirrored.node;
        Attributes attributes = mirrored.object.attributes();
        // No short cuts: a property tells of its next change only if it has been read.
        boolean hidden = !node.isVisible();
        boolean transparent = node.isMouseTransparent();
        boolean locked = node.isDisable() || transparent;
        if (node instanceof Shape3D shape) {
            attributes = attributes
                    .withMesh(meshes.read(mirrored, shape), null)
                    .withMaterials(shape.getCullFace() == CullFace.NONE ? BOTH_SIDES : ONE_SIDE);
            locked |= !selectable.test(shape);
        }
        Mat4 matrix = FxValues.matrix(node.getLocalToParentTransform()).times(mirrored.localFromModel());
        if (matrix.isFinite()) {
            attributes = attributes.withMatrix(
                    mirrored == root ? viewpoint.worldFromScene().times(matrix) : matrix);
        }
        return attributes.withHidden(hidden || !matrix.isFinite()).withLocked(locked);
    }

    /** For messages. */
    public static String nameOf(Node node) {
        String type = node.getClass().getSimpleName();
        return Objects.requireNonNullElse(node.getId(), type.isEmpty() ? "Node" : type);
    }

    private void note(MirroredNode mirrored) {
        changed.add(mirrored);
        invalidate();
    }

    private void noteChildren(MirroredNode mirrored) {
        regrouped.add(mirrored);
        invalidate();
    }

    private void noteCamera() {
        cameraChanged = true;
        invalidate();
    }

    private void invalidate() {
        if (!stale) {
            stale = true;
            staleListeners.fire(this);
        }
    }
}
