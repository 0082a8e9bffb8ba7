package org.sightline.brick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sightline.scene.Attributes;
import org.sightline.scene.SourceData;
import org.sightline.scene.Transform;

/** What a model's file says beyond its parts: its header, its steps and its other meta lines. It rides on the group. */
public record Submodel(SourceData data) {
    public static final String STEP = "0 STEP";

    /** The name of a new model, which stands for that of the file that it is written to. */
    public static final String UNTITLED = "Untitled model";

    static final int MAX_STEPS = 1_000_000;

    private static final Set<String> EXTENSIONS = Set.of(".ldr", ".mpd", ".dat");

    /** A line that is kept as it is, with its number in the file and its step. */
    public record Meta(int line, int step, String text) {}

    /** {@code stepEnds} has the line that ends each step; the last step may have none. */
    public static Submodel of(String name, List<Meta> metas, List<String> stepEnds) {
        return new Submodel(SourceData.NONE.with("name", name)).with(metas, stepEnds);
    }

    /** For a group that is no submodel yet, one with no name and no lines. */
    public static Submodel of(Attributes group) {
        return new Submodel(Reference.of(group).data().child(Reference.MODEL));
    }

    /** An empty main model. */
    public static Attributes newModel() {
        return Reference.NONE
                .to(of(UNTITLED + ".ldr", List.of(), List.of()).asMain(List.of(), List.of()))
                .on(Attributes.group(UNTITLED, Transform.IDENTITY));
    }

    /** The name of its file. */
    public String name() {
        return data.text("name", "");
    }

    /** A file's name as that of a group. */
    public static String titleOf(String fileName) {
        int dot = fileName.length() - ".ldr".length();
        return dot > 0 && EXTENSIONS.contains(fileName.substring(dot).toLowerCase(Locale.ROOT))
                ? fileName.substring(0, dot)
                : fileName;
    }

    public List<Meta> metas() {
        return data.list("metas", SourceData.class).stream()
                .map(meta ->
                        new Meta((int) meta.number("line", 0), (int) meta.number("step", 1), meta.text("text", "")))
                .toList();
    }

    public List<String> stepEnds() {
        return data.list("stepEnds", String.class);
    }

    /** Whether it was the first model of its document. */
    public boolean isMain() {
        return data.has("unused");
    }

    /**
     * As the first model of a document.
     *
     * @param preamble the comments before the document's first file
     * @param unused the document's files that this model does not use, and those that they use
     */
    public Submodel asMain(List<String> preamble, List<FileText> unused) {
        return new Submodel(data.with("preamble", preamble).with("unused", FileText.toData(unused)));
    }

    public List<String> preamble() {
        return data.list("preamble", String.class);
    }

    public List<FileText> unused() {
        return FileText.listIn(data, "unused");
    }

    /**
     * The step of each of its members. One that has none is in the last. In a plain group, whose members still have the
     * numbers of the model around it, the gaps are closed.
     */
    public int[] stepsOf(List<Attributes> members) {
        int[] steps =
                members.stream().mapToInt(member -> Reference.of(member).step()).toArray();
        int last = stepCount(steps);
        Arrays.setAll(steps, i -> steps[i] == 0 ? last : steps[i]);
        if (data.isEmpty()) {
            int[] used = Arrays.stream(steps).distinct().sorted().toArray();
            Arrays.setAll(steps, i -> 1 + Arrays.binarySearch(used, steps[i]));
        }
        return steps;
    }

    /** How many steps it has, given those of its members. */
    public int stepCount(int[] steps) {
        return Math.max(
                Arrays.stream(steps).max().orElse(0), Math.max(1, stepEnds().size()));
    }

    /** With an empty step after one of its steps. */
    public Submodel withStepAfter(int step) {
        List<String> ends = new ArrayList<>(stepEnds());
        while (ends.size() < step) {
            ends.add(STEP);
        }
        ends.add(step, STEP);
        return with(metasShifted(step, 1), ends);
    }

    /** With one of its steps, not the first, made part of the one before. */
    public Submodel withStepJoined(int step) {
        List<String> ends = new ArrayList<>(stepEnds());
        if (step - 2 < ends.size()) {
            ends.remove(step - 2);
        }
        return with(metasShifted(step - 1, -1), ends);
    }

    private List<Meta> metasShifted(int after, int by) {
        return metas().stream()
                .map(meta -> meta.step > after ? new Meta(meta.line, meta.step + by, meta.text) : meta)
                .toList();
    }

    private Submodel with(List<Meta> metas, List<String> stepEnds) {
        List<SourceData> listed = metas.stream()
                .map(meta -> new SourceData(
                        Map.of("line", (double) meta.line, "step", (double) meta.step, "text", meta.text)))
                .toList();
        return new Submodel(data.with("metas", listed).with("stepEnds", List.copyOf(stepEnds)));
    }
}
