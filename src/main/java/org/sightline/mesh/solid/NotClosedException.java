package org.sightline.mesh.solid;

/** An operand has no inside: its surface is open, some of its faces are flipped, or it is lines or points. */
public final class NotClosedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int operand;

    NotClosedException(int operand) {
        super("Operand " + (operand + 1) + " is not a closed solid. Repair it first.");
        this.operand = operand;
    }

    /** Its place in the list, from 0. */
    public int operand() {
        return operand;
    }
}
