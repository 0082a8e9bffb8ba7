package org.sightline.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sightline.brick.BrickColor;
import org.sightline.brick.PartsList;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.Job;
import org.sightline.io.common.StagedFiles;
import org.sightline.io.ldraw.LDrawReader;
import org.sightline.io.ldraw.LibrarySearch;
import org.sightline.io.ldraw.PartCatalog;
import org.sightline.io.ldraw.PartLibrary;
import org.sightline.scene.Attributes;

/** What building with bricks reads and writes beside models. Safe to call from any thread. */
public final class BrickFiles {
    /** An open library, with what it offers. */
    public record Library(PartLibrary parts, PartCatalog catalog, List<BrickColor> colors) {
        /** One of its parts, at the origin. */
        public Attributes read(String name) throws ModelFileException {
            Path file = parts.location();
            return ModelFileException.guard("read", file, () -> LDrawReader.readPart(parts, name, Job.silent(file)));
        }
    }

    private BrickFiles() {}

    /** The library that models are read with; empty if none is found. */
    public static Optional<Library> findLibrary() throws ModelFileException {
        return ModelFileException.guard("read", Path.of("the parts library"), () -> {
            Optional<PartLibrary> found = LibrarySearch.open(warning -> {});
            return found.isEmpty() ? Optional.empty() : Optional.of(describe(found.get()));
        });
    }

    /** Takes complete.zip, or a file at the top of the library's folder. */
    public static Library openLibrary(Path chosen) throws ModelFileException {
        return ModelFileException.guard(
                "read",
                chosen,
                () -> describe(PartLibrary.open(
                        FileNames.extensionOf(chosen).equals("zip")
                                ? chosen
                                : chosen.toAbsolutePath().resolveSibling(""))));
    }

    /** Replaces the file whole or not at all. */
    public static Path write(PartsList list, Path file) throws ModelFileException {
        return ModelFileException.guard("write", file, () -> {
            try (StagedFiles files = new StagedFiles()) {
                files.add(file, list.toCsv().getBytes(StandardCharsets.UTF_8));
                files.commit();
            }
            return file;
        });
    }

    private static Library describe(PartLibrary parts) throws IOException {
        return new Library(parts, PartCatalog.of(parts), parts.colors());
    }
}
