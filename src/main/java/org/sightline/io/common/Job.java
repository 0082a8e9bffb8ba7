package org.sightline.io.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.sightline.scene.LengthUnit;

/** One read or write: its file, progress and warnings, and how much of the limits it has used. */
public final class Job {
    private static final int MAX_WARNINGS = 50;
    private static final int TICKS_PER_REPORT = 1 << 12;

    private final Path file;
    private final DoubleConsumer listener;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Map<Limit, long[]> used = new HashMap<>();
    private double stageStart;
    private double stageEnd = 1;
    private double reported;
    private int ticks;
    private @Nullable LengthUnit unit;

    public Job(Path file, DoubleConsumer listener) {
        this.file = file;
        this.listener = listener;
    }

    /** A job whose progress nobody follows. */
    public static Job silent(Path file) {
        return new Job(file, fraction -> {});
    }

    public Path file() {
        return file;
    }

    /** The unit that the scene's lengths are shown in: given to a writer, and set by a reader whose file names one. */
    public @Nullable LengthUnit unit() {
        return unit;
    }

    public void setUnit(@Nullable LengthUnit value) {
        unit = value;
    }

    /** The name for an object that the file does not name. */
    public String baseName() {
        return FileNames.baseNameOf(file);
    }

    /** Begins a part of the work that ends at a fraction of the whole. */
    public void stage(double end) {
        stageStart = reported;
        stageEnd = end;
    }

    /** Reports a fraction of the present stage. The listener may cancel by throwing. */
    public void progress(double fraction) {
        if (fraction > 0) {
            double whole = fraction >= 1 ? stageEnd : stageStart + fraction * (stageEnd - stageStart);
            reported = Math.max(reported, whole);
        }
        listener.accept(reported);
    }

    /** Reports that all is done, whatever the stage. */
    public void finish() {
        stage(1);
        progress(1);
    }

    /** For inner loops: now and then gives the listener a chance to cancel. */
    public void tick() {
        tick(0, 1);
    }

    /** For inner loops: now and then reports how much of the stage is done. */
    public void tick(long done, long total) {
        if (++ticks % TICKS_PER_REPORT == 0) {
            progress((double) done / total);
        }
    }

    /** Counts things against a limit that holds for the whole file. */
    public void spend(Limit limit, long count) throws FormatException {
        long[] total = used.computeIfAbsent(limit, key -> new long[1]);
        total[0] += count;
        limit.check(total[0]);
    }

    /** Notes a clause for the user, once however often it is given. */
    public void warn(String clause) {
        warnings.add(
                warnings.size() < MAX_WARNINGS || warnings.contains(clause) ? clause : "more warnings are not shown");
    }

    /** Warns that things, named in the plural, were not carried over. All such things share one warning. */
    public void leftOut(String things) {
        leftOut.add(leftOut.size() < MAX_WARNINGS || leftOut.contains(things) ? things : "more");
    }

    /** The warnings as they were given, after one for all that was left out. */
    public List<String> clauses() {
        List<String> clauses = new ArrayList<>(warnings);
        if (!leftOut.isEmpty()) {
            clauses.add(0, listed(List.copyOf(leftOut)) + " were left out");
        }
        return clauses;
    }

    /** The warnings as sentences that name the file. */
    public List<String> warnings() {
        List<String> sentences = new ArrayList<>();
        for (String clause : clauses()) {
            sentences.add("In " + FileNames.nameOf(file) + ", " + clause + ".");
        }
        return sentences;
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        if (last == 0) {
            return items.get(0);
        }
        // Items with commas or an "and" of their own need stronger marks between them.
        String mark = items.stream().anyMatch(item -> item.contains(",")) ? "; " : ", ";
        boolean plain = items.stream().noneMatch(item -> item.contains(",") || item.contains(" and "));
        return String.join(mark, items.subList(0, last)) + (plain ? " " : mark) + "and " + items.get(last);
    }
}
