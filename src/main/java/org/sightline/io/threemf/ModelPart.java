package org.sightline.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.VertexPool;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;

/** One model file of a package: its objects and, in the root model, what is built from them. */
final class ModelPart {
    /**
     * A placement of an object, which may be defined in another part.
     *
     * @param name if not blank, it replaces the object's
     * @param solid false for a slicer's negative, modifier and support volumes
     */
    record Use(String part, int id, Mat4 transform, String place, String name, boolean solid) {
        Use as(String newName, boolean isSolid) {
            return new Use(part, id, transform, place, newName.isBlank() ? name : newName, isSolid);
        }
    }

    /**
     * An object: a mesh, or an assembly of other objects.
     *
     * @param named whether its name is its own, rather than the file's
     */
    record Definition(
            String name, boolean named, @Nullable MeshWithMaterials geometry, List<Use> components, boolean solid) {}

    /** The triangles of a slicer's volume. */
    private record Range(SlicerSettings.Volume volume, Faces faces) {}

    /** Cura keeps the kinds of its volumes in their metadata. */
    private static final Pattern CURA_VOLUME = Pattern.compile("cura:(anti_overhang|support|infill|cutting)_mesh");

    private static final Map<String, Double> METRES = Map.of(
            "micron", 1e-6, "millimeter", 1e-3, "centimeter", 1e-2, "inch", 0.0254, "foot", 0.3048, "meter", 1.0);
    private static final Pattern READABLE =
            Pattern.compile(".*/3dmanufacturing/(core|material|production|slice|trianglesets)/.*");

    private final String entry;
    private final Parts parts;
    private final Job job;
    private final Map<Integer, SlicerSettings> slicer;
    private final PropertyGroups properties;
    private final Map<Integer, Definition> objects = new HashMap<>();
    private final List<Use> build = new ArrayList<>();
    private final Map<String, String> credits = new HashMap<>();
    private double metresPerUnit;

    private ModelPart(String entry, Map<Integer, SlicerSettings> slicer, Parts parts, Job job) {
        this.entry = entry;
        this.slicer = slicer;
        this.parts = parts;
        this.job = job;
        this.properties = new PropertyGroups(parts, job);
    }

    static ModelPart read(String entry, Map<Integer, SlicerSettings> slicer, Parts parts, Job job) throws IOException {
        return parts.read(entry, new ModelPart(entry, slicer, parts, job)::readModel);
    }

    double metresPerUnit() {
        return metresPerUnit;
    }

    Map<String, String> credits() {
        return credits;
    }

    List<Use> build() {
        return build;
    }

    Definition object(Use use) throws FormatException {
        Definition object = objects.get(use.id);
        if (object == null) {
            throw new FormatException(use.place, "there is no object " + use.id);
        }
        return object;
    }

    private ModelPart readModel(Xml xml) throws IOException {
        if (!xml.nextWithin(0) || !xml.name().equals("model")) {
            throw xml.fault("a model element should begin");
        }
        String unit = xml.text("unit", "millimeter");
        Double metres = METRES.get(unit.toLowerCase(Locale.ROOT));
        if (metres == null) {
            throw xml.fault(FormatException.quote(unit) + " is not a 3MF unit");
        }
        metresPerUnit = metres;
        checkExtensions(xml);
        while (xml.nextWithin(0)) {
            switch (xml.name()) {
                case "object" -> readObject(xml);
                case "item" -> build.add(readUse(xml));
                case "metadata" -> readCredit(xml);
                case "slicestack" -> job.leftOut("slices");
                default -> properties.read(xml);
            }
            Limit.OBJECTS.check(Math.max(build.size(), objects.size()));
        }
        return this;
    }

    private void readCredit(Xml xml) throws IOException {
        String name = xml.text("name", "");
        // Those of build items lie deeper.
        if (xml.depth() == 2 && Credits.NAMES.contains(name)) {
            String text = xml.content().strip();
            // Slicers fill the title and the description with the file's name.
            if (!text.isEmpty() && !text.equals(job.baseName())) {
                credits.put(name, text);
            }
        }
    }

    private static void checkExtensions(Xml xml) throws FormatException {
        for (String prefix : xml.text("requiredextensions", "").split("\\s+", -1)) {
            String extension = Objects.requireNonNullElse(xml.namespaceOf(prefix), prefix);
            if (!prefix.isEmpty() && !READABLE.matcher(extension).matches()) {
                throw new FormatException("it requires the extension "
                        + FormatException.quote(extension.replaceFirst(".*/3dmanufacturing/", ""))
                        + ", which Sightline cannot read");
            }
        }
    }

