package org.sightline.io;

/** The up axis and unit of a file whose format does not declare them. Other formats ignore these. */
public record ImportOptions(boolean zUp, double metresPerUnit) {
    public static final ImportOptions AS_IS = new ImportOptions(false, 1);

    public ImportOptions {
        if (!(metresPerUnit > 0 && Double.isFinite(metresPerUnit))) {
            throw new IllegalArgumentException("A unit must be a positive number of metres.");
        }
    }
}
