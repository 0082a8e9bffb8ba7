package org.sightline.io.obj;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.LinkedFiles;
import org.sightline.io.geometry.UvMaterial;
import org.sightline.io.image.TextureLoader;
import org.sightline.io.text.Tokenizer;

/** Finds and reads the MTL files of an OBJ. Whatever is missing or damaged there costs only its colours. */
final class MaterialLibrary {
    private final Job job;
    private final LinkedFiles files;
    private final TextureLoader textures;
    private final Set<String> requests = new LinkedHashSet<>();
    private final Map<String, MtlMaterial> materials = new HashMap<>();
    private boolean incomplete;

    MaterialLibrary(Job job) throws IOException {
        this.job = job;
        this.files = new LinkedFiles(job.file());
        this.textures = new TextureLoader(job, files);
    }

    /** Notes what follows a mtllib keyword. */
    void request(String names) {
        requests.add(names);
    }

    /** Each named material; null for those that no library defines. */
    List<@Nullable UvMaterial> find(List<String> names) throws IOException {
        List<@Nullable UvMaterial> uvMaterials = new ArrayList<>();
        if (names.isEmpty()) {
            return uvMaterials;
        }
        for (Path library : locate()) {
            read(library);
        }
        for (String name : names) {
            MtlMaterial material = materials.getOrDefault(name, materials.get(loose(name)));
            if (material == null && !incomplete && !name.matches("(?i)|default|\\(null\\)|none")) {
                job.warn("the material " + FormatException.quote(name) + " is not defined");
            }
            uvMaterials.add(material == null ? null : material.toLook(textures, job));
        }
        return uvMaterials;
    }

    /** A name without the differences of case, accents' encoding and kind of space that editors introduce. */
    private static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private Set<Path> locate() {
        Set<Path> found = new LinkedHashSet<>();
        List<String> missing = new ArrayList<>();
        for (String request : requests) {
            job.progress(0);
            if (!locate(request, found) && !locateEach(request, found)) {
                missing.add(request);
            }
        }
        // Renaming an OBJ and its MTL together leaves the old name inside.
        if (found.isEmpty() && locate(job.baseName() + ".mtl", found)) {
            return found;
        }
        for (String name : missing) {
            incomplete = true;
            job.warn("the material library " + FormatException.quote(name)
                    + " was not found in the model's folder or below");
        }
        return found;
    }

    /** Spaces may part several names, belong to one, or be escaped. */
    private boolean locateEach(String request, Set<Path> found) {
        boolean any = false;
        for (String name : request.split("(?i)(?<=\\.mtl\"?)\\s+", -1)) {
            any |= locate(name.replace("\\ ", " "), found);
        }
        return any;
    }

    private boolean locate(String name, Set<Path> found) {
        Path file = files.search(files.folder(), MtlMaterial.unquoted(name));
        if (file == null || !files.isInside(file)) {
            return false;
        }
        found.add(file);
        return true;
    }

    private void read(Path library) throws IOException {
        Path folder = Objects.requireNonNull(library.getParent());
        try (Tokenizer tokens = new Tokenizer(library, job, true)) {
            MtlMaterial material = null;
            while (tokens.nextLine()) {
                tokens.nextWord();
                if (tokens.is("newmtl")) {
                    String name = tokens.rest();
                    material = new MtlMaterial(name, folder);
                    materials.put(name, material);
                    materials.putIfAbsent(loose(name), material);
                } else if (material != null) {
                    readStatement(material, tokens, library);
                }
            }
        } catch (FormatException | FileSystemException e) {
            warnOfDamage(library, e);
        }
    }

    private void readStatement(MtlMaterial material, Tokenizer tokens, Path library) {
        try {
            material.read(tokens, job);
        } catch (FormatException e) {
            warnOfDamage(library, e);
        }
    }

    private void warnOfDamage(Path library, IOException fault) {
        job.warn("part of " + FileNames.nameOf(library) + " was left out: " + FormatException.reasonFor(fault));
    }
}
