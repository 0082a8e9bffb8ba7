package org.sightline.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.io.ModelFileException;
import org.sightline.math.Vec2;
import org.sightline.pick.Hit;
import org.sightline.pick.Queries;
import org.sightline.pick.RayPicker;
import org.sightline.pick.Scope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(description = "Says what a click at each pixel would hit.", sortOptions = false)
final class PickCommand implements Callable<Integer> {
    private final OutputStream out;

    @Mixin
    InputFile file;

    @Option(names = "--at", paramLabel = "X,Y", description = "A pixel, from the top left. May be repeated.")
    List<Vec2> at = new ArrayList<>();

    @Option(names = "--points", paramLabel = "FILE", description = "A text file with one X,Y to a line.")
    @Nullable
    Path points;

    @Option(names = "--all", description = "Adds every object under the pixel, nearest first.")
    boolean all;

    @Mixin
    CameraOptions cameraOptions;

    PickCommand(OutputStream out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException, ModelFileException {
        if (at.isEmpty() == (points == null)) {
            throw new ParameterException(file.spec.commandLine(), "Give either --at or --points.");
        }
        cameraOptions.check();
        List<Vec2> pixels = points == null ? at : PointsFile.read(points);
        Queries queries = new Queries(file.read());
        Camera camera = cameraOptions.place(queries.index());
        try (JsonLines lines = new JsonLines(out)) {
            for (Vec2 pixel : pixels) {
                lines.line(json -> answer(json, queries.rays(), camera, pixel));
            }
        }
        return 0;
    }

    private void answer(JsonGenerator json, RayPicker rays, Camera camera, Vec2 pixel) throws IOException {
        json.writeArrayFieldStart("at");
        json.writeNumber(pixel.x());
        json.writeNumber(pixel.y());
        json.writeEndArray();
        Hit first = rays.first(camera, pixel, Scope.PICKABLE);
        if (first == null) {
            json.writeNullField("object");
        } else {
            describe(json, first);
        }
        if (all) {
            json.writeArrayFieldStart("hits");
            for (Hit hit : rays.all(camera, pixel, Scope.PICKABLE)) {
                json.writeStartObject();
                describe(json, hit);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private static void describe(JsonGenerator json, Hit hit) throws IOException {
        json.writeStringField("object", hit.object().name());
        json.writeNumberField("triangle", hit.triangle());
        JsonLines.vector(json, "point", hit.point());
        JsonLines.vector(json, "modelPoint", hit.modelPoint());
        JsonLines.vector(json, "normal", hit.normal());
        json.writeNumberField("distance", hit.distance());
    }
}
