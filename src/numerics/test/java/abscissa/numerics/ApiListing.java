package abscissa.numerics;

import abscissa.numerics.internal.Internal;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The library's API as text: each type, and under it each member, in an order and a spelling that no JDK changes. */
final class ApiListing {
    private static final String ROOT = "abscissa.numerics.";
    private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;
    private static final List<String> OF_OBJECT = List.of("equals", "hashCode", "toString");

    private ApiListing() {}

    /** All the library's named types, those that are no API too. */
    static List<Class<?>> allTypes() throws IOException, URISyntaxException, ClassNotFoundException {
        Path classes = Path.of(Refusal.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes.resolve("abscissa/numerics"))) {
            for (Path file : files.toList()) {
                String name = classes.relativize(file).toString().replaceAll("[/\\\\]", ".");
                if (name.endsWith(".class") && !name.matches(".*(\\$\\d|-info).*")) {
                    types.add(Class.forName(name.replaceFirst("\\.class$", ""), false, Refusal.class.getClassLoader()));
                }
            }
        }
        types.sort(Comparator.comparing(Class::getName));
        return types;
    }

    static boolean isApi(Class<?> type) {
        return !type.getName().startsWith(ROOT + "internal.")
                && isOffered(type, type.getModifiers())
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    /** The type's heading and its members, with full names. */
    static List<String> lines(Class<?> type) {
        Stream<String> fields = offered(type.getDeclaredFields())
                .map(field -> modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName());
        Stream<String> constructors = offered(type.getDeclaredConstructors())
                .map(constructor -> modifiers(constructor) + "new" + parameters(constructor));
        Stream<String> methods = offered(type.getDeclaredMethods())
                .filter(method -> !OF_OBJECT.contains(method.getName()) && !overrides(method))
                .filter(method -> !type.isEnum() || !method.getName().matches("values|valueOf"))
                .map(method -> modifiers(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                        + parameters(method));
        Stream<String> members = Stream.of(fields, constructors, methods).flatMap(Stream::sorted);
        return Stream.concat(Stream.of(heading(type)), members.map(line -> "  " + line))
                .toList();
    }

    /** A line without the packages of the types that it mentions. A heading keeps that of its own type. */
    static String shortened(String line) {
        return line.replaceAll("(?<!^)(?<![\\w.])([a-z]+\\.)+(?=[A-Z])", "").replace('$', '.');
    }

    private static String heading(Class<?> type) {
        String supertypes = supertypes(type)
                .filter(ApiListing::isApi)
                .map(Class::getName)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return type.getName() + (supertypes.isEmpty() ? "" : " is " + supertypes);
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(parent ->
                        !List.of(Object.class, Record.class, Enum.class).contains(parent))
                .flatMap(parent -> parent.getName().startsWith(ROOT)
                        ? Stream.concat(Stream.of(parent), supertypes(parent))
                        : Stream.of(parent));
    }

    private static <M extends Member & AnnotatedElement> Stream<M> offered(M[] members) {
        return Arrays.stream(members)
                .filter(member -> !member.isSynthetic() && isOffered(member, member.getModifiers()));
    }

    private static boolean isOffered(AnnotatedElement element, int modifiers) {
        return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
                && !element.isAnnotationPresent(Internal.class);
    }

    private static String modifiers(Member member) {
        return (Modifier.toString(member.getModifiers() & SHOWN) + " ").stripLeading();
    }

    private static String parameters(Executable executable) {
        return Arrays.stream(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static boolean overrides(Method method) {
        Class<?>[] own = method.getParameterTypes();
        return supertypes(method.getDeclaringClass())
                .filter(ApiListing::isApi)
                .flatMap(parent -> Arrays.stream(parent.getMethods()))
                .filter(inherited -> !Modifier.isStatic(inherited.getModifiers())
                        && inherited.getName().equals(method.getName()))
                .map(Method::getParameterTypes)
                .anyMatch(types -> types.length == own.length
                        && IntStream.range(0, own.length).allMatch(k -> types[k].isAssignableFrom(own[k])));
    }
}
