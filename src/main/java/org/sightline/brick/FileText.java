package org.sightline.brick;

import java.util.List;
import java.util.Map;
import org.sightline.scene.SourceData;

/** One file of a multi-part document, as it was written. */
public record FileText(String name, List<String> lines) {
    static List<FileText> listIn(SourceData data, String member) {
        return data.list(member, SourceData.class).stream()
                .map(file -> new FileText(file.text("name", ""), file.list("lines", String.class)))
                .toList();
    }

    static List<SourceData> toData(List<FileText> files) {
        return files.stream()
                .map(file -> new SourceData(Map.of("name", file.name, "lines", file.lines)))
                .toList();
    }
}
