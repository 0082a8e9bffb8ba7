package org.sightline.fx;

import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectPropertyBase;
import org.jspecify.annotations.Nullable;

/** A value that is worked out only when it is read. A property bound to a binding would read that at once. */
final class LazyProperty<T> extends ReadOnlyObjectPropertyBase<T> {
    private final Object bean;
    private final String name;
    private final Supplier<T> compute;
    private @Nullable T value;

    LazyProperty(Object bean, String name, Supplier<T> compute) {
        this.bean = bean;
        this.name = name;
        this.compute = compute;
    }

    void invalidate() {
        if (value != null) {
            value = null;
            fireValueChangedEvent();
        }
    }

    @Override
    public T get() {
        if (value == null) {
            value = compute.get();
        }
        return value;
    }

    @Override
    public Object getBean() {
        return bean;
    }

    @Override
    public String getName() {
        return name;
    }
}
