package org.sightline.io.gltf.write;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.io.common.Job;
import org.sightline.io.gltf.Keys;
import org.sightline.scene.Attributes;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** What the files that a scene came from said of themselves, merged for one file. */
final class FileData {
    private final Set<SourceData> files = new LinkedHashSet<>();
    private final Job job;
    private final SourceData xmp;

    FileData(List<Attributes> objects, Job job) {
        this.job = job;
        objects.forEach(object -> files.add(object.source().child(SourceKeys.FILE)));
        xmp = files.stream()
                .map(FileData::xmpOf)
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse(SourceData.NONE);
        if (distinct("scene", Keys.NAME).size() > 1) {
            job.leftOut("the names of later files' default scenes");
        }
        if (distinct("scene", Keys.EXTENSIONS).size() > 1) {
            job.leftOut("the XMP packets of later files' default scenes");
        }
    }

    SourceData asset() {
        String copyright = files.stream()
                .map(file -> file.child("asset").text("copyright", ""))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n"));
        return merged("asset")
                .with("copyright", copyright.isEmpty() ? null : copyright)
                .with("version", "2.0")
                .with("generator", "Sightline");
    }

    /** Of "root" or "scene". The first file to have a member gives it; differing extras become a list of them all. */
    SourceData merged(String part) {
        Map<String, Object> members = new HashMap<>();
        files.forEach(file -> file.child(part).members().forEach(members::putIfAbsent));
        List<Object> extras = distinct(part, SourceKeys.EXTRAS);
        if (extras.size() > 1) {
            job.warn("the custom data of several files is listed under extras.merged");
            members.put(SourceKeys.EXTRAS, SourceData.NONE.with("merged", extras));
        }
        return new SourceData(members);
    }

    private List<Object> distinct(String part, String member) {
        return files.stream()
                .flatMap(file -> Stream.ofNullable(file.child(part).members().get(member)))
                .distinct()
                .toList();
    }

    /**
     * The extensions that hold the XMP of an object below a parent. A file has room for one packet about itself, so those
     * of further files go onto their topmost objects, where these have none.
     */
    SourceData xmpFor(SourceData object, SourceData parent) {
        SourceData ofFile = xmpOf(object.child(SourceKeys.FILE));
        SourceData own = object.child(Keys.EXTENSIONS);
        if (ofFile.isEmpty() || ofFile.equals(xmp) || ofFile.equals(xmpOf(parent.child(SourceKeys.FILE)))) {
            return own;
        }
        if (!own.isEmpty() && !own.equals(ofFile)) {
            job.leftOut("later files' XMP packets on objects that have their own");
            return own;
        }
        return ofFile;
    }

    private static SourceData xmpOf(SourceData file) {
        return file.child("asset").child(Keys.EXTENSIONS);
    }

    boolean requires(String extension) {
        return files.stream()
                .anyMatch(file -> file.list(Keys.REQUIRED, String.class).contains(extension));
    }

    /** The material variants by name, in their files' order. */
    Map<String, SourceData> variants() {
        Map<String, SourceData> variants = new LinkedHashMap<>();
        files.forEach(file -> file.child(Keys.VARIANTS)
                .list(Keys.VARIANTS, SourceData.class)
                .forEach(variant -> {
                    if (!variants.computeIfAbsent(variant.text(Keys.NAME, ""), name -> variant)
                                    .equals(variant)
                            && variant.has(SourceKeys.EXTRAS)) {
                        job.leftOut("the extras of variants that were joined by name");
                    }
                }));
        return variants;
    }
}
