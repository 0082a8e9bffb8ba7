package org.sightline.app.panel.outliner;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.sightline.app.panel.outliner.OutlineRows.Row;
import org.sightline.app.ui.Lists;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.Editor;

/** The outliner's mouse and keys: selecting rows, folding them, and dragging them to another place in the tree. */
final class OutlineInput {
    /** Where dragged objects go, relative to the row under the mouse. */
    enum Place {
        BEFORE,
        INSIDE,
        AFTER
    }

    private record Drop(int index, Place place) {}

    private static final double DRAG_THRESHOLD = 5;

    private final Editor editor;
    private final OutlineRows rows;
    private final ListView<Integer> list;
    private final Runnable repaint;
    private Runnable onDoubleClick = () -> {};
    private BiConsumer<Node, Point2D> showMenu = (node, at) -> {};
    private int anchor;
    private int pressed = -1;
    private double pressY;
    private boolean dragging;
    private boolean selecting;
    private @Nullable Drop drop;

    OutlineInput(Editor editor, OutlineRows rows, ListView<Integer> list, Runnable repaint) {
        this.editor = editor;
        this.rows = rows;
        this.list = list;
        this.repaint = repaint;
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        list.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        list.addEventFilter(MouseEvent.MOUSE_RELEASED, this::released);
        list.setOnContextMenuRequested(
                event -> showMenu.accept(list, new Point2D(event.getScreenX(), event.getScreenY())));
    }

    void connect(Runnable doubleClick, BiConsumer<Node, Point2D> menu) {
        onDoubleClick = doubleClick;
        showMenu = menu;
    }

    /** Whether the change of selection now being announced comes from the outliner itself. */
    boolean isSelecting() {
        return selecting;
    }

    boolean isDropAt(int index, Place place) {
        return new Drop(index, place).equals(drop);
    }

    void moveCursorTo(int index) {
        anchor = index;
        list.getFocusModel().focus(index);
        Lists.reveal(list, index);
    }

    void fold(Row row, boolean open, boolean wholeTree) {
        if (wholeTree) {
            rows.setTreeOpen(row.object(), open);
        } else {
            rows.setOpen(row.object(), open);
        }
        repaint.run();
    }

    void foldOrUnfoldAll() {
        rows.setTreeOpen(
                editor.document().root(),
                rows.rows().size() < editor.document().objects().size());
        repaint.run();
    }

    void toggleHidden(SceneObject object) {
        boolean hidden = object.attributes().hidden();
        editor.jobs().run(hidden ? "Show" : "Hide", () -> editor.objects().setHidden(List.of(object), !hidden));
    }

    void toggleLock(SceneObject object) {
        boolean locked = object.attributes().locked();
        editor.jobs().run(locked ? "Unlock" : "Lock", () -> editor.objects().setLocked(List.of(object), !locked));
    }

    void pressed(int index, MouseEvent event) {
        list.requestFocus();
        if (!exists(index)) {
            select(Combine.REPLACE, List.of());
            return;
        }
        SceneObject object = objectAt(index);
        boolean primary = event.getButton() == MouseButton.PRIMARY && !event.isPopupTrigger();
        list.getFocusModel().focus(index);
        if (primary && event.isShiftDown()) {
            selectRange(index, event.isShortcutDown());
            return;
        }
        anchor = index;
        if (object.isLocked()) {
            editor.say("“" + object.name() + "” is locked. Unlock it to select it.");
        } else if (primary && event.isShortcutDown()) {
            select(Combine.TOGGLE, List.of(object));
        } else {
            // A press on a selected row may begin a drag of them all, so the others stay until the release.
            if (!editor.selection().objects().contains(object)) {
                select(Combine.REPLACE, List.of(object));
            }
            pressed = primary ? index : -1;
            pressY = event.getSceneY();
        }
    }

