package org.sightline.workspace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.History;
import org.sightline.edit.MeshEdits;
import org.sightline.edit.ModelSpaceEdits;
import org.sightline.edit.ObjectEdits;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.event.Watched;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Welding;
import org.sightline.pick.Queries;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.screen.SectionPlane;
import org.sightline.scene.Change;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

/** One open document with its history, queries and options: what all its viewports and panels share. */
public final class Editor {
    private final Document document = new Document();
    private final Queries queries = new Queries(document);
    private final History history = new History(document);
    private final ObjectEdits objects = new ObjectEdits(document, history);
    private final MeshEdits meshes = new MeshEdits(document, history);
    private final ModelSpaceEdits modelSpace = new ModelSpaceEdits(document, history);
    private final Selector selector = new Selector(document, queries.index());
    private final ToolOptions options = new ToolOptions();
    private final Listeners<String> messageListeners = new Listeners<>();
    private final Listeners<Editor> loadListeners = new Listeners<>();
    private final Listeners<Editor> overlayListeners = new Listeners<>();
    private final Repairs repairs = new Repairs(this);
    private final Jobs jobs = new Jobs(this);
    private @Nullable Box3 selectionBounds;
    private @Nullable List<IndexedObject> selectedIndexed;
    private @Nullable List<SceneObject> selectedTops;

    /** What is highlighted. A list may set it to light up the entry under the mouse. */
    public final Watched<Optional<Hover>> hover = new Watched<>(Optional.empty());

    /** The cursor in every space, while it is over a viewport. */
    public final Watched<Optional<CursorSpaces>> cursor = new Watched<>(Optional.empty());

    /** What the mouse and the modifiers do just now. */
    public final Watched<String> hint = new Watched<>("");

    /** The last click's ray or the last marquee's frustum. */
    public final Watched<Optional<QueryTrace>> lastQuery = new Watched<>(Optional.empty());

    /** The query that is left standing in the scene. */
    public final Watched<Optional<QueryTrace>> frozen = new Watched<>(Optional.empty());

    /** The plane that cuts all views open. */
    public final Watched<Optional<SectionPlane>> section = new Watched<>(Optional.empty());

    /** The edit whose parameters are being chosen. */
    public final Watched<Optional<LiveOperation>> operation = new Watched<>(Optional.empty());

    public Editor() {
        this(true);
    }

    /** The library's editors give no warnings about skins, which cost a look at every object whenever one is added. */
    public Editor(boolean warnsOfSkins) {
        if (warnsOfSkins) {
            SkinWarnings.watch(this);
        }
        history.addTrimListener(steps -> say("To save memory, the oldest " + (steps == 1 ? "step" : steps + " steps")
                + " can no longer be undone."));
        updateCutaway();
        Watched.onAny(this::updateCutaway, section, options.rearSides);
        document.addListenerForAnyThread(change -> {
            selectionBounds = null;
            selectedIndexed = null;
            selectedTops = null;
            if (change instanceof Change.Tree || change instanceof Change.Edited) {
                hover.set(Optional.empty());
            }
        });
        Watched.onAny(this::redrawOverlays, hover, frozen);
        jobs.addFinisher(this::catchUp);
    }

    public Document document() {
        return document;
    }

    public Queries queries() {
        return queries;
    }

    public History history() {
        return history;
    }

    public ObjectEdits objects() {
        return objects;
    }

    public MeshEdits meshes() {
        return meshes;
    }

    public ModelSpaceEdits modelSpace() {
        return modelSpace;
    }

