package org.sightline.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.sightline.cli.file.InputFile;
import org.sightline.cli.file.JsonLines;
import org.sightline.io.ModelFileException;
import org.sightline.math.Box3;
import org.sightline.mesh.ElementKind;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.SceneIndex;
import org.sightline.scene.SourceKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Counts a file's objects, triangles, points and lines and gives their bounds.")
final class InfoCommand implements Callable<Integer> {
    private final OutputStream out;

    @Mixin
    InputFile file;

    InfoCommand(OutputStream out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException, ModelFileException {
        SceneIndex index = new SceneIndex(file.read());
        List<IndexedObject> objects = index.all().stream()
                .filter(indexed -> !indexed.object().isOrIsBelow(object -> SourceKeys.isOffScene(object.attributes())))
                .toList();
        Box3 bounds = index.tightBounds(objects);
        try (JsonLines lines = new JsonLines(out)) {
            lines.line(json -> {
                json.writeNumberField("objects", objects.size());
                json.writeNumberField("triangles", count(objects, ElementKind.TRIANGLES));
                if (bounds.isEmpty()) {
                    json.writeNullField("min");
                    json.writeNullField("max");
                } else {
                    JsonLines.vector(json, "min", bounds.min());
                    JsonLines.vector(json, "max", bounds.max());
                }
                json.writeNumberField("points", count(objects, ElementKind.POINTS));
                json.writeNumberField("lines", count(objects, ElementKind.LINES));
            });
        }
        return 0;
    }

    private static long count(List<IndexedObject> objects, ElementKind kind) {
        return objects.stream().mapToLong(indexed -> indexed.mesh().count(kind)).sum();
    }
}