    private void dragged(MouseEvent event) {
        dragging |= pressed >= 0 && Math.abs(event.getSceneY() - pressY) >= DRAG_THRESHOLD;
        if (!dragging) {
            return;
        }
        Node node = event.getPickResult().getIntersectedNode();
        while (node != null && !(node instanceof OutlineCell)) {
            node = node.getParent();
        }
        drop = null;
        if (node instanceof OutlineCell cell) {
            double down =
                    cell.sceneToLocal(event.getSceneX(), event.getSceneY()).getY() / cell.getHeight();
            drop = exists(cell.getIndex())
                    ? new Drop(cell.getIndex(), down < 0.25 ? Place.BEFORE : down > 0.75 ? Place.AFTER : Place.INSIDE)
                    : new Drop(rows.rows().size(), Place.BEFORE);
        }
        double beyond = event.getY()
                - Math.max(OutlineCell.HEIGHT / 2, Math.min(list.getHeight() - OutlineCell.HEIGHT / 2, event.getY()));
        Lists.scrollBy(list, beyond);
        repaint.run();
    }

    private void released(MouseEvent event) {
        Drop target = drop;
        boolean clicked = !dragging && exists(pressed);
        int index = pressed;
        pressed = -1;
        dragging = false;
        drop = null;
        if (target != null) {
            move(target);
            repaint.run();
        } else if (clicked) {
            select(Combine.REPLACE, List.of(objectAt(index)));
            if (event.getClickCount() == 2) {
                onDoubleClick.run();
            }
        }
    }

    private void move(Drop target) {
        Set<SceneObject> chosen = editor.selection().objects();
        List<SceneObject> moving =
                editor.document().objects().stream().filter(chosen::contains).toList();
        if (!exists(target.index)) {
            reparent(moving, editor.document().root(), 0, true);
            return;
        }
        Row row = rows.rows().get(target.index);
        SceneObject parent = Objects.requireNonNull(row.object().parent());
        if (chosen.contains(row.object())) {
            return;
        }
        if (target.place == Place.INSIDE || (target.place == Place.AFTER && row.isOpen())) {
            reparent(moving, row.object(), 0, target.place == Place.INSIDE);
        } else {
            reparent(
                    moving,
                    parent,
                    parent.children().indexOf(row.object()) + (target.place == Place.AFTER ? 1 : 0),
                    false);
        }
    }

    private void reparent(List<SceneObject> moving, SceneObject parent, int position, boolean atEnd) {
        SceneObject before = atEnd || position >= parent.children().size()
                ? null
                : parent.children().get(position);
        editor.jobs()
                .run("Reparent", () -> editor.attempt(() -> editor.objects().reparent(moving, parent, before)));
        editor.jobs().whenFree(() -> {
            if (moving.stream().anyMatch(object -> object.parent() == parent)) {
                rows.setOpen(parent, true);
                repaint.run();
            }
        });
    }

    private void keyPressed(KeyEvent event) {
        if (rows.rows().isEmpty() || event.getTarget() instanceof TextInputControl) {
            return;
        }
        int index = Math.max(
                0, Math.min(rows.rows().size() - 1, list.getFocusModel().getFocusedIndex()));
        Row row = rows.rows().get(index);
        SceneObject object = row.object();
        int page = (int) (list.getHeight() / OutlineCell.HEIGHT);
        switch (event.getCode()) {
            case UP -> step(index - 1, event);
            case DOWN -> step(index + 1, event);
            case PAGE_UP -> step(index - page, event);
            case PAGE_DOWN -> step(index + page, event);
            case RIGHT -> fold(row, true, event.isShiftDown());
            case LEFT -> {
                if (row.isOpen()) {
                    fold(row, false, event.isShiftDown());
                } else if (row.depth() > 0) {
                    step(rows.indexOf(object.parent()), event);
                }
            }
            case SPACE -> toggleHidden(object);
            case ENTER -> toggleLock(object);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int wanted, KeyEvent event) {
        int index = Math.max(0, Math.min(rows.rows().size() - 1, wanted));
        int from = anchor;
        moveCursorTo(index);
        anchor = event.isShiftDown() ? from : index;
        selectRange(index, false);
    }

    private void selectRange(int to, boolean adding) {
        int from = exists(anchor) ? anchor : to;
        select(
                adding ? Combine.ADD : Combine.REPLACE,
                IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
                        .mapToObj(this::objectAt)
                        .toList());
    }

    private void select(Combine combine, List<SceneObject> objects) {
        editor.jobs().run("Select", () -> {
            selecting = true;
            try {
                editor.document().select(editor.selection().withObjects(combine, objects));
            } finally {
                selecting = false;
            }
        });
    }

    private boolean exists(int index) {
        return index >= 0 && index < rows.rows().size();
    }

    private SceneObject objectAt(int index) {
        return rows.rows().get(index).object();
    }
}
