package org.sightline.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.sightline.camera.Camera;
import org.sightline.cli.file.InputFile;
import org.sightline.cli.file.JsonLines;
import org.sightline.io.ModelFileException;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.Queries;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.Scope;
import org.sightline.pick.raster.SurfaceRaster;
import org.sightline.pick.region.RegionPicker;
import org.sightline.pick.region.RegionRule;
import org.sightline.pick.screen.Region;
import org.sightline.scene.SceneObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(description = "Says what a marquee or a lasso would select.", sortOptions = false)
final class SelectCommand implements Callable<Integer> {
    private final OutputStream out;

    @Mixin
    InputFile file;

    @Option(
            names = "--region",
            required = true,
            paramLabel = "X,Y,X,Y[,X,Y...]",
            description = "Two corners of a rectangle, or the points of a lasso. May be repeated.")
    List<Region> regions = new ArrayList<>();

    @Option(names = "--contained", description = "Takes only what lies wholly in the region.")
    boolean contained;

    @Option(names = "--visible", description = "Leaves out what is behind a surface.")
    boolean visible;

    @Option(names = "--vertices", description = "Counts each object's vertices in the region.")
    boolean vertices;

    @Option(names = "--front", description = "Skips the rear of one-sided materials, as the editor does.")
    boolean front;

    @Mixin
    CameraOptions cameraOptions;

    SelectCommand(OutputStream out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException, ModelFileException {
        cameraOptions.check();
        if (visible
                && !vertices
                && cameraOptions
                        .size()
                        .filter(size -> size.x() * size.y() > SurfaceRaster.MAX_PIXELS)
                        .isPresent()) {
            throw new ParameterException(
                    file.spec.commandLine(), "--visible takes a --size of at most 8192x8192 pixels.");
        }
        Queries queries = new Queries(file.read());
        queries.index().setCutaway(new Cutaway(front, null));
        Camera camera = cameraOptions.place(queries.index());
        try (JsonLines lines = new JsonLines(out)) {
            for (Region region : regions) {
                lines.line(json -> answer(json, queries.regions(), camera, region));
            }
        }
        return 0;
    }

    private void answer(JsonGenerator json, RegionPicker picker, Camera camera, Region region) throws IOException {
        RegionRule rule = new RegionRule(contained, visible);
        if (vertices) {
            json.writeObjectFieldStart("vertices");
            for (Map.Entry<SceneObject, BitSet> found : picker.parts(
                            camera, region, rule, PartKind.VERTEX, Scope.PICKABLE)
                    .entrySet()) {
                json.writeNumberField(found.getKey().name(), found.getValue().cardinality());
            }
            json.writeEndObject();
        } else {
            json.writeArrayFieldStart("objects");
            for (SceneObject object : picker.objects(camera, region, rule, Scope.PICKABLE)) {
                json.writeString(object.name());
            }
            json.writeEndArray();
        }
    }
}
