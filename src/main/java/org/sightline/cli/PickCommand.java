package org.sightline.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.cli.file.InputFile;
import org.sightline.cli.file.JsonLines;
import org.sightline.io.ModelFileException;
import org.sightline.math.Vec2;
import org.sightline.pick.index.Cutaway;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.ray.RayPicker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(description = "Says what a click at each pixel would hit.", sortOptions = false)
final class PickCommand implements Callable<Integer> {
    private static final int BLOCK = 500;
    private static final int BLOCKS_AT_A_TIME = 64;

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

    @Option(names = "--front", description = "Skips the rear of one-sided materials, as the editor does.")
    boolean front;

    @Mixin
    CameraOptions cameraOptions;

    PickCommand(OutputStream out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ModelFileException {
        if (at.isEmpty() == (points == null)) {
            throw new ParameterException(file.spec.commandLine(), "Give either --at or --points.");
        }
        cameraOptions.check();
        FutureTask<List<Vec2>> reading = new FutureTask<>(() -> points == null ? at : PointsFile.read(points));
        // A long list of points takes as long to read as a large model.
        ForkJoinPool.commonPool().execute(reading);
        SceneIndex index = new SceneIndex(file.read());
        index.setCutaway(new Cutaway(front, null));
        List<Vec2> pixels = outcomeOf(reading);
        Camera camera = cameraOptions.place(index);
        answer(pixels, camera, index);
        return 0;
    }

    /** Answers blocks of pixels on all cores, a few at a time, so that the lines are in order and are never all held. */
    private void answer(List<Vec2> pixels, Camera camera, SceneIndex index) throws IOException {
        int blocks = (pixels.size() + BLOCK - 1) / BLOCK;
        if (blocks > 1) {
            index.prepareForThreads();
        }
        for (int first = 0; first < blocks; first += BLOCKS_AT_A_TIME) {
            List<byte[]> answers = IntStream.range(first, Math.min(blocks, first + BLOCKS_AT_A_TIME))
                    .parallel()
                    .mapToObj(block -> pixels.subList(block * BLOCK, Math.min(pixels.size(), (block + 1) * BLOCK)))
                    .map(some -> lines(some, camera, new RayPicker(index)))
                    .toList();
            for (byte[] answer : answers) {
                out.write(answer);
            }
        }
        out.flush();
    }

    private byte[] lines(List<Vec2> pixels, Camera camera, RayPicker rays) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonLines lines = new JsonLines(bytes)) {
            for (Vec2 pixel : pixels) {
                lines.line(json -> answer(json, pixel, camera, rays));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private void answer(JsonGenerator json, Vec2 pixel, Camera camera, RayPicker rays) throws IOException {
        json.writeFieldName("at");
        json.writeArray(new double[] {pixel.x() + 0.0, pixel.y() + 0.0}, 0, 2);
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
        json.writeNumberField("distance", hit.distance() + 0.0);
    }

    private static <T> T outcomeOf(Future<T> task) throws IOException, InterruptedException {
        try {
            return task.get();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException unreadable) {
                throw unreadable;
            }
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException bad ? bad : new IllegalStateException(failed);
        }
    }
}
