package org.sightline.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.sightline.cli.file.ConventionOptions;
import org.sightline.cli.file.FileSolid;
import org.sightline.cli.file.InputFile;
import org.sightline.cli.file.OutputFile;
import org.sightline.edit.solid.JoinedMesh;
import org.sightline.edit.solid.MaterialBooleans;
import org.sightline.io.ModelFileException;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.math.Vec4;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.solid.NotClosedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(description = "Keeps what lies on one side of a plane, and closes the cut.")
final class CutCommand implements Callable<Integer> {
    @Mixin
    InputFile file;

    @Mixin
    OutputFile output;

    @Option(
            names = "--plane",
            required = true,
            paramLabel = "NX,NY,NZ,D",
            converter = PlaneNumbers.class,
            description = "Keeps the points p with n·p ≤ D, in the coordinates that 'info' gives for the file.")
    Vec4 plane;

    @Mixin
    ConventionOptions conventions;

    @Override
    public Integer call() throws IOException, ModelFileException {
        output.requireWritable();
        FileSolid solid = conventions.readSolid(file.path);
        Mat4 fileFromMesh = conventions.fileFromWorld(file.path).times(solid.worldFromMesh());
        try {
            JoinedMesh result = MaterialBooleans.cut(
                    new JoinedMesh(solid.mesh(), solid.materials()),
                    fileFromMesh,
                    new Vec3(plane.x(), plane.y(), plane.z()),
                    plane.w(),
                    JobMonitor.NONE);
            conventions.write(solid.with(result.mesh(), result.materials()), output.path);
        } catch (NotClosedException open) {
            throw BooleanCommand.notClosed(file.path, open);
        }
        return 0;
    }

    static final class PlaneNumbers implements ITypeConverter<Vec4> {
        @Override
        public Vec4 convert(String text) {
            double[] numbers =
                    Stream.of(text.split(",", -1)).mapToDouble(Numbers::one).toArray();
            if (numbers.length != 4) {
                throw new TypeConversionException(
                        "'" + text + "' is not NX,NY,NZ,D, four numbers with a point for decimals.");
            }
            if (!(new Vec3(numbers[0], numbers[1], numbers[2]).length() > 0)) {
                throw new TypeConversionException("the normal of '" + text + "' has no length.");
            }
            return new Vec4(numbers[0], numbers[1], numbers[2], numbers[3]);
        }
    }
}
