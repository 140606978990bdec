package abscissa.ui.model;

import abscissa.io.document.SceneJson;
import abscissa.io.output.WholeFile;
import abscissa.numerics.Refusal;
import abscissa.study.setup.Setup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * What is kept from one start to the next: the last good scene, the theme, the window's size and the recent files. A
 * file that is missing, damaged or cannot be written costs only these comforts, so it is never reported.
 */
public final class Preferences {
    private static final int MOST_RECENT = 8;
    private static final long MOST_BYTES = 4 << 20;

    private final Path file;
    private final Properties stored = new Properties();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();
    private Setup scene;

    public Preferences(Path folder) {
        file = folder.resolve("window.properties");
        try (InputStream in =
                Files.size(file) > MOST_BYTES ? InputStream.nullInputStream() : Files.newInputStream(file)) {
            stored.load(in);
            for (int place = 0; place < MOST_RECENT && stored.containsKey("recent." + place); place++) {
                recent.add(Path.of(stored.getProperty("recent." + place)));
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            stored.clear();
        }
        dark.set(Boolean.parseBoolean(stored.getProperty("dark")));
    }

    /** Where this system keeps a user's settings, unless ABSCISSA_HOME names another folder. */
    public static Path usualFolder() {
        Path home = Path.of(System.getProperty("user.home"));
        Path usual = System.getProperty("os.name").startsWith("Mac")
                ? home.resolve("Library/Application Support")
                : variable("XDG_CONFIG_HOME").or(() -> variable("APPDATA")).orElse(home.resolve(".config"));
        return variable("ABSCISSA_HOME").orElse(usual.resolve("abscissa"));
    }

    public Optional<Setup> lastScene() {
        try {
            return Optional.ofNullable(stored.getProperty("scene")).map(text -> SceneJson.parse(text, file.toString()));
        } catch (Refusal outdated) {
            return Optional.empty();
        }
    }

    public void keep(Setup good) {
        scene = good;
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** The newest first. */
    public ObservableList<Path> recentFiles() {
        return recent;
    }

    public void remember(Path opened) {
        Path whole = opened.toAbsolutePath().normalize();
        recent.setAll(Stream.concat(Stream.of(whole), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    public double number(String key, double fallback) {
        String text = stored.getProperty(key, "");
        return text.matches("\\d{1,5}") ? Integer.parseInt(text) : fallback;
    }

    public void putNumber(String key, double value) {
        stored.setProperty(key, Long.toString(Math.round(value)));
    }

    /** Notes the present state, and gives the work of writing it, which any thread may do and which says whether it could. */
    public BooleanSupplier writing() {
        stored.setProperty("dark", Boolean.toString(dark.get()));
        stored.keySet().removeIf(key -> key.toString().startsWith("recent."));
        for (int place = 0; place < recent.size(); place++) {
            stored.setProperty("recent." + place, recent.get(place).toString());
        }
        Properties copy = (Properties) stored.clone();
        Optional<Setup> kept = Optional.ofNullable(scene);
        return () -> {
            kept.ifPresent(setup -> copy.setProperty("scene", SceneJson.textOf(setup)));
            return write(copy);
        };
    }

    private synchronized boolean write(Properties state) {
        try {
            Files.createDirectories(file.getParent());
            WholeFile.write(file, out -> state.store(out, "Abscissa's window"));
            return true;
        } catch (IOException | Refusal unwritable) {
            return false;
        }
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
