package org.sightline.brick;

import java.util.List;
import java.util.Map;
import org.sightline.scene.Attributes;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** What the line that places a part or a submodel says beyond its place. It rides on the object. */
public record Reference(SourceData data) {
    public static final Reference NONE = new Reference(SourceData.NONE);

    static final String PART = "part";
    static final String MODEL = "model";

    public static Reference of(Attributes object) {
        return new Reference(object.source().child(SourceKeys.LDRAW));
    }

    /** Whether the object is a part or a submodel, or holds some. */
    public static boolean isOn(Attributes object) {
        return object.source().has(SourceKeys.LDRAW);
    }

    /** The object with this reference. */
    public Attributes on(Attributes object) {
        return object.withSource(object.source().with(SourceKeys.LDRAW, data));
    }

    public Reference to(Part part) {
        return new Reference(data.with(PART, part.data()));
    }

    public Reference to(Submodel model) {
        return new Reference(data.with(MODEL, model.data()));
    }

    /** Whether it was made for a part, which an edit may have changed since. */
    public boolean wasPart() {
        return data.has(PART);
    }

    /** Its step in the model that holds it, from 1; 0 if it has none. */
    public int step() {
        return (int) Math.max(0, Math.min(Submodel.MAX_STEPS, data.number("step", 0)));
    }

    public Reference inStep(int step) {
        return new Reference(data.with("step", (double) step));
    }

    /** An object that has a reference, in another step; any other as it is. */
    public static Attributes movedToStep(Attributes object, int step) {
        return isOn(object) ? of(object).inStep(step).on(object) : object;
    }

    /** The number of its line, by which it finds its place among the meta lines again. A new one comes after all. */
    public int line() {
        return (int) data.number("line", Integer.MAX_VALUE);
    }

    /** Whether it was not read from a file. */
    public boolean isNew() {
        return !data.has("line");
    }

    /** The meta lines that apply to it alone, and so go wherever it goes. */
    public List<String> prefix() {
        return data.list("prefix", String.class);
    }

    /** The colour code as it was written. */
    public String color() {
        return data.text("color", BrickColor.MAIN);
    }

    public Reference inColor(String code) {
        return new Reference(data.with("color", code));
    }

    public static Reference read(int line, int step, String color, List<String> prefix) {
        return new Reference(new SourceData(
                Map.of("line", (double) line, "step", (double) step, "color", color, "prefix", List.copyOf(prefix))));
    }
}