    private void readObject(Xml xml) throws IOException {
        int id = xml.index("id");
        SlicerSettings settings = slicer.getOrDefault(id, SlicerSettings.NONE);
        String name = firstName(settings.name(), xml.text("name", ""));
        boolean solid = !xml.text("type", "").endsWith("support");
        int group = xml.index("pid", Faces.NONE);
        int index = xml.index("pindex", 0);
        VertexPool pool = new VertexPool();
        Faces faces = new Faces(job);
        NavigableMap<Integer, Range> ranges = new TreeMap<>();
        settings.volumes().stream()
                .filter(volume -> volume.firstTriangle() >= 0)
                .forEach(volume -> ranges.put(volume.firstTriangle(), new Range(volume, new Faces(job))));
        List<Use> components = new ArrayList<>();
        for (int depth = xml.depth(), triangles = 0; xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "vertex" -> pool.addPosition(xml.number("x"), xml.number("y"), xml.number("z"));
                case "triangle" -> readTriangle(xml, group, index, pool, facesFor(triangles++, ranges, faces));
                case "component" -> components.add(withSettings(readUse(xml), components.size(), settings));
                case "beamlattice" -> job.leftOut("beam lattices");
                case "metadata" ->
                    solid &= !(CURA_VOLUME.matcher(xml.text("name", "")).matches()
                            && xml.content().trim().equalsIgnoreCase("true"));
                default -> {}
            }
            Limit.OBJECTS.check(components.size());
        }
        List<Range> filled =
                ranges.values().stream().filter(range -> !range.faces.isEmpty()).toList();
        if (filled.size() == 1 && faces.isEmpty() && components.isEmpty()) {
            Range only = filled.get(0);
            objects.put(id, define(name, only.faces, pool, components, solid && only.volume.solid()));
            return;
        }
        for (Range range : filled) {
            // A file's own ids are never negative.
            int volumeId = -1 - objects.size();
            objects.put(
                    volumeId,
                    define(firstName(range.volume.name(), name), range.faces, pool, List.of(), range.volume.solid()));
            components.add(new Use(entry, volumeId, Mat4.IDENTITY, xml.place(), "", true));
        }
        if (components.size() == 1 && !settings.name().isBlank()) {
            // Slicers show an object of one part under the object's name alone.
            components.replaceAll(only -> only.as(name, only.solid));
        }
        objects.put(id, define(name, faces, pool, components, solid));
    }

    private Definition define(String name, Faces faces, VertexPool pool, List<Use> components, boolean solid)
            throws FormatException {
        String shown = firstName(name, job.baseName());
        return new Definition(
                shown,
                !name.isEmpty(),
                faces.isEmpty() ? null : faces.toBody(shown, pool, Vec3.ZERO, properties::uvMaterial),
                components,
                solid);
    }

    private static Faces facesFor(int triangle, NavigableMap<Integer, Range> ranges, Faces others) {
        Map.Entry<Integer, Range> range = ranges.isEmpty() ? null : ranges.floorEntry(triangle);
        return range != null && triangle <= range.getValue().volume.lastTriangle() ? range.getValue().faces : others;
    }

    private static Use withSettings(Use component, int index, SlicerSettings settings) {
        return settings.volumeOf(index, component.id)
                .map(volume -> component.as(volume.name(), volume.solid()))
                .orElse(component);
    }

    static String firstName(String... names) {
        return Stream.of(names).filter(name -> !name.isBlank()).findFirst().orElse("");
    }

    private void readTriangle(Xml xml, int objectGroup, int objectIndex, VertexPool pool, Faces faces)
            throws FormatException {
        int group = xml.index("pid", objectGroup);
        int first = xml.index("p1", group == objectGroup ? objectIndex : 0);
        addCorner(xml, "v1", properties.paint(group, first), pool, faces);
        addCorner(xml, "v2", properties.paint(group, xml.index("p2", first)), pool, faces);
        addCorner(xml, "v3", properties.paint(group, xml.index("p3", first)), pool, faces);
        faces.endFace(properties.paint(group, first).uvMaterial());
    }

    private static void addCorner(Xml xml, String attribute, PropertyGroups.Paint paint, VertexPool pool, Faces faces)
            throws FormatException {
        int vertex = xml.index(attribute);
        if (vertex >= pool.positionCount()) {
            throw xml.fault(
                    "the index " + vertex + " is out of range: there are " + pool.positionCount() + " vertices");
        }
        Vec2 uv = paint.uv();
        faces.addCorner(vertex, uv == null ? Faces.NONE : pool.uvCount(), Faces.NONE, paint.color());
        if (uv != null) {
            pool.addUv(uv.x(), uv.y());
        }
    }

    private Use readUse(Xml xml) throws FormatException {
        String path = xml.text("path", "");
        return new Use(
                path.isEmpty() ? entry : parts.entry(path),
                xml.index("objectid"),
                xml.transform(),
                xml.place(),
                xml.ownText("name"),
                true);
    }
}
