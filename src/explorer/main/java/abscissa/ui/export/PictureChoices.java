package abscissa.ui.export;

import abscissa.export.Film;
import abscissa.export.Picturing;
import abscissa.io.output.NumberText;
import abscissa.io.output.WholeFile;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.plot.Look;
import abscissa.plot.Page;
import abscissa.plot.Painter;
import abscissa.plot.Theme;
import abscissa.plot.Viewport;
import abscissa.plot.export.Export;
import abscissa.plot.export.Format;
import abscissa.study.Studies;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Panel;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import abscissa.ui.model.Dial;
import abscissa.ui.model.Track;
import abscissa.ui.model.TypedNumbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The choices for exporting a picture, and the work that they amount to. They are kept from one export to the next. */
final class PictureChoices {
    private static final int MOST_FRAMES = 50;
    private static final int USUAL_LAST_COUNT = 50;

    final ObjectProperty<Medium> medium = new SimpleObjectProperty<>(Medium.PNG);
    final StringProperty width = new SimpleStringProperty();
    final StringProperty height = new SimpleStringProperty();
    final DoubleProperty typePercent = new SimpleDoubleProperty();
    final BooleanProperty dark = new SimpleBooleanProperty();

    /** The id of the one panel to draw; empty for all. */
    final StringProperty panel = new SimpleStringProperty("");

    /** The slider to play; null if the scene has none. */
    final ObjectProperty<Dial> dial = new SimpleObjectProperty<>();

    final StringProperty from = new SimpleStringProperty("");
    final StringProperty to = new SimpleStringProperty("");
    final BooleanProperty holdsAxes = new SimpleBooleanProperty();

    private Subject subject;

    /** What is on the screen, zoom and pinned curves included. */
    record Subject(Setup setup, Figure figure, Viewport viewport) {}

    PictureChoices() {
        use(Preset.SCREEN);
        medium.addListener((property, old, now) -> {
            if (now == Medium.GIF && preset().equals(Optional.of(Preset.SCREEN))) {
                use(Preset.ANIMATION);
            } else if (old == Medium.GIF && preset().equals(Optional.of(Preset.ANIMATION))) {
                use(Preset.SCREEN);
            }
        });
        dial.addListener((property, old, now) -> Optional.ofNullable(now).ifPresent(this::sweepAllOf));
    }

    void show(Subject shown) {
        subject = shown;
        if (panels().stream().map(Panel::id).noneMatch(panel.get()::equals)) {
            panel.set("");
        }
    }

    Subject subject() {
        return subject;
    }

    List<Panel> panels() {
        return subject.figure.panels();
    }

    List<ObservableValue<?>> choices() {
        return List.of(medium, width, height, typePercent, dark, panel, dial, from, to);
    }

    void use(Preset preset) {
        width.set(preset.width());
        height.set(preset.height());
        typePercent.set(preset.typePercent());
    }

    /** The preset that has this size. */
    Optional<Preset> preset() {
        return List.of(Preset.values()).stream()
                .filter(preset ->
                        preset.width().equals(width.get()) && preset.height().equals(height.get()))
                .findFirst();
    }

    /** The picture as it will be written; refuses a size that is wrong. */
    Export picture() {
        return framing().apply(subject.figure);
    }

    /** The same picture with just the pixels that fit in a box, laid out as the real one is. */
    Export preview(double boxWidth, double boxHeight) {
        if (medium.get() == Medium.GIF) {
            scenes();
        }
        Export real = picture();
        Page page = real.page();
        double shrink = Math.min(boxWidth / page.width(), boxHeight / page.height());
        Page small = new Page(pixels(page.width() * shrink), pixels(page.height() * shrink), page.scale() * shrink);
        return new Export(real.figure(), real.look(), real.viewport(), small);
    }

    /** The work of writing the file, for another thread. It gives the sentence to tell afterwards. */
    Function<Progress, String> writing(Path file, Sources sources) {
        if (medium.get() == Medium.GIF) {
            return filming(file, sources);
        }
        Export picture = picture();
        Format format = Format.valueOf(medium.get().name());
        Setup setup = subject.setup;
        return progress -> {
            Picturing.write(picture, format, setup, Path.of(""), file, progress);
            return "Exported " + file + ".";
        };
    }

    private Function<Progress, String> filming(Path file, Sources sources) {
        List<Setup> scenes = scenes();
        Export present = picture();
        Function<Figure, Export> framing = framing();
        boolean holds = holdsAxes.get();
        return progress -> {
            WholeFile.checkWritable(file);
            Viewport viewport = holds ? heldAxesOf(present) : present.viewport();
            Function<Export, Export> steady = frame -> new Export(frame.figure(), frame.look(), viewport, frame.page());
            Film film = Film.of(scenes, sources, framing.andThen(steady), progress);
            WholeFile.write(file, out -> out.write(film.gif()));
            String skipped = film.skipped() == 0 ? "" : "; " + film.skipped() + " more gave no picture";
            return "Exported " + file + ", " + film.frames() + " frames" + skipped + ".";
        };
    }

    private static Viewport heldAxesOf(Export picture) {
        Page page = picture.page();
        Page logical = new Page(pixels(page.width() / page.scale()), pixels(page.height() / page.scale()), 1);
        int[] scratch = new int[logical.width() * logical.height()];
        return picture.viewport()
                .holding(Painter.paint(picture.figure(), picture.look(), picture.viewport(), logical, scratch));
    }

    private Function<Figure, Export> framing() {
        Viewport viewport = subject.viewport;
        Page usual = Picturing.pageOf(width.get() + "x" + height.get());
        Page page = new Page(usual.width(), usual.height(), usual.scale() * typePercent.get() / 100);
        Look look = Look.of(dark.get() ? Theme.DARK : Theme.LIGHT);
        String only = panel.get();
        return figure -> {
            Export whole = new Export(figure, look, viewport, page);
            return only.isEmpty() ? whole : whole.only(only);
        };
    }

    private List<Setup> scenes() {
        Dial played = dial.get();
        if (played == null) {
            throw new Refusal("This scene has no slider to play.");
        }
        double first = TypedNumbers.valueOf(from.get());
        double last = TypedNumbers.valueOf(to.get());
        if (!(first < last && Double.isFinite(last - first))) {
            throw new Refusal("The slider plays from one number to a greater one.");
        }
        boolean manyDecades =
                played.track().logarithmic() && first > 0 && !(played.track().whole() && last <= 100);
        Track track = new Track(first, last, manyDecades, played.track().whole());
        return new Dial(played.address(), played.title(), track, played.range()).sweep(subject.setup, MOST_FRAMES);
    }

    /** A count's slider may reach a million, which nobody wants to wait for unasked. */
    private void sweepAllOf(Dial played) {
        Track track = played.track();
        double now = played.valueIn(
                Studies.formOf(subject.setup).read(played.address()).orElse(""));
        double enough = Math.max(track.least() + USUAL_LAST_COUNT - 1, Double.isFinite(now) ? now : 0);
        from.set(NumberText.shortest(track.least()));
        to.set(NumberText.shortest(track.whole() ? Math.min(track.greatest(), enough) : track.greatest()));
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.min(Page.LIMIT, Math.round(length)));
    }
}
