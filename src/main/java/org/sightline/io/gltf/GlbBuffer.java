package org.sightline.io.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.io.common.BinaryOutput;
import org.sightline.io.text.JsonText;

/** Lays out a glTF's one buffer, and describes it in accessors and buffer views. */
public final class GlbBuffer {
    /** Writes one view's bytes, when their turn comes. */
    private interface Content {
        void writeTo(BinaryOutput out) throws IOException;
    }

    /** Gives an accessor's numbers in order, as often as it is asked. */
    public interface Numbers {
        float get(int index);
    }

    private record View(long offset, long length, int target, Content content) {}

    private record Column(
            int view,
            int componentType,
            String type,
            int count,
            boolean normalized,
            List<Double> min,
            List<Double> max) {}

    private static final int NO_TARGET = 0;
    private static final int NO_VIEW = -1;

    private final List<View> views = new ArrayList<>();
    private final List<Column> accessors = new ArrayList<>();
    private long length;

    long length() {
        return length;
    }

    /** Adds an accessor whose data an extension supplies. */
    int addEmptyAccessor(int componentType, String type, int count) {
        return add(new Column(NO_VIEW, componentType, type, count, false, List.of(), List.of()));
    }

    /** Adds an image or compressed data, and returns its view. */
    public int addBytes(byte[] bytes) {
        return addView(bytes.length, NO_TARGET, out -> out.putBytes(bytes));
    }

    public int addIndices(int[] indices) {
        int view = addView(4L * indices.length, Gl.ELEMENT_ARRAY_BUFFER, out -> out.putInts(indices));
        return add(new Column(view, Gl.UNSIGNED_INT, "SCALAR", indices.length, false, List.of(), List.of()));
    }

    /**
     * How an accessor is stored.
     *
     * @param bounded whether it states its least and greatest values, as positions and times must
     */
    public record Layout(String type, int componentType, boolean normalized, boolean ofVertices, boolean bounded) {}

    /** Adds {@code count} elements, and returns their accessor. */
    public int addAccessor(Layout layout, int count, Numbers numbers) {
        int width = Gl.widthOf(layout.type);
        int size = layout.componentType <= Gl.UNSIGNED_BYTE ? 1 : layout.componentType <= Gl.UNSIGNED_SHORT ? 2 : 4;
        int view = addView((long) size * width * count, layout.ofVertices ? Gl.ARRAY_BUFFER : NO_TARGET, out -> {
            for (int i = 0; i < width * count; i++) {
                float value = numbers.get(i);
                switch (size) {
                    case 1 -> out.putByte((int) value);
                    case 2 -> out.putShort((int) value);
                    default ->
                        out.putInt(layout.componentType == Gl.FLOAT ? Float.floatToRawIntBits(value) : (int) value);
                }
            }
        });
        List<DoubleSummaryStatistics> ranges = IntStream.range(0, layout.bounded ? width : 0)
                .mapToObj(component -> IntStream.range(0, count)
                        .mapToDouble(i -> numbers.get(width * i + component))
                        .summaryStatistics())
                .toList();
        return add(new Column(
                view,
                layout.componentType,
                layout.type,
                count,
                layout.normalized,
                ranges.stream().map(DoubleSummaryStatistics::getMin).toList(),
                ranges.stream().map(DoubleSummaryStatistics::getMax).toList()));
    }

    /** The buffer's own entry is left to its container. */
    void describe(JsonGenerator json) throws IOException {
        JsonText.writeObjects(json, "accessors", accessors, accessor -> {
            if (accessor.view != NO_VIEW) {
                json.writeNumberField("bufferView", accessor.view);
            }
            json.writeNumberField("componentType", accessor.componentType);
            json.writeStringField("type", accessor.type);
            json.writeNumberField("count", accessor.count);
            if (accessor.normalized) {
                json.writeBooleanField("normalized", true);
            }
            if (!accessor.min.isEmpty()) {
                JsonText.writeNumbers(
                        json,
                        "min",
                        accessor.min.stream().mapToDouble(number -> number).toArray());
                JsonText.writeNumbers(
                        json,
                        "max",
                        accessor.max.stream().mapToDouble(number -> number).toArray());
            }
        });
        JsonText.writeObjects(json, "bufferViews", views, view -> {
            json.writeNumberField("buffer", 0);
            json.writeNumberField("byteOffset", view.offset);
            json.writeNumberField("byteLength", view.length);
            if (view.target != NO_TARGET) {
                json.writeNumberField("target", view.target);
            }
        });
    }

    void writeTo(BinaryOutput out) throws IOException {
        for (View view : views) {
            view.content.writeTo(out);
            for (long at = view.length; at % 4 != 0; at++) {
                out.putByte(0);
            }
        }
    }

    private int add(Column accessor) {
        accessors.add(accessor);
        return accessors.size() - 1;
    }

    private int addView(long bytes, int target, Content content) {
        views.add(new View(length, bytes, target, content));
        length += (bytes + 3) / 4 * 4;
        return views.size() - 1;
    }
}
