package org.sightline.io;

import org.sightline.scene.LengthUnit;

/** The unit and the up axis that a file's numbers are in. */
public record Convention(LengthUnit unit, boolean zUp) {
    /** The scene's own, in which numbers pass through unchanged. */
    public static final Convention AS_IS = new Convention(LengthUnit.METRES, false);

    /** What slicers expect. */
    public static final Convention PRINTING = new Convention(LengthUnit.MILLIMETRES, true);

    /** What most files of a format that states neither are in. */
    public static Convention usualFor(Format format) {
        return format == Format.STL ? PRINTING : AS_IS;
    }

    public ImportOptions toImportOptions() {
        return new ImportOptions(zUp, unit.metres());
    }
}
