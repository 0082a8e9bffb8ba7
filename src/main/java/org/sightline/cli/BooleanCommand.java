package org.sightline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.sightline.cli.file.ConventionOptions;
import org.sightline.cli.file.FileSolid;
import org.sightline.cli.file.OutputFile;
import org.sightline.edit.solid.JoinedMesh;
import org.sightline.edit.solid.MaterialBooleans;
import org.sightline.io.ModelFileException;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.solid.BooleanOperation;
import org.sightline.mesh.solid.NotClosedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(description = "Combines the solids of two files.")
final class BooleanCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "union|subtract|intersect",
            converter = OperationName.class,
            description = "subtract takes B out of A.")
    BooleanOperation operation;

    @Parameters(index = "1", paramLabel = "A", description = "A closed model.")
    Path first;

    @Parameters(index = "2", paramLabel = "B", description = "Another.")
    Path second;

    @Mixin
    OutputFile output;

    @Mixin
    ConventionOptions conventions;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Override
    public Integer call() throws IOException, ModelFileException {
        output.requireWritable();
        FileSolid a = conventions.readSolid(first);
        FileSolid b = conventions.readSolid(second);
        if (!a.worldFromMesh().equals(b.worldFromMesh())) {
            a = a.inWorld();
            b = b.inWorld();
        }
        try {
            JoinedMesh result = MaterialBooleans.combine(
                    operation,
                    List.of(new JoinedMesh(a.mesh(), a.materials()), new JoinedMesh(b.mesh(), b.materials())),
                    JobMonitor.NONE);
            conventions.write(a.with(result.mesh(), result.materials()), output.path);
        } catch (NotClosedException open) {
            throw notClosed(open.operand() == 0 ? first : second, open);
        }
        return 0;
    }

    static IOException notClosed(Path file, NotClosedException cause) {
        return new IOException(
                file
                        + " is not a closed solid, so it has no inside. 'sightline check' tells why, and 'sightline repair' mends it.",
                cause);
    }

    static final class OperationName implements ITypeConverter<BooleanOperation> {
        @Override
        public BooleanOperation convert(String text) {
            return Stream.of(BooleanOperation.values())
                    .filter(operation -> operation.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(
                            () -> new TypeConversionException("'" + text + "' is not union, subtract or intersect"));
        }
    }
}
