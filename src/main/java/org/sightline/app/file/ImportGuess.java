package org.sightline.app.file;

import java.util.List;
import java.util.stream.Stream;
import org.sightline.event.Watched;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.scene.LengthUnit;

/** The unit and up axis that files of one format are likely to be in, going by their size and the last answer. */
final class ImportGuess {
    /** Files within this factor of the last one's size probably come from the same program. */
    private static final double ALIKE = 10;

    private final Format format;
    private final Watched<Boolean> zUp;
    private final Watched<LengthUnit> unit;
    /** The longest side of the file last asked about; negative before the first answer. */
    private final Watched<Double> answeredSide;

    ImportGuess(Format format, Settings settings) {
        this.format = format;
        String key = "import." + format.extension();
        Convention usual = Convention.usualFor(format);
        zUp = settings.keepFlag(key + ".zUp", new Watched<>(usual.zUp()));
        unit = settings.keepChoice(key + ".unit", new Watched<>(usual.unit()), List.of(LengthUnit.values()));
        answeredSide = settings.keepNumber(key + ".side", new Watched<>(-1.0), 0, Double.MAX_VALUE);
    }

    /** Settings from when all formats shared one answer: where that was used without asking, it still is. */
    static void migrate(Settings settings) {
        Watched<Boolean> migrated = settings.keepFlag("import.byFormat", new Watched<>(false));
        if (!migrated.get()
                && !settings.keepFlag("import.asks", new Watched<>(true)).get()) {
            String label = settings.keepChoice(
                            "import.unit",
                            new Watched<>(""),
                            Stream.of(LengthUnit.values())
                                    .map(LengthUnit::label)
                                    .toList())
                    .get();
            Convention shared = new Convention(
                    Stream.of(LengthUnit.values())
                            .filter(each -> each.label().equals(label))
                            .findFirst()
                            .orElse(LengthUnit.METRES),
                    settings.keepFlag("import.zUp", new Watched<>(false)).get());
            Stream.of(Format.OBJ, Format.STL, Format.PLY)
                    .forEach(format -> new ImportGuess(format, settings).remember(shared, 0));
        }
        migrated.set(true);
    }

    /** For a model whose longest side is so many of the file's units. */
    Convention forSide(double side) {
        double last = answeredSide.get();
        boolean alike = side <= last * ALIKE && last <= side * ALIKE;
        return new Convention(alike ? unit.get() : unitFor(side), zUp.get());
    }

    boolean wasAnswered() {
        return answeredSide.get() >= 0;
    }

    Convention lastAnswer() {
        return new Convention(unit.get(), zUp.get());
    }

    void remember(Convention answer, double side) {
        zUp.set(answer.zUp());
        unit.set(answer.unit());
        answeredSide.set(side);
    }

    /** Few prints are under 2 mm, and few other models over 50 m. */
    private LengthUnit unitFor(double side) {
        if (format == Format.STL) {
            return side < 2 ? LengthUnit.METRES : LengthUnit.MILLIMETRES;
        }
        if (side <= 50) {
            return LengthUnit.METRES;
        }
        return side <= 500 ? LengthUnit.CENTIMETRES : LengthUnit.MILLIMETRES;
    }
}
