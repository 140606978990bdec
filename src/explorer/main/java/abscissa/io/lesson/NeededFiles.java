package abscissa.io.lesson;

import abscissa.io.data.DataFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a step needs. A matrix may be there in any form in which the collections serve it. */
final class NeededFiles {
    private static final List<String> MATRICES = Stream.of(".mtx", ".rb", ".hb", ".rsa", ".rua", ".psa", ".pua")
            .flatMap(ending -> Stream.of(ending, ending + ".gz"))
            .toList();

    private NeededFiles() {}

    /** Those that were brought, and those that are in the folder or come with one of these. */
    static Map<String, Path> find(List<String> needs, Map<String, Path> brought, Path folder) {
        Map<String, Path> found = new HashMap<>(brought);
        for (String name : needs) {
            found.computeIfAbsent(name, absent -> inFolder(absent, folder).orElse(null));
        }
        for (String matrix : needs) {
            for (String name : needs) {
                if (found.containsKey(matrix) && name.startsWith(stemOf(matrix) + "_")) {
                    companion(name, found.get(matrix)).ifPresent(file -> found.putIfAbsent(name, file));
                }
            }
        }
        return found;
    }

    private static Optional<Path> inFolder(String name, Path folder) {
        String stem = stemOf(name);
        Stream<String> forms = Stream.of(
                        MATRICES.stream().map(ending -> stem + ending),
                        DataFile.ARCHIVES.stream().map(ending -> stem + ending),
                        MATRICES.stream().map(ending -> stem + "/" + stem + ending))
                .flatMap(names -> names);
        return Stream.concat(Stream.of(name), stem.equals(name) ? Stream.empty() : forms)
                .map(folder.toAbsolutePath()::resolve)
                .filter(Files::exists)
                .findFirst();
    }

    /** The SuiteSparse collection packs a right-hand side, name_b.mtx, with its matrix. */
    private static Optional<Path> companion(String name, Path matrix) {
        return DataFile.ARCHIVES.stream().anyMatch(matrix.toString()::endsWith)
                ? Optional.of(matrix.resolve(name))
                : Optional.of(matrix.resolveSibling(name)).filter(Files::exists);
    }

    /** A matrix's name without its ending; any other name as it is. */
    private static String stemOf(String name) {
        return Stream.concat(MATRICES.stream(), DataFile.ARCHIVES.stream())
                .filter(name::endsWith)
                .findFirst()
                .map(ending -> name.substring(0, name.length() - ending.length()))
                .orElse(name);
    }
}
