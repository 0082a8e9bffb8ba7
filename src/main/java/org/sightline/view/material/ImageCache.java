package org.sightline.view.material;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps what is made from textures while they exist and memory lasts. Any thread may use it. */
final class ImageCache<T> {
    /** Stands for a source in keys, which must not keep it alive. */
    private static final class Shelf<T> {
        final Map<List<?>, SoftReference<T>> made = new ConcurrentHashMap<>();
    }

    private final Map<Object, Shelf<T>> shelves = Collections.synchronizedMap(new WeakHashMap<>());

    /** The result is kept with the first of the sources that is not null. No setting may refer to a source. */
    T get(List<?> settings, Supplier<T> maker, @Nullable Object... sources) {
        List<@Nullable Shelf<T>> ofSources = new ArrayList<>();
        for (Object source : sources) {
            ofSources.add(source == null ? null : shelves.computeIfAbsent(source, unused -> new Shelf<>()));
        }
        Shelf<T> shelf = ofSources.stream().filter(Objects::nonNull).findFirst().orElseGet(Shelf::new);
        List<?> key = Arrays.asList(ofSources, settings);
        SoftReference<T> known = shelf.made.get(key);
        T value = known == null ? null : known.get();
        if (value == null) {
            value = maker.get();
            shelf.made.values().removeIf(reference -> reference.refersTo(null));
            shelf.made.put(key, new SoftReference<>(value));
        }
        return value;
    }
}
