package org.sightline.io.ldraw;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sightline.brick.FileText;
import org.sightline.brick.Part;
import org.sightline.brick.Submodel;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;

/** The files of a document that is being written. Equal ones are written once, and unequal ones never share a name. */
final class OutputFiles {
    private final Map<String, FileText> byKey = new LinkedHashMap<>();
    private final Map<FileText, String> names = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Set<String> outside = new HashSet<>();
    private final String mainName;
    private final Job job;

    OutputFiles(String mainName, Job job) {
        this.mainName = mainName;
        this.job = job;
        byKey.put(LineParser.keyOf(mainName), new FileText(mainName, List.of()));
    }

    /** If a part is one of the library's, or is missing, no file here may hide it by taking its name. */
    void reserveNameOf(Part part) {
        if (part.files().stream().noneMatch(file -> file.name().equalsIgnoreCase(part.name()))) {
            outside.add(LineParser.keyOf(part.name()));
        }
    }

    /** Returns the name that the file gets. */
    String add(String wanted, List<String> lines) {
        return names.computeIfAbsent(new FileText(LineParser.keyOf(wanted), lines), content -> {
            String title = Submodel.titleOf(wanted);
            String name = wanted;
            while (byKey.containsKey(LineParser.keyOf(name)) || outside.contains(LineParser.keyOf(name))) {
                name = title + "-" + (versions.merge(content.name(), 1, Integer::sum) + 1)
                        + wanted.substring(title.length());
            }
            if (!name.equals(wanted)) {
                job.warn("not all uses of " + FormatException.quote(wanted) + " are alike, so one kind was written as "
                        + FormatException.quote(name));
            }
            byKey.put(LineParser.keyOf(name), new FileText(name, name.equals(wanted) ? lines : renamed(lines, name)));
            return name;
        });
    }

    /** Adds the files that a part brings along, and returns the name to refer to it by. */
    String add(Part part) {
        Map<String, FileText> waiting = new LinkedHashMap<>();
        part.files().forEach(file -> waiting.put(LineParser.keyOf(file.name()), file));
        Map<String, String> added = new HashMap<>();
        part.files().forEach(file -> embed(file.name(), waiting, added));
        return added.getOrDefault(LineParser.keyOf(part.name()), part.name());
    }

    /** What it refers to goes first, since that may get another name. */
    private String embed(String name, Map<String, FileText> waiting, Map<String, String> added) {
        String key = LineParser.keyOf(name);
        FileText file = waiting.remove(key);
        if (file != null) {
            List<String> lines = new ArrayList<>();
            LineParser parser = new LineParser();
            for (String line : file.lines()) {
                String before = parser.parse(line) instanceof Statement.Subfile subfile ? subfile.name() : null;
                String now = before == null ? null : embed(before, waiting, added);
                lines.add(
                        before == null || before.equalsIgnoreCase(now)
                                ? line
                                : line.substring(0, line.lastIndexOf(before)) + now);
            }
            added.put(key, add(file.name(), lines));
        }
        return added.getOrDefault(key, name);
    }

    /** Adds a file as it is, unless one of its name is there. */
    void keep(FileText file) {
        byKey.putIfAbsent(LineParser.keyOf(file.name()), file);
    }

    static List<String> renamed(List<String> lines, String name) {
        return lines.stream()
                .map(line -> line.matches("(?i)\\s*0\\s+Name:.*") ? "0 Name: " + name : line)
                .toList();
    }

    /** A lone model has no FILE line unless {@code multiPart} asks for one. */
    void write(List<String> preamble, List<String> main, boolean multiPart, OutputStream stream) throws IOException {
        byKey.put(LineParser.keyOf(mainName), new FileText(mainName, main));
        Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
        boolean marked = multiPart || byKey.size() > 1;
        write(preamble, out);
        for (FileText file : byKey.values()) {
            boolean isData = !file.lines().isEmpty() && file.lines().get(0).matches("(?i)\\s*0\\s+!DATA\\s.*");
            write(marked && !isData ? List.of("0 FILE " + file.name()) : List.of(), out);
            write(file.lines(), out);
            write(marked ? List.of("0 NOFILE") : List.of(), out);
        }
        out.flush();
    }

    private void write(List<String> lines, Writer out) throws IOException {
        for (String line : lines) {
            job.tick();
            // A name with a line break in it must not become a line of its own.
            out.write(line.replace('\n', ' ').replace('\r', ' ') + "\r\n");
        }
    }
}
