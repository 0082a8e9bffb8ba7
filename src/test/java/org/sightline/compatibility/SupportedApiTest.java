package org.sightline.compatibility;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SupportedApiTest {
    @Test
    void everyPublishedMemberIsAsItWas() throws IOException {
        Promised.assertKept(Promised.lines("api.txt"), Signatures.ofSupportedPackages(), "api.txt");
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Removed.class,
                Hidden.class,
                OtherResult.class,
                OtherElements.class,
                Static.class,
                Throwing.class,
                OtherConstant.class,
                NoLongerCloneable.class
            })
    void theGuardCatchesABreak(Class<?> later) {
        AssertionError failure = assertThrows(
                AssertionError.class,
                () -> Promised.assertKept(asOneClass(Released.class), asOneClass(later), "api.txt"));
        assertTrue(failure.getMessage().startsWith("A release offered these"), failure.getMessage());
    }

    @Test
    void theGuardAsksOnlyThatAnAdditionBeListed() {
        AssertionError failure = assertThrows(
                AssertionError.class,
                () -> Promised.assertKept(asOneClass(Removed.class), asOneClass(Released.class), "api.txt"));
        assertTrue(failure.getMessage().startsWith("If these can be kept"), failure.getMessage());
    }

    private static List<String> asOneClass(Class<?> type) {
        return Signatures.of(type)
                .map(line -> line.replace("$" + type.getSimpleName(), ""))
                .toList();
    }

    public static class Released implements Cloneable {
        public static final int LIMIT = 1;

        public List<String> names() {
            return List.of();
        }
    }

    public static class Removed implements Cloneable {
        public static final int LIMIT = 1;
    }

    public static class Hidden implements Cloneable {
        public static final int LIMIT = 1;

        List<String> names() {
            return List.of();
        }
    }

    public static class OtherResult implements Cloneable {
        public static final int LIMIT = 1;

        public Set<String> names() {
            return Set.of();
        }
    }

    public static class OtherElements implements Cloneable {
        public static final int LIMIT = 1;

        public List<Integer> names() {
            return List.of();
        }
    }

    public static class Static implements Cloneable {
        public static final int LIMIT = 1;

        public static List<String> names() {
            return List.of();
        }
    }

    public static class Throwing implements Cloneable {
        public static final int LIMIT = 1;

        public List<String> names() throws IOException {
            return List.of();
        }
    }

    public static class OtherConstant implements Cloneable {
        public static final int LIMIT = 2;

        public List<String> names() {
            return List.of();
        }
    }

    public static class NoLongerCloneable {
        public static final int LIMIT = 1;

        public List<String> names() {
            return List.of();
        }
    }
}
