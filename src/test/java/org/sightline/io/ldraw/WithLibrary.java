package org.sightline.io.ldraw;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.io.InFolder;
import org.sightline.io.LoadedModel;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;
import org.sightline.testing.TestBricks;

/** Reads with the tests' own small library, whatever the machine has. */
abstract class WithLibrary extends InFolder {
    @TempDir
    static Path library;

    @BeforeAll
    static void writeLibrary() throws IOException {
        TestBricks.library(library);
    }

    @BeforeEach
    void useLibrary() {
        LibrarySearch.use(library);
    }

    @AfterEach
    void forgetLibrary() {
        LibrarySearch.use(null);
    }

    /** A model that must read without a warning. */
    Document open(String text) throws Exception {
        LoadedModel loaded = read(put("model.mpd", text));
        assertEquals(List.of(), loaded.warnings());
        return new Document(loaded.roots());
    }

    static List<SceneObject> parts(Document document) {
        return document.objects().stream().filter(object -> !object.isGroup()).toList();
    }

    static List<String> names(Document document) {
        return document.objects().stream().map(SceneObject::name).toList();
    }

    static List<Integer> colors(Document document) {
        return parts(document).stream()
                .map(part -> part.attributes().material(0).color().toArgb())
                .toList();
    }
}
