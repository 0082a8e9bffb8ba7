package org.sightline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RecoveryStoreTest extends InFolder {
    private void abandon(String title) throws Exception {
        try (RecoveryStore store = RecoveryStore.open(folder)) {
            store.save(Scenes.single(title), null, null, title);
        }
    }

    @Test
    void aKilledEditorsAutosaveIsOfferedButNotBefore() throws Exception {
        Process editor = DoomedEditor.start("autosave", folder);
        try (RecoveryStore store = RecoveryStore.open(folder)) {
            assertEquals("saved", editor.inputReader().readLine());
            assertEquals(List.of(), store.abandonedAutosaves());
            editor.destroyForcibly().waitFor();

            AbandonedAutosave abandoned = store.abandonedAutosaves().get(0);
            assertEquals("Caf\u00e9 = work", abandoned.title());
            assertEquals(folder.resolve("work.sightline"), abandoned.original());
            assertEquals(
                    Scenes.describe(Scenes.everythingInVersion1()),
                    Scenes.describe(abandoned.read(Progress.NONE).roots()));
            abandoned.discard();
            assertEquals(List.of(), store.abandonedAutosaves());
        } finally {
            editor.destroyForcibly();
        }
        assertEquals(List.of(), filesInFolder());
    }

    @Test
    void twoStoresInOneProcessDoNotLoosenEachOthersLocks() throws Exception {
        try (RecoveryStore one = RecoveryStore.open(folder);
                RecoveryStore other = RecoveryStore.open(folder)) {
            one.save(Scenes.single("Live"), null, null, "Live");
            assertEquals(List.of(), other.abandonedAutosaves());
            assertEquals("0 orphans", DoomedEditor.killOnceItSpeaks("look", folder));
        }
    }

    @Test
    void anOrphanIsOfferedToOneEditorAtATime() throws Exception {
        abandon("Lost");
        try (RecoveryStore later = RecoveryStore.open(folder)) {
            AbandonedAutosave stale;
            try (RecoveryStore sooner = RecoveryStore.open(folder)) {
                stale = sooner.abandonedAutosaves().get(0);
                assertEquals(List.of(stale), sooner.abandonedAutosaves());
                assertEquals(List.of(), later.abandonedAutosaves());
            }
            stale.discard();
            assertNull(later.abandonedAutosaves().get(0).original());
        }
    }

    @Test
    void orphansComeNewestFirst() throws Exception {
        abandon("Older");
        Files.setLastModifiedTime(
                folder.resolve(filesInFolder().get(0)).resolve("autosave.sightline"), FileTime.fromMillis(1_000_000));
        abandon("Newer");
        try (RecoveryStore store = RecoveryStore.open(folder)) {
            assertEquals(
                    List.of("Newer", "Older"),
                    store.abandonedAutosaves().stream()
                            .map(AbandonedAutosave::title)
                            .toList());
        }
    }

    @Test
    void aClearedStoreLeavesNothing() throws Exception {
        try (RecoveryStore store = RecoveryStore.open(folder)) {
            store.save(Scenes.single("Done"), null, null, "Done");
            store.clear();
        }
        assertEquals(List.of(), filesInFolder());
    }
}