    public Repairs repairs() {
        return repairs;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Selector selector() {
        return selector;
    }

    public LengthUnit unit() {
        return document.unit();
    }

    /** The step of snapping to the grid and of nudging, in metres, in a view with some camera. */
    public double gridStep(Camera camera) {
        return options.gridFixed.get() ? options.gridStep.get() : GridSpacing.finest(camera, unit());
    }

    public ToolOptions options() {
        return options;
    }

    public Selection selection() {
        return document.selection();
    }

    /** Replaces the scene and forgets everything about the old one. */
    public void load(List<ModelNode> nodes) {
        load(new StagedScene(nodes, null));
    }

    public void load(StagedScene scene) {
        cursor.set(Optional.empty());
        hint.set("");
        lastQuery.set(Optional.empty());
        frozen.set(Optional.empty());
        section.set(Optional.empty());
        loadListeners.fire(this);
        queries.index()
                .takeOver(
                        scene.index, () -> history.load(scene.document.root().children(), scene.document.chosenUnit()));
    }

    /** The listener runs just before the scene is replaced. */
    public Registration addLoadListener(Runnable listener) {
        return loadListeners.add(listener);
    }

    /** Tells every viewport that something drawn over the scene has changed. */
    public void redrawOverlays() {
        overlayListeners.fire(this);
    }

    public Registration addOverlayListener(Runnable listener) {
        return overlayListeners.add(listener);
    }

    /** Edits vertices, edges or faces or, with null, whole objects. */
    public void setPartKind(@Nullable PartKind kind) {
        history.cancelGesture();
        hover.set(Optional.empty());
        document.select(selection().withKind(kind));
    }

    /** Deletes the selected objects or parts. */
    public void delete() {
        if (selection().kind() == null) {
            attempt(objects::delete);
        } else {
            editMeshes(MeshEdits::delete);
        }
    }

    /** Runs a command on the selected parts, and says so if that changes other instances too. */
    public void editMeshes(Consumer<MeshEdits> command) {
        attempt(() -> {
            Optional<String> sharing = sharingNote();
            command.accept(meshes);
            sharing.ifPresent(this::say);
        });
    }

    /** Runs a command; if it is refused, tells the user why and returns false. */
    public boolean attempt(Runnable command) {
        try {
            command.run();
            return true;
        } catch (EditRefusedException refusal) {
            say(refusal.reason());
            return false;
        }
    }

    public void say(String message) {
        messageListeners.fire(message);
    }

    /** The listener is given sentences meant for the user. */
    public Registration addMessageListener(Consumer<String> listener) {
        return messageListeners.add(listener);
    }

    /** Works out what a change leaves until it is first asked for. */
    private void catchUp() {
        queries.index().bvh();
        if (selection().kind() != null) {
            EdgesAndFaces.find(this, one -> one.isPickable() && selection().offersPartsOf(one.object()));
        }
        selectedTops();
        selectionBounds();
        if (section.get().isPresent()) {
            sceneBounds();
        }
    }

    /** The selection's {@link Selection#topmost}, which menus and panels ask for again and again. */
    public List<SceneObject> selectedTops() {
        if (selectedTops == null) {
            selectedTops = selection().topmost();
        }
        return selectedTops;
    }

    /** Those of the selected objects and their descendants that have triangles. */
    public List<IndexedObject> selectedIndexed() {
        if (selectedIndexed == null) {
            selectedIndexed = queries.index().indexed(selection().withDescendants());
        }
        return selectedIndexed;
    }

    /** The tight world box around the selected objects or parts; empty when there are none. */
    public Box3 selectionBounds() {
        if (selectionBounds == null) {
            selectionBounds =
                    selection().kind() == null ? boundsOf(selectedIndexed(), this::selectedTops) : boundsOfParts();
        }
        return selectionBounds;
    }

    /** The tight world box around objects and their descendants; around their origins if they have no triangles. */
    public Box3 boundsOf(List<SceneObject> tops) {
        List<SceneObject> all = new ArrayList<>();
        tops.forEach(top -> top.forEachInTree(all::add));
        return boundsOf(queries.index().indexed(all), () -> tops);
    }

    private Box3 boundsOf(List<IndexedObject> indexed, Supplier<List<SceneObject>> tops) {
        Box3 box = queries.index().tightBounds(indexed);
        return box.isEmpty()
                ? tops.get().stream()
                        .map(top -> top.worldFromModel().column(3))
                        .reduce(box, Box3::including, Box3::union)
                : box;
    }

    /** The tight world box around everything that is not hidden. */
    public Box3 sceneBounds() {
        return queries.index().shownBounds();
    }

    public Optional<String> sharingNote() {
        Map<Mesh, SceneObject> edited = new HashMap<>();
        selection().parts().keySet().forEach(object -> edited.putIfAbsent(object.requireMesh(), object));
        return document.objects().stream()
                .filter(object -> edited.containsKey(object.mesh()) && edited.get(object.mesh()) != object)
                .findFirst()
                .map(other -> "“" + edited.get(other.mesh()) + "” shares its mesh: all "
                        + document.instancesOf(other.requireMesh()).size()
                        + " instances change. Use Make unique to edit this one alone.");
    }

    private Box3 boundsOfParts() {
        Box3 box = Box3.EMPTY;
        for (SceneObject object : selection().parts().keySet()) {
            if (selection().holdsAllPartsOf(object)) {
                box = box.union(queries.index().tightBounds(queries.index().indexed(List.of(object))));
                continue;
            }
            Welding welding = Welding.of(object.requireMesh());
            Mat4 worldFromModel = object.worldFromModel();
            BitSet points = selection().pointsOf(object);
            for (int point = points.nextSetBit(0); point >= 0; point = points.nextSetBit(point + 1)) {
                box = box.including(worldFromModel.point(welding.position(point)));
            }
        }
        return box;
    }

    private void updateCutaway() {
        queries.index()
                .setCutaway(new Cutaway(!options.rearSides.get(), section.get().orElse(null)));
        redrawOverlays();
    }
}
