package org.sightline.scene;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a file said of an object or a material beyond what the editor works with, carried along to be written back. It is
 * an immutable tree like JSON's. A value is a String, a Double, a Boolean, a {@link Texture}, a float[] that never
 * changes, {@link Verbatim} JSON, another SourceData, or a List of values.
 */
public final class SourceData {
    public static final SourceData NONE = new SourceData(Map.of());

    /** JSON text that is written back as it came. */
    public record Verbatim(String json) {}

    private final SortedMap<String, Object> members;
    private final int hash;

    public SourceData(Map<String, ?> members) {
        this.members = Collections.unmodifiableSortedMap(new TreeMap<>(members));
        hash = this.members.hashCode();
    }

    public SortedMap<String, Object> members() {
        return members;
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    public boolean has(String name) {
        return members.containsKey(name);
    }

    /** Empty if it is absent or of another type. */
    public <T> Optional<T> get(String name, Class<T> type) {
        return Optional.ofNullable(members.get(name)).filter(type::isInstance).map(type::cast);
    }

    public SourceData child(String name) {
        return get(name, SourceData.class).orElse(NONE);
    }

    public String text(String name, String fallback) {
        return get(name, String.class).orElse(fallback);
    }

    public double number(String name, double fallback) {
        return get(name, Double.class).orElse(fallback);
    }

    /** Those elements of a list that are of a type. */
    public <T> List<T> list(String name, Class<T> type) {
        return members.get(name) instanceof List<?> list
                ? list.stream().filter(type::isInstance).map(type::cast).toList()
                : List.of();
    }

    /** A list of as many numbers as the fallback has. */
    public double[] numbers(String name, double... fallback) {
        List<Double> numbers = list(name, Double.class);
        return numbers.size() == fallback.length
                ? numbers.stream().mapToDouble(number -> number).toArray()
                : fallback;
    }

    /** Null removes the member. */
    public SourceData with(String name, @Nullable Object value) {
        Map<String, Object> changed = new HashMap<>(members);
        changed.compute(name, (unused, before) -> value);
        return new SourceData(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof SourceData data && hash == data.hash && members.equals(data.members));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
