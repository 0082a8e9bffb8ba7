package org.sightline.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sightline.app.file.Settings;
import org.sightline.io.ldraw.LibrarySearch;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where LDraw's parts are. Every command takes it, since every command reads files. */
final class LibraryOption {
    /** For every start, whether or not its arguments are parsed. */
    static void useDefaults() {
        LibrarySearch.use(null);
        LibrarySearch.remember(() -> new Settings(Settings.usualFolder()).path(LibrarySearch.SETTING));
    }

    @Option(
            names = "--ldraw",
            paramLabel = "PATH",
            scope = CommandLine.ScopeType.INHERIT,
            description = "LDraw's parts library: its folder or complete.zip. Default: LDRAWDIR, or a usual place.")
    void use(@Nullable Path library) {
        LibrarySearch.use(library);
    }
}
