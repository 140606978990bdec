package abscissa.io.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The lessons that come with the program: every Markdown file in a folder of its resources, with no index to keep. */
public enum Shelf {
    LESSONS("lessons"),
    GALLERY("gallery");

    private final String folder;

    Shelf(String folder) {
        this.folder = folder;
    }

    /** The names of its files, in alphabetical order. */
    public List<String> files() {
        return filesIn(Shelf.class.getClassLoader());
    }

    /**
     * Reads one of its files.
     *
     * @param workingFolder where the files that it needs are looked for
     */
    public Lesson read(String file, Path workingFolder) {
        try (InputStream in = Shelf.class.getResourceAsStream("/" + folder + "/" + file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return LessonReader.read(text, file, workingFolder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public List<Lesson> readAll(Path workingFolder) {
        return files().stream().map(file -> read(file, workingFolder)).toList();
    }

    List<String> filesIn(ClassLoader loader) {
        SortedSet<String> names = new TreeSet<>();
        try {
            for (URL place : Collections.list(loader.getResources(folder))) {
                names.addAll(namesAt(place));
            }
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("cannot list the " + folder, failure);
        }
        return names.stream().filter(name -> name.matches("[^/]+\\.md")).toList();
    }

    private List<String> namesAt(URL place) throws IOException, URISyntaxException {
        if (place.openConnection() instanceof JarURLConnection packed) {
            packed.setUseCaches(false);
            try (JarFile jar = packed.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(folder + "/"))
                        .map(name -> name.substring(folder.length() + 1))
                        .toList();
            }
        }
        try (Stream<Path> files = Files.list(Path.of(place.toURI()))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
