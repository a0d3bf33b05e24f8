package org.eluate.product;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line for each type and member that the product's bundles export. */
final class ExportedApi {
    /** Starts the line that lists all that an implementer must write, so that one more such method changes it. */
    private static final String TO_IMPLEMENT = " must implement ";

    private static final String NOT_FOR_PLUGINS =
            "(?s).*Not for\\s+(\\*\\s+)?plug-ins\\s+(\\*\\s+)?to\\s+(\\*\\s+)?implement.*";

    private final SortedSet<String> lines = new TreeSet<>();

    private ExportedApi() {}

    static SortedSet<String> of(Path plugins) throws IOException, ClassNotFoundException {
        List<Path> jars;
        try (Stream<Path> files = Files.list(plugins)) {
            jars = files.toList();
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        ExportedApi api = new ExportedApi();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Path jar : jars) {
                String bundle = jar.getFileName().toString().split("_")[0];
                for (String name : bundle.startsWith("org.eluate.") ? exportedClasses(jar) : List.<String>of()) {
                    api.add(Class.forName(name, false, loader), bundle);
                }
            }
        }
        return api.lines;
    }

    private static List<String> exportedClasses(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            List<String> packages = Arrays.stream(Objects.toString(
                                    jar.getManifest().getMainAttributes().getValue("Export-Package"), "")
                            .split(","))
                    .filter(clause -> !clause.contains("x-internal"))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.contains("-"))
                    .map(name -> name.replace('/', '.').replaceFirst("\\.class$", ""))
                    .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
                    .toList();
        }
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    private void add(Class<?> type, String bundle) throws IOException {
        if (!isVisible(type)) {
            return;
        }
        String name = type.getName().replace("org.eluate.", "");
        lines.add(name + (type.isInterface() ? " is an interface" : " is a class"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(ExportedApi::shortName)
                .filter(parent -> !parent.matches("Object|Record|Enum<.*"))
                .forEach(parent -> lines.add(name + " extends " + parent));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member ->
                        (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic())
                .filter(member -> !member.getName().matches("equals|hashCode|toString")
                        && !(type.isEnum() && member.getName().matches("values|valueOf")))
                .forEach(member -> lines.add(name + " " + describe(member)));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !isClosedToPlugins(type, bundle)) {
            lines.add(name + TO_IMPLEMENT + abstractMethods(type));
        }
    }

    private static boolean isClosedToPlugins(Class<?> type, String bundle) throws IOException {
        Path source = Product.ROOT.resolve(
                "bundles/" + bundle + "/src/" + type.getName().replace('.', '/') + ".java");
        return Files.exists(source) && Files.readString(source).matches(NOT_FOR_PLUGINS);
    }

    private static List<String> abstractMethods(Class<?> type) {
        return Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + "/" + method.getParameterCount())
                .distinct()
                .sorted()
                .toList();
    }

    private static String describe(Member member) {
        String prefix = (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
        if (member instanceof Field field) {
            return prefix + field.getName() + ": " + shortName(field.getGenericType());
        }
        Executable code = (Executable) member;
        String signature = "(" + shortNames(code.getGenericParameterTypes()) + ")"
                + (code.getExceptionTypes().length == 0
                        ? ""
                        : " throws " + shortNames(code.getGenericExceptionTypes()));
        return prefix
                + (code instanceof Method method
                        ? method.getName() + signature + ": " + shortName(method.getGenericReturnType())
                        : "new" + signature);
    }

    private static String shortNames(Type[] types) {
        return Arrays.stream(types).map(ExportedApi::shortName).collect(Collectors.joining(", "));
    }

    private static String shortName(Type type) {
        return type.getTypeName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])|org\\.eluate\\.", "");
    }
}
