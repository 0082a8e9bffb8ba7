package org.sightline.tool.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sightline.event.Watched;
import org.sightline.math.Vec2;
import org.sightline.testing.Meshes;
import org.sightline.workspace.Editor;

/** The controller, with a tool that is in no list. */
class ViewControllerTest {
    private final List<String> calls = new ArrayList<>();
    private final Editor editor = new Editor();
    private final ViewController controller =
            new ViewController(editor, (view, press) -> Optional.empty(), new Watched<>(new Recorder()));

    private final class Recorder implements Tool, Drag {
        @Override
        public Feedback hover(ToolView view, Pointer pointer) {
            calls.add("hover " + pointer.pixel().x());
            return new Feedback(null, "Resting");
        }

        @Override
        public void click(ToolView view, Press pointer) {
            calls.add("click " + pointer.pixel().x());
        }

        @Override
        public Optional<Drag> beginDrag(ToolView view, Press press) {
            calls.add("begin " + press.pixel().x());
            return press.pointer().shift() ? Optional.empty() : Optional.of(this);
        }

        @Override
        public Effect effect() {
            return Effect.OVERLAY;
        }

        @Override
        public void update(Pointer pointer) {
            calls.add("update " + pointer.pixel().x());
        }

        @Override
        public String hint() {
            return "Dragging";
        }

        @Override
        public void finish() {
            calls.add("finish");
        }

        @Override
        public void cancel() {
            calls.add("cancel");
        }
    }

    private static Pointer at(double x) {
        return Pointer.at(new Vec2(x, 50));
    }

    @Test
    void onlyTheLatestMoveOfAFrameIsActedOn() {
        controller.moved(at(1));
        controller.moved(at(2));
        controller.advance(0);
        controller.advance(0);
        assertEquals(List.of("hover 2.0"), calls);
        assertEquals("Resting", editor.hint.get());
    }

    @Test
    void aPressThatHardlyMovesIsAClickWhereItBegan() {
        controller.pressed(at(10), Pointer.Button.PRIMARY);
        controller.released(at(12), Pointer.Button.PRIMARY);
        assertEquals(List.of("click 10.0"), calls);
    }

    @Test
    void aDragEndsWhereTheButtonWasReleased() {
        controller.pressed(at(10), Pointer.Button.PRIMARY);
        controller.moved(at(20));
        controller.released(at(30), Pointer.Button.PRIMARY);
        assertEquals(List.of("begin 10.0", "update 30.0", "finish"), calls);
        assertEquals("Dragging", editor.hint.get());
    }

    @Test
    void aDeclinedDragIsNoClick() {
        controller.pressed(new Pointer(new Vec2(10, 50), true, false, false), Pointer.Button.PRIMARY);
        controller.released(at(30), Pointer.Button.PRIMARY);
        assertEquals(List.of("begin 10.0"), calls);
        assertFalse(controller.isBusy());
    }

    @Test
    void closingCancelsTheDragAndEndsAllListening() {
        controller.pressed(at(10), Pointer.Button.PRIMARY);
        controller.moved(at(20));
        controller.close();
        controller.addListener(() -> calls.add("wants a frame"));
        editor.options().lasso.set(true);
        editor.load(List.of(Meshes.cubeAt("cube", 0, 0, 0)));
        assertEquals(List.of("begin 10.0", "cancel"), calls);
    }
}
