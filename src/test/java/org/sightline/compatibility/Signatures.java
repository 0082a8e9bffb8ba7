package org.sightline.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What a class offers other programs, a line for each fact that their source or their class files may rely on. */
final class Signatures {
    private Signatures() {}

    static List<String> ofSupportedPackages() {
        return new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages(
                                "org.sightline.fx", "org.sightline.api", "org.sightline.camera", "org.sightline.math")
                        .stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .sorted(Comparator.comparing(JavaClass::getName))
                        .flatMap(type -> of(type.reflect()))
                        .toList();
    }

    static Stream<String> of(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(Signatures::describe)
                .sorted();
        return Stream.concat(aboutTheType(type), members)
                .map(fact -> type.getName() + ": " + fact.replace(type.getName() + ".", ""))
                .map(line -> line.replace("org.sightline.", "").replace("java.lang.", ""));
    }

    private static Stream<String> aboutTheType(Class<?> type) {
        List<String> facts = new ArrayList<>(List.of(type.toGenericString().replace(" sealed", "")));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(parent -> facts.add("is a " + parent));
        if (type.isSealed()) {
            // One more subtype would break a program that tells them all apart.
            facts.add("permits "
                    + Stream.of(type.getPermittedSubclasses())
                            .map(Class::getSimpleName)
                            .sorted()
                            .toList());
        } else if (Modifier.isAbstract(type.getModifiers())) {
            // One more abstract method would break a program that implements them all.
            facts.add("requires "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        return facts.stream();
    }

    private static String describe(Member member) {
        if (member instanceof Field field) {
            return field.toGenericString() + valueOf(field);
        }
        return member instanceof Method method ? method.toGenericString() : ((Constructor<?>) member).toGenericString();
    }

    /** A constant is compiled into the programs that use it, and an ordinal may be stored by them. */
    private static String valueOf(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            if (field.isEnumConstant()) {
                return " = ordinal "
                        + Stream.of(field.getDeclaringClass().getEnumConstants())
                                .toList()
                                .indexOf(field.get(null));
            }
            return constant ? " = " + field.get(null) : "";
        } catch (IllegalAccessException hidden) {
            throw new LinkageError(field + " is not public", hidden);
        }
    }
}
