package org.sightline.cli.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.Document;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The units and up axes of a command that writes. It reads and writes its files through this. */
public final class ConventionOptions {
    enum Axis {
        Y,
        Z
    }

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--unit",
            paramLabel = "U",
            converter = UnitName.class,
            description = "The unit to write OBJ, STL or PLY in: mm, cm, m (the default), in or ft.")
    @Nullable
    LengthUnit unit;

    @Option(
            names = "--up-axis",
            paramLabel = "y|z",
            converter = AxisName.class,
            description = "The up axis to write them with; y by default.")
    @Nullable
    Axis upAxis;

    @Option(
            names = "--in-unit",
            paramLabel = "U",
            converter = UnitName.class,
            description = "The unit to read OBJ, STL or PLY in; m by default.")
    @Nullable
    LengthUnit inUnit;

    @Option(
            names = "--in-up-axis",
            paramLabel = "y|z",
            converter = AxisName.class,
            description = "The up axis to read them with; y by default.")
    @Nullable
    Axis inUpAxis;

    private final List<Path> inputs = new ArrayList<>();

    /** Reads a file and prints its warnings. */
    public Document read(Path file) throws ModelFileException {
        LoadedModel loaded = ModelFiles.read(file, convention(inUnit, inUpAxis).toImportOptions(), Progress.NONE);
        loaded.warnings().forEach(this::warn);
        inputs.add(file);
        return new Document(loaded.roots(), loaded.unit());
    }

    /** Reads a file's triangles as one mesh. */
    public FileSolid readSolid(Path file) throws ModelFileException, IOException {
        FileSolid solid = FileSolid.of(read(file), this::warn);
        if (solid.objects() > 1) {
            warn("The " + solid.objects() + " objects of " + file.getFileName() + " were joined into one.");
        }
        return solid;
    }

    public void write(FileSolid solid, Path file) throws ModelFileException {
        if (solid.mesh().triangleCount() == 0) {
            warn("The result is empty: " + file.getFileName() + " has no triangles.");
        }
        write(solid.roots(), solid.unit(), file);
    }

    /** Writes what was made of the files read, and prints the warnings. */
    public void write(List<ModelNode> roots, @Nullable LengthUnit shownUnit, Path file) throws ModelFileException {
        ModelFiles.write(roots, shownUnit, convention(unit, upAxis), file, Progress.NONE)
                .forEach(this::warn);
        boolean anyUnstated = inputs.stream().anyMatch(ModelFiles::lacksUnits);
        if (!anyUnstated && (inUnit != null || inUpAxis != null)) {
            warn("--in-unit and --in-up-axis were ignored: the input states its own unit and up axis.");
        }
        if (ModelFiles.lacksUnits(file)) {
            warnOfDefaults(file);
        } else if (unit != null || upAxis != null) {
            warn("--unit and --up-axis were ignored: " + file.getFileName() + " states its own unit and up axis.");
        }
        // A print a thousand times too large is the likely outcome.
        if (anyUnstated && inUnit == null && is3mf(file)) {
            warn("The input states no unit, so it was taken to be in metres. For a print, give --in-unit=mm"
                    + " --in-up-axis=z.");
        }
    }

    /** Undoes what the --in- flags do to a file's numbers. */
    public Mat4 fileFromWorld(Path file) {
        if (!ModelFiles.lacksUnits(file)) {
            return Mat4.IDENTITY;
        }
        Mat4 scale = Mat4.scale(Vec3.ONE.times(inUnit == null ? 1 : 1 / inUnit.metres()));
        return inUpAxis == Axis.Z ? scale.times(Mat4.ofColumns(Vec3.X, Vec3.Z, Vec3.Y.negated(), Vec3.ZERO)) : scale;
    }

    private void warnOfDefaults(Path file) {
        boolean losesUnit = unit == null && (inUnit != null || !inputs.stream().allMatch(ModelFiles::lacksUnits));
        boolean turns = upAxis == null && (inUpAxis == Axis.Z || inputs.stream().anyMatch(ConventionOptions::is3mf));
        if (losesUnit || turns) {
            Convention written = convention(unit, upAxis);
            warn(file.getFileName() + " cannot state its unit or up axis, and was written in "
                    + written.unit().label().toLowerCase(Locale.ROOT) + " with " + (written.zUp() ? "Z" : "Y")
                    + " up. Choose with --unit and --up-axis; slicers expect --unit=mm --up-axis=z.");
        }
    }

    public void warn(String sentence) {
        spec.commandLine().getErr().println(sentence);
    }

    private static boolean is3mf(Path file) {
        return Format.of(file).filter(Format.THREE_MF::equals).isPresent();
    }

    private static Convention convention(@Nullable LengthUnit unit, @Nullable Axis up) {
        return new Convention(Objects.requireNonNullElse(unit, LengthUnit.METRES), up == Axis.Z);
    }

    static final class UnitName implements ITypeConverter<LengthUnit> {
        @Override
        public LengthUnit convert(String text) {
            return LengthUnit.ofSymbol(text.toLowerCase(Locale.ROOT))
                    .orElseThrow(() -> new TypeConversionException("'" + text + "' is not mm, cm, m, in or ft"));
        }
    }

    static final class AxisName implements ITypeConverter<Axis> {
        @Override
        public Axis convert(String text) {
            return switch (text) {
                case "y", "Y" -> Axis.Y;
                case "z", "Z" -> Axis.Z;
                default -> throw new TypeConversionException("'" + text + "' is not y or z");
            };
        }
    }
}
