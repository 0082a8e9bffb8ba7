package org.sightline.io.ldraw;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.FileText;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FileNames;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;

/** The files that one text holds: one, or those of a multi-part document. */
final class LDrawDocument {
    /** Beyond this a text would not fit a string. */
    private static final int MAX_BYTES = 1 << 30;

    /** Where it is; null in the library. */
    final @Nullable Path path;

    final List<LDrawFile> files = new ArrayList<>();

    /** The comments before its first FILE line. */
    final List<String> preamble = new ArrayList<>();

    /** Its !DATA blocks, each with that line first. */
    final List<FileText> data = new ArrayList<>();

    private final Map<String, LDrawFile> byKey = new HashMap<>();
    private final String name;
    private final Job job;
    private LineParser parser = new LineParser();
    private @Nullable LDrawFile open;
    private @Nullable List<String> openData;
    private boolean sawLDraw;

    LDrawDocument(String name, String text, @Nullable Path path, Job job) {
        this.name = name;
        this.path = path;
        this.job = job;
        open = new LDrawFile(name, this, parser.points);
        files.add(open);
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            job.tick();
            add(lines.next(), ++number);
        }
    }

    static LDrawDocument read(Path path, String name, Job job) throws IOException {
        if (Files.size(path) > MAX_BYTES) {
            throw new FormatException(FormatException.quote(name) + " is larger than a gigabyte");
        }
        return new LDrawDocument(name, Encodings.decode(ByteBuffer.wrap(Files.readAllBytes(path))), path, job);
    }

    LDrawFile main() {
        return files.get(0);
    }

    /** Whether any of its lines could be understood. */
    boolean isLDraw() {
        return sawLDraw;
    }

    /** Documents that were packed with their parts name those with the library's folders. */
    @Nullable
    LDrawFile find(String key) {
        LDrawFile found = byKey.get(key);
        if (found == null && !byKey.isEmpty()) {
            found = byKey.getOrDefault("parts/" + key, byKey.get("p/" + key));
        }
        return found;
    }

    private void add(String line, int number) {
        Statement statement = parser.parse(line);
        sawLDraw |= statement != null && !line.isBlank();
        if (statement instanceof Statement.Meta meta && startsOrEndsBlock(meta, line)) {
            return;
        }
        if (openData != null) {
            openData.add(line);
        } else if (open != null) {
            if (statement == null) {
                job.warn(place(number) + " is not LDraw, and draws nothing: " + FormatException.quote(line.strip()));
            }
            open.add(line, statement == null ? new Statement.Meta("", line) : statement);
        } else if (statement != null && !(statement instanceof Statement.Meta)) {
            job.warn("what is drawn after a NOFILE line belongs to no model, and was left out");
        }
    }

    private boolean startsOrEndsBlock(Statement.Meta meta, String line) {
        // A comment may well begin with "File".
        boolean isFile = meta.keyword().equals("FILE")
                && !meta.rest().isEmpty()
                && (line.contains("FILE") || meta.rest().matches("(?i)[^:]*\\.(ldr|dat|mpd)"));
        if (!isFile && !meta.keyword().equals("NOFILE") && !meta.keyword().equals("!DATA")) {
            return false;
        }
        open = null;
        openData = null;
        if (isFile) {
            startFile(meta.rest());
        } else if (meta.keyword().equals("!DATA")) {
            openData = new ArrayList<>(List.of(line));
            data.add(new FileText(meta.rest(), openData));
        }
        return true;
    }

    private void startFile(String fileName) {
        if (byKey.isEmpty() && !main().draws()) {
            preamble.addAll(files.remove(0).lines);
        }
        parser = new LineParser();
        open = new LDrawFile(fileName, this, parser.points);
        files.add(open);
        if (byKey.putIfAbsent(LineParser.keyOf(fileName), open) != null) {
            job.warn("two files are called " + FormatException.quote(fileName) + ", and only the first is used");
        }
    }

    private String place(int number) {
        return "line " + number
                + (name.equals(FileNames.nameOf(job.file())) ? "" : " of " + FormatException.quote(name));
    }
}
