package org.sightline.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.SourceData;

/** A JSON value, or the lack of one, that knows its place: a wrong type or range becomes a fault that names it. */
public final class Json {
    private final @Nullable Object value;
    private final @Nullable Json parent;
    private final Object key;

    Json(@Nullable Object value, @Nullable Json parent, Object key) {
        this.value = value;
        this.parent = parent;
        this.key = key;
    }

    public boolean isPresent() {
        return value != null;
    }

    public boolean isText() {
        return value instanceof String;
    }

    public boolean isArray() {
        return value instanceof double[] || value instanceof List<?>;
    }

    public boolean isObject() {
        return value instanceof Map<?, ?>;
    }

    /** A string, a finite number, a flag, or JSON that was kept verbatim. */
    public Object scalar() throws FormatException {
        return value instanceof String || value instanceof Boolean || value instanceof SourceData.Verbatim
                ? value
                : number();
    }

    /** A member, absent if this value is absent too. */
    public Json get(String name) throws FormatException {
        return new Json(members().get(name), this, name);
    }

    public boolean has(String name) throws FormatException {
        return members().containsKey(name);
    }

    public List<String> keys() throws FormatException {
        return members().keySet().stream().map(String::valueOf).sorted().toList();
    }

    /** An array's length; 0 when absent. */
    public int size() throws FormatException {
        if (value instanceof double[] numbers) {
            return numbers.length;
        }
        if (value instanceof List<?> list) {
            return list.size();
        }
        if (value != null) {
            throw expected("an array");
        }
        return 0;
    }

    public Json at(int index) throws FormatException {
        if (index >= size()) {
            return new Json(null, this, index);
        }
        if (value instanceof double[] numbers) {
            return new Json(numbers[index], this, index);
        }
        return new Json(value instanceof List<?> list ? list.get(index) : null, this, index);
    }

    public List<Json> items() throws FormatException {
        List<Json> items = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            items.add(at(i));
        }
        return items;
    }

    public String text() throws FormatException {
        if (value instanceof String text) {
            return text;
        }
        throw expected("a string");
    }

    public String text(String fallback) throws FormatException {
        return value == null ? fallback : text();
    }

    public boolean flag(boolean fallback) throws FormatException {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value != null) {
            throw expected("true or false");
        }
        return fallback;
    }

    public double number() throws FormatException {
        if (value instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw expected("a finite number");
    }

    public double number(double fallback) throws FormatException {
        return value == null ? fallback : number();
    }

    /** An array of as many numbers as the fallback has. */
    public double[] numbers(double... fallback) throws FormatException {
        if (value == null) {
            return fallback;
        }
        if (value instanceof double[] numbers
                && numbers.length == fallback.length
                && Arrays.stream(numbers).allMatch(Double::isFinite)) {
            return numbers;
        }
        throw expected("an array of " + fallback.length + " finite numbers");
    }

    public Vec3 vector(Vec3 fallback) throws FormatException {
        double[] v = numbers(fallback.x(), fallback.y(), fallback.z());
        return value == null ? fallback : new Vec3(v[0], v[1], v[2]);
    }

    /** The quaternion x, y, z, w as written; no turn when absent. */
    public Quat quaternion() throws FormatException {
        double[] q = numbers(0, 0, 0, 1);
        return value == null ? Quat.IDENTITY : new Quat(q[0], q[1], q[2], q[3]);
    }

    public int count() throws FormatException {
        if (value instanceof Double number && number >= 0 && number == number.intValue()) {
            return number.intValue();
        }
        throw expected("a whole number from 0 to " + Integer.MAX_VALUE);
    }

    public int count(int fallback) throws FormatException {
        return value == null ? fallback : count();
    }

    /** This number as an index into something of a given size. */
    public int index(int size) throws FormatException {
        int index = count();
        if (index >= size) {
            throw fault("the index " + index + " is out of range: there " + (size == 1 ? "is 1" : "are " + size)
                    + " to choose from");
        }
        return index;
    }

    /** The element of an array that this number refers to. */
    public Json in(Json array) throws FormatException {
        return array.at(index(array.size()));
    }

    public FormatException fault(String reason) {
        return new FormatException(place(), reason);
    }

    /** The way to this value, such as {@code meshes[2].primitives[0]}. */
    public String place() {
        if (parent == null) {
            return key.toString();
        }
        String before = parent.parent == null ? "" : parent.place();
        if (key instanceof Integer) {
            return before + "[" + key + "]";
        }
        return before.isEmpty() ? key.toString() : before + "." + key;
    }

    private Map<?, ?> members() throws FormatException {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        if (value != null) {
            throw expected("an object");
        }
        return Map.of();
    }

    private FormatException expected(String what) {
        return fault(value == null ? what + " is missing" : "the value is not " + what);
    }
}
