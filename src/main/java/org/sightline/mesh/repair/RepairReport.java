package org.sightline.mesh.repair;

import java.util.List;

/**
 * What a repair did and what it could not, as phrases such as "filled 2 holes".
 *
 * @param closed whether the result is closed
 */
public record RepairReport(List<String> done, List<String> left, boolean closed) {
    public RepairReport {
        done = List.copyOf(done);
        left = List.copyOf(left);
    }

    /** One or two sentences. */
    public String summary() {
        String remains = left.isEmpty() ? "" : "Could not mend " + listed(left) + ".";
        if (done.isEmpty()) {
            return remains.isEmpty() ? "Nothing needed repair." : remains;
        }
        String deeds = listed(done);
        return (Character.toUpperCase(deeds.charAt(0)) + deeds.substring(1) + ". " + remains).strip();
    }

    private static String listed(List<String> phrases) {
        int last = phrases.size() - 1;
        return last == 0 ? phrases.get(0) : String.join(", ", phrases.subList(0, last)) + " and " + phrases.get(last);
    }
}
