package org.sightline.brick;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;
import org.sightline.scene.SourceData;

/** What all uses of an LDraw part have in common, beside their mesh. Slot 0 of that mesh has the main colour. */
public record Part(SourceData data) {
    /**
     * Edge lines of one colour.
     *
     * @param ends x, y and z of both ends of each, in the mesh's space
     */
    @SuppressWarnings("ArrayRecordComponent") // The array never changes, and stands for itself.
    public record Lines(float[] ends, Rgba color) {
        /** Lines are not lit, so they are drawn as if in shade: LDraw's grey is as bright as the dim side of a red brick. */
        public Rgba shade() {
            return new Rgba(color.red() / 2, color.green() / 2, color.blue() / 2, 1);
        }
    }

    /** Edge lines before the part has a colour: {@code color}'s code may be the main or the edge colour's. */
    @SuppressWarnings("ArrayRecordComponent")
    public record UncoloredLines(float[] ends, BrickColor color) {}

    /**
     * A part as it has been read.
     *
     * @param slots the colour of each of the mesh's material slots
     * @param files those that it is made of and that the library lacks
     */
    public static Part of(
            String name,
            String description,
            Mesh mesh,
            List<BrickColor> slots,
            List<UncoloredLines> lines,
            List<FileText> files) {
        return new Part(new SourceData(Map.of(
                "name",
                name,
                "description",
                description,
                "shape",
                (double) Fingerprint.of(mesh),
                "slots",
                slots.stream().map(BrickColor::code).toList(),
                "lines",
                lines.stream()
                        .map(some ->
                                new SourceData(Map.of("ends", some.ends, "code", some.color.code(), "value", (double)
                                        some.color.value().toArgb())))
                        .toList(),
                "files",
                FileText.toData(files))));
    }

    /** Empty for an object that never was a part, and for one whose mesh has been edited. */
    public static Optional<Part> of(Attributes object) {
        SourceData data = Reference.of(object).data().child(Reference.PART);
        Mesh mesh = object.mesh();
        return mesh != null && !data.isEmpty() && data.number("shape", Double.NaN) == Fingerprint.of(mesh)
                ? Optional.of(new Part(data))
                : Optional.empty();
    }

    /** A value that is equal for parts that were read from equal files. */
    public Object identity() {
        return List.of(name().toLowerCase(Locale.ROOT), data.number("shape", 0), slots());
    }

    /** The name of its file, such as 3001.dat. */
    public String name() {
        return data.text("name", "");
    }

    public String description() {
        return data.text("description", "");
    }

    /** The code of each material slot's colour. */
    public List<String> slots() {
        return data.list("slots", String.class);
    }

    public List<FileText> files() {
        return FileText.listIn(data, "files");
    }

    /** Its edge lines, when its first material is this one. */
    public List<Lines> lines(Material main) {
        List<Lines> all = new ArrayList<>();
        for (SourceData some : data.list("lines", SourceData.class)) {
            Rgba color =
                    switch (some.text("code", "")) {
                        case BrickColor.MAIN -> main.color();
                        case BrickColor.EDGE -> BrickColor.of(main).edge();
                        default -> Rgba.argb((int) some.number("value", 0));
                    };
            some.get("ends", float[].class).ifPresent(ends -> all.add(new Lines(ends, color)));
        }
        return all;
    }

    /** An object in another colour, if it is a part. What is printed on it stays. */
    public static Attributes recolored(Attributes object, BrickColor color) {
        return of(object)
                .map(part -> Reference.of(object)
                        .inColor(color.code())
                        .on(object.withMaterials(part.recolored(object.materials(), color))))
                .orElse(object);
    }

    /** The materials of a use of it, in another colour. */
    public List<Material> recolored(List<Material> materials, BrickColor color) {
        List<String> slots = slots();
        List<Material> changed = new ArrayList<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            Material before = Material.inSlot(materials, slot);
            changed.add(
                    switch (slots.get(slot)) {
                        case BrickColor.MAIN -> color.material(before.doubleSided());
                        case BrickColor.EDGE -> color.ofEdges().material(before.doubleSided());
                        default -> before;
                    });
        }
        return List.copyOf(changed);
    }
}
