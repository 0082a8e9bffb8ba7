package org.sightline.app.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.app.window.SettingKeys;
import org.sightline.event.Watched;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.scene.LengthUnit;
import org.sightline.workspace.Pivot;
import org.sightline.workspace.ToolOptions;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void aGridStepSavedBeforeStepsCouldFollowTheGridStaysFixed() throws IOException {
        Files.writeString(folder.resolve("settings.properties"), "snap.grid=0.5\n");
        Settings settings = new Settings(folder);
        ToolOptions options = new ToolOptions();
        SettingKeys.tools(settings, options);
        assertTrue(options.gridFixed.get());
        assertEquals(0.5, options.gridStep.get());

        options.gridFixed.set(false);
        settings.save();
        SettingKeys.tools(new Settings(folder), options);
        assertFalse(options.gridFixed.get());
    }

    @Test
    void anImportAnswerSavedForAllFormatsStillHolds() throws IOException {
        Files.writeString(
                folder.resolve("settings.properties"), "import.asks=false\nimport.unit=Inches\nimport.zUp=true\n");
        Settings settings = new Settings(folder);
        ImportGuess.migrate(settings);
        for (Format format : List.of(Format.OBJ, Format.STL, Format.PLY)) {
            ImportGuess guess = new ImportGuess(format, settings);
            assertTrue(guess.wasAnswered());
            assertEquals(new Convention(LengthUnit.INCHES, true), guess.lastAnswer());
        }
    }

    @Test
    void optionsOutliveTheEditor() {
        Settings first = new Settings(folder.resolve("new"));
        first.keepFlag("flag", new Watched<>(false)).set(true);
        first.keepNumber("step", new Watched<>(1.0), 0, 10).set(0.125);
        first.keepChoice("pivot", new Watched<>(Pivot.SELECTION_CENTER), List.of(Pivot.values()))
                .set(Pivot.OWN_ORIGINS);
        assertTrue(first.save());

        Settings second = new Settings(folder.resolve("new"));
        assertTrue(second.keepFlag("flag", new Watched<>(false)).get());
        assertEquals(0.125, second.keepNumber("step", new Watched<>(1.0), 0, 10).get());
        assertEquals(
                Pivot.OWN_ORIGINS,
                second.keepChoice("pivot", new Watched<>(Pivot.ACTIVE_ORIGIN), List.of(Pivot.values()))
                        .get());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "step=NaN\nflag=maybe",
                "step=-4",
                "step=1e99",
                "step=2\nbad=\\u12",
                "\0\0\1ÿ",
                "recent.0=\\u0000\nrecent.1=/"
            })
    void aDamagedFileGivesTheDefaults(String content) throws IOException {
        Files.writeString(folder.resolve("settings.properties"), content);
        Settings settings = new Settings(folder);
        assertEquals(1.0, settings.keepNumber("step", new Watched<>(1.0), 0, 10).get());
        assertTrue(settings.keepFlag("flag", new Watched<>(true)).get());
        assertEquals(List.of(), new RecentFiles(settings).list());
    }

    @Test
    void aFolderThatCannotBeMadeIsNoError() throws IOException {
        assertFalse(new Settings(Files.createFile(folder.resolve("a file"))).save());
    }

    @Test
    void recentFilesAreTheTenNewestWithoutRepeats() {
        Settings settings = new Settings(folder);
        RecentFiles recent = new RecentFiles(settings);
        IntStream.concat(IntStream.range(0, 12), IntStream.of(9)).forEach(i -> recent.add(folder.resolve(i + ".glb")));
        settings.save();
        assertEquals(
                IntStream.of(9, 11, 10, 8, 7, 6, 5, 4, 3, 2)
                        .mapToObj(i -> folder.resolve(i + ".glb"))
                        .toList(),
                new RecentFiles(new Settings(folder)).list());
    }

    @Test
    void theDialogsStartBesideTheFileLastOpened() {
        Settings settings = new Settings(folder);
        new RecentFiles(settings).add(folder.resolve("prints/scan.stl"));
        assertEquals(Optional.of(folder.resolve("prints")), settings.path(SystemChoosers.FOLDER));
    }

    @Test
    void eachPlatformHasItsUsualFolder() {
        Path home = Path.of("home");
        assertEquals(home.resolve(".config/sightline"), Settings.platformFolder("Linux", home, Map.of()));
        assertEquals(
                Path.of("xdg/sightline"), Settings.platformFolder("Linux", home, Map.of("XDG_CONFIG_HOME", "xdg")));
        assertEquals(
                Path.of("roaming/Sightline"),
                Settings.platformFolder("Windows 11", home, Map.of("APPDATA", "roaming")));
        assertEquals(
                home.resolve("Library/Application Support/Sightline"),
                Settings.platformFolder("Mac OS X", home, Map.of()));
    }
}
