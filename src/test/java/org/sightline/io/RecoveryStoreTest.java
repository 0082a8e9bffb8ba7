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
            store.save(Scenes.single(title), null, title);
        }
    }

    @Test
    void aKilledEditorsAutosaveIsOfferedButNotBefore() throws Exception {
        Process editor = DoomedEditor.start("autosave", folder);
        try (RecoveryStore store = RecoveryStore.open(folder)) {
            assertEquals("saved", editor.inputReader().readLine());
            assertEquals(List.of(), store.orphans());
            editor.destroyForcibly().waitFor();

            Orphan orphan = store.orphans().get(0);
            assertEquals("Caf\u00e9 = work", orphan.title());
            assertEquals(folder.resolve("work.sightline"), orphan.original());
            assertEquals(
                    Scenes.describe(Scenes.everythingInVersion1()),
                    Scenes.describe(orphan.read(Progress.NONE).roots()));
            orphan.discard();
            assertEquals(List.of(), store.orphans());
        } finally {
            editor.destroyForcibly();
        }
        assertEquals(List.of(), filesInFolder());
    }

    @Test
    void twoStoresInOneProcessDoNotLoosenEachOthersLocks() throws Exception {
        try (RecoveryStore one = RecoveryStore.open(folder);
                RecoveryStore other = RecoveryStore.open(folder)) {
            one.save(Scenes.single("Live"), null, "Live");
            assertEquals(List.of(), other.orphans());
            assertEquals("0 orphans", DoomedEditor.killOnceItSpeaks("look", folder));
        }
    }

    @Test
    void anOrphanIsOfferedToOneEditorAtATime() throws Exception {
        abandon("Lost");
        try (RecoveryStore later = RecoveryStore.open(folder)) {
            Orphan stale;
            try (RecoveryStore sooner = RecoveryStore.open(folder)) {
                stale = sooner.orphans().get(0);
                assertEquals(List.of(stale), sooner.orphans());
                assertEquals(List.of(), later.orphans());
            }
            stale.discard();
            assertNull(later.orphans().get(0).original());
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
                    store.orphans().stream().map(Orphan::title).toList());
        }
    }

    @Test
    void aClearedStoreLeavesNothing() throws Exception {
        try (RecoveryStore store = RecoveryStore.open(folder)) {
            store.save(Scenes.single("Done"), null, "Done");
            store.clear();
        }
        assertEquals(List.of(), filesInFolder());
    }
}
