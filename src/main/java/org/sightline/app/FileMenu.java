package org.sightline.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.sightline.app.file.FileContext;
import org.sightline.app.file.ImportChoice;
import org.sightline.app.file.Opener;
import org.sightline.app.file.RecentFiles;
import org.sightline.app.file.Saver;
import org.sightline.app.sample.Sample;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.MenuEntry;
import org.sightline.tool.Editor;

/** The File menu. */
final class FileMenu {
    private static final List<Map.Entry<String, String>> FORMATS = List.of(
            Map.entry("glb", "GLB (glTF)…"),
            Map.entry("obj", "OBJ…"),
            Map.entry("stl", "STL…"),
            Map.entry("ply", "PLY…"));

    private FileMenu() {}

    static ActionMenu of(
            FileContext files, Opener opener, Saver saver, ImportChoice choice, ViewArea views, Runnable quit) {
        Editor editor = files.scene().editor();
        return ActionMenu.of(
                "File",
                null,
                new Action("New", MaterialDesignF.FILE_OUTLINE, opener::newScene)
                        .on("Shortcut+N")
                        .evenInFields(),
                new Action("Open…", MaterialDesignF.FOLDER_OPEN_OUTLINE, opener::chooseAndOpen)
                        .on("Shortcut+O")
                        .evenInFields(),
                new ActionMenu("Open recent", MaterialDesignH.HISTORY, () -> recentEntries(files.recent(), opener)),
                new ActionMenu(
                        "Open a sample",
                        MaterialDesignS.SHAPE_OUTLINE,
                        () -> Stream.of(Sample.values())
                                .map(sample -> new Action(sample.title(), null, () -> opener.openSample(sample)))
                                .toList()),
                MenuEntry.DIVIDER,
                new Action("Save", MaterialDesignC.CONTENT_SAVE_OUTLINE, saver::save)
                        .on("Shortcut+S")
                        .evenInFields(),
                new Action("Save as…", MaterialDesignC.CONTENT_SAVE_EDIT_OUTLINE, saver::saveAs)
                        .on("Shortcut+Shift+S")
                        .evenInFields(),
                MenuEntry.DIVIDER,
                new Action("Import…", MaterialDesignI.IMPORT, opener::chooseAndImport)
                        .on("Shortcut+I")
                        .evenInFields(),
                Action.toggle("Ask for up axis and unit", null, choice.asks),
                exports(
                        "Export scene",
                        extension -> saver.export(extension, false),
                        () -> !editor.document().objects().isEmpty()),
                exports(
                        "Export selection",
                        extension -> saver.export(extension, true),
                        () -> !editor.selection().objects().isEmpty()),
                new Action(
                                "Save a picture…",
                                MaterialDesignC.CAMERA_OUTLINE,
                                () -> saver.savePicture(views.current().picture()))
                        .on("F12"),
                MenuEntry.DIVIDER,
                new Action("Quit", MaterialDesignE.EXIT_TO_APP, quit)
                        .on("Shortcut+Q")
                        .evenInFields());
    }

    private static ActionMenu exports(String name, Consumer<String> export, BooleanSupplier possible) {
        return new ActionMenu(
                name,
                MaterialDesignE.EXPORT,
                () -> FORMATS.stream()
                        .map(format -> new Action(format.getValue(), null, () -> export.accept(format.getKey()))
                                .when(possible))
                        .toList());
    }

    private static List<MenuEntry> recentEntries(RecentFiles recent, Opener opener) {
        List<MenuEntry> entries = new ArrayList<>();
        for (Path file : recent.list()) {
            String folder = String.valueOf(file.getParent());
            String place = folder.length() > 40 ? "…" + folder.substring(folder.length() - 39) : folder;
            entries.add(new Action(file.getFileName() + "  —  " + place, null, () -> opener.open(List.of(file))));
        }
        if (!entries.isEmpty()) {
            entries.addAll(List.of(MenuEntry.DIVIDER, new Action("Clear this list", null, recent::clear)));
        }
        return entries;
    }
}
