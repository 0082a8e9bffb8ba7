package org.sightline.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;

/** What PrusaSlicer, Bambu Studio and their relatives note of an object, beside the model. Names may be empty. */
record SlicerSettings(String name, List<Volume> volumes, Map<Integer, Volume> byId) {
    static final SlicerSettings NONE = new SlicerSettings("", List.of(), Map.of());

    /**
     * A piece of an object: a range of its triangles, or else the component with an id. What is absent is -1.
     *
     * @param solid false for negative, modifier and support volumes
     */
    record Volume(int id, int firstTriangle, int lastTriangle, String name, boolean solid) {}

    private static final List<String> PARTS =
            List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");
    private static final Set<String> SOLID_TYPES = Set.of("", "ModelPart", "normal_part");

    /** By the id of the object in the root model. */
    static Map<Integer, SlicerSettings> read(Parts parts, Job job) throws IOException {
        Map<Integer, SlicerSettings> objects = new HashMap<>();
        for (String path : PARTS.stream().filter(parts::has).toList()) {
            try {
                parts.read(parts.entry(path), xml -> {
                    while (xml.nextWithin(0)) {
                        if (xml.name().equals("object")) {
                            objects.put(xml.index("id"), readObject(xml));
                            Limit.OBJECTS.check(objects.size());
                        }
                    }
                    return objects;
                });
            } catch (FormatException e) {
                job.warn("the slicer's names and volume types could not all be read: " + e.getMessage());
            }
        }
        return objects;
    }

    /** The volume for the component at an index. Several may have the same id, and differ in type. */
    Optional<Volume> volumeOf(int index, int id) {
        boolean inOrder = index < volumes.size() && volumes.get(index).id == id;
        return Optional.ofNullable(inOrder ? volumes.get(index) : byId.get(id));
    }

    private static SlicerSettings readObject(Xml xml) throws IOException {
        String name = "";
        List<Volume> volumes = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("volume") || xml.name().equals("part")) {
                volumes.add(readVolume(xml));
                Limit.OBJECTS.check(volumes.size());
            } else if (xml.text("key", "").equals("name")) {
                name = xml.text("value", "");
            }
        }
        return new SlicerSettings(
                name, volumes, volumes.stream().collect(Collectors.toMap(Volume::id, volume -> volume, (a, b) -> a)));
    }

    private static Volume readVolume(Xml xml) throws IOException {
        int id = xml.index("id", -1);
        int first = xml.index("firstid", -1);
        int last = xml.index("lastid", -1);
        boolean solid = SOLID_TYPES.contains(xml.text("subtype", ""));
        String name = "";
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            String value = xml.text("value", "");
            switch (xml.text("key", "")) {
                case "name" -> name = value;
                case "volume_type", "part_type" -> solid &= SOLID_TYPES.contains(value);
                case "modifier" -> solid &= !value.equals("1");
                default -> {}
            }
        }
        return new Volume(id, first, last, name, solid);
    }
}
