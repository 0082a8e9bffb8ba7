package org.sightline.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sightline.app.file.FileContext;
import org.sightline.app.file.ImportChoice;
import org.sightline.app.file.Opener;
import org.sightline.app.file.RecentFiles;
import org.sightline.app.file.Saver;
import org.sightline.app.sample.Sample;
import org.sightline.app.window.ViewArea;
import org.sightline.command.Command;
import org.sightline.command.CommandMenu;
import org.sightline.command.MenuEntry;
import org.sightline.io.Format;
import org.sightline.workspace.Editor;

/** The File menu. */
public final class FileMenu {

    private FileMenu() {}

    public static void fill(
            CommandMenu menu,
            FileContext files,
            Opener opener,
            Saver saver,
            ImportChoice choice,
            ViewArea views,
            Runnable quit) {
        Editor editor = files.scene().editor();
        menu.add(anywhere("New", "mdi2f-file-outline", "Shortcut+N", opener::newScene));
        menu.add(anywhere("Open…", "mdi2f-folder-open-outline", "Shortcut+O", opener::chooseAndOpen));
        menu.submenu("Open recent", "mdi2h-history").endWith(() -> recentEntries(files.recent(), opener));
        CommandMenu samples = menu.submenu("Open a sample", "mdi2s-shape-outline");
        Stream.of(Sample.values())
                .forEach(sample -> samples.add(sample.title(), null, () -> opener.openSample(sample)));
        menu.divider();
        menu.add(anywhere("Save", "mdi2c-content-save-outline", "Shortcut+S", saver::save));
        menu.add(anywhere("Save as…", "mdi2c-content-save-edit-outline", "Shortcut+Shift+S", saver::saveAs));
        menu.divider();
        menu.add(anywhere("Import…", "mdi2i-import", "Shortcut+I", opener::chooseAndImport));
        menu.add(Command.toggle("Ask for up axis and unit", null, choice.asks));
        CommandMenu scene = menu.submenu("Export scene", "mdi2e-export");
        CommandMenu selection = menu.submenu("Export selection", "mdi2e-export");
        for (Format format : Format.writable()) {
            if (format != Format.SIGHTLINE) {
                scene.add(format.label() + "…", null, () -> saver.export(format, false))
                        .when(() -> !editor.document().objects().isEmpty());
                selection
                        .add(format.label() + "…", null, () -> saver.export(format, true))
                        .when(() -> !editor.selection().objects().isEmpty());
            }
        }
        Runnable savePicture = () -> saver.savePicture(views.current().picture());
        menu.add("Save a picture…", "mdi2c-camera-outline", savePicture).on("F12");
        menu.divider();
        menu.add(anywhere("Quit", "mdi2e-exit-to-app", "Shortcut+Q", quit));
    }

    /** A command whose key works in a text field too. */
    private static Command anywhere(String label, String icon, String key, Runnable effect) {
        return new Command(label, icon, effect).on(key).evenInFields();
    }

    private static List<MenuEntry> recentEntries(RecentFiles recent, Opener opener) {
        List<MenuEntry> entries = new ArrayList<>();
        for (Path file : recent.list()) {
            String folder = String.valueOf(file.getParent());
            String place = folder.length() > 40 ? "…" + folder.substring(folder.length() - 39) : folder;
            entries.add(new Command(file.getFileName() + "  —  " + place, null, () -> opener.open(List.of(file))));
        }
        if (!entries.isEmpty()) {
            entries.addAll(List.of(MenuEntry.DIVIDER, new Command("Clear this list", null, recent::clear)));
        }
        return entries;
    }
}
