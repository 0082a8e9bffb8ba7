package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReadAheadTest extends InFolder {
    private final ReadAhead reader = new ReadAhead();

    private String nameIn(Path file) throws ModelFileException {
        return reader.readToEdit(file, ImportOptions.AS_IS, Progress.NONE)
                .roots()
                .get(0)
                .attributes()
                .name();
    }

    @Test
    void aFileThatIsOpenedAgainIsReadAgain() throws Exception {
        Path file = save("work.sightline", Scenes.single("Old"));
        reader.start(file, ImportOptions.AS_IS);
        assertEquals("Old", nameIn(file));
        save("work.sightline", Scenes.single("New"));
        assertEquals("New", nameIn(file));
    }

    @Test
    void anotherFileIsNotTakenForTheOneStarted() throws Exception {
        reader.start(save("one.sightline", Scenes.single("One")), ImportOptions.AS_IS);
        assertEquals("Two", nameIn(save("two.sightline", Scenes.single("Two"))));
    }

    @Test
    void aFailureWaitsForWhoeverAsks() {
        Path missing = folder.resolve("missing.stl");
        reader.start(missing, ImportOptions.AS_IS);
        assertEquals(
                "Cannot read missing.stl: there is no such file or folder.",
                assertThrows(ModelFileException.class, () -> nameIn(missing)).getMessage());
    }
}
