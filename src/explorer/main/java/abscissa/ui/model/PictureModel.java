package abscissa.ui.model;

import abscissa.plot.Layout;
import abscissa.plot.Look;
import abscissa.plot.Page;
import abscissa.plot.Painter;
import abscissa.plot.Viewport;
import abscissa.study.Studies;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Trace;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** Keeps a painting up to date with the outcome, the zoom, the pins, the look and the size. */
public final class PictureModel {
    /** One is on the screen, one may still be read by the renderer, and one is being painted. */
    private static final int SHEETS = 3;

    private final Session session;
    private final Computation computation;
    private final Lane lane = new Lane();
    private final Pins pins = new Pins();
    private final PixelSheet[] sheets = new PixelSheet[SHEETS];
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.FITTED);
    private final ObjectProperty<Look> look = new SimpleObjectProperty<>(Look.LIGHT);
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>();
    private final ReadOnlyObjectWrapper<Painting> painting = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Problem> problem = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper pinned = new ReadOnlyBooleanWrapper();
    private Layout held = Layout.EMPTY;
    private int turn;
    private long scene;

    public PictureModel(Session session, Computation computation) {
        this.session = session;
        this.computation = computation;
        computation.outcomeProperty().addListener((property, old, outcome) -> {
            if (scene != session.scenesOpened()
                    || old != null && !Place.of(old.setup()).equals(Place.of(outcome.setup()))) {
                scene = session.scenesOpened();
                held = Layout.EMPTY;
                pins.clear();
                pinned.set(false);
                viewport.set(Viewport.FITTED);
            }
            repaint();
        });
        session.steadyProperty().addListener((property, old, steady) -> {
            held = steady ? layout() : Layout.EMPTY;
            if (!steady) {
                repaint();
            }
        });
        List.of(viewport, look, page).forEach(input -> input.addListener((property, old, now) -> repaint()));
    }

    /** The figure as it shows, with its pinned curves. */
    public Figure figure() {
        return computation
                .outcome()
                .map(outcome -> pins.under(outcome.figure()))
                .orElse(Figure.EMPTY);
    }

    public Viewport viewport() {
        return viewport.get();
    }

    public ObjectProperty<Viewport> viewportProperty() {
        return viewport;
    }

    public Look look() {
        return look.get();
    }

    public ObjectProperty<Look> lookProperty() {
        return look;
    }

    /** The size on the screen; null until it is known. */
    public ObjectProperty<Page> pageProperty() {
        return page;
    }

    /** Null before the first. */
    public ReadOnlyObjectProperty<Painting> paintingProperty() {
        return painting.getReadOnlyProperty();
    }

    public Layout layout() {
        return painting.get() == null ? Layout.EMPTY : painting.get().layout();
    }

    /** Why the newest painting failed; null when it did not. */
    public ReadOnlyObjectProperty<Problem> problemProperty() {
        return problem.getReadOnlyProperty();
    }

    public Lane lane() {
        return lane;
    }

    /** Pins the curves that the axes are fitted to and that are not hidden. */
    public void pinAll() {
        Viewport now = viewport();
        pin(trace -> trace.fitsAxes() && !now.hides(trace.name()));
    }

    public void pin(Predicate<Trace> chosen) {
        computation.outcome().ifPresent(outcome -> pins.add(outcome.figure(), chosen));
        pinned.set(!pins.isEmpty());
        repaint();
    }

    public void unpin() {
        pins.clear();
        pinned.set(false);
        repaint();
    }

    public ReadOnlyBooleanProperty pinnedProperty() {
        return pinned.getReadOnlyProperty();
    }

    /** Goes where a point of a trace leads, if it leads anywhere. An edit can also be made backwards. */
    public void jump(Trace trace, int index, boolean backwards) {
        if (trace.jump().isEmpty() || index >= trace.x().length || !Double.isFinite(trace.x()[index])) {
            return;
        }
        if (trace.jump().get() instanceof Trace.Edit edit) {
            // The picture of the last study stays up while another one starts.
            if (computation
                    .outcomeProperty()
                    .get()
                    .setup()
                    .study()
                    .equals(session.setup().study())) {
                session.edit(edit.change().apply(session.setup(), index, backwards ? -1 : 1));
            }
        } else if (trace.jump().get() instanceof Trace.Opening opening) {
            session.open(Studies.formOf(opening.target())
                    .write(opening.takesX(), TypedNumbers.significant(trace.x()[index], 15)));
        }
    }

    /** Goes where the first point of a table's row leads. */
    public void jump(Mark mark) {
        layout().panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .filter(Trace.class::isInstance)
                .map(Trace.class::cast)
                .filter(trace ->
                        trace.table().equals(mark.table()) && trace.jump().isPresent())
                .findFirst()
                .ifPresent(trace -> jump(trace, mark.row(), false));
    }

    private void repaint() {
        Outcome outcome = computation.outcomeProperty().get();
        Page size = page.get();
        if (outcome == null || size == null) {
            return;
        }
        Figure figure = figure();
        Look manner = look();
        Viewport shown = viewport().holding(held);
        lane.follow(
                ticket -> {
                    PixelSheet sheet = nextSheet(size);
                    return new Painting(
                            outcome, size, sheet, Painter.paint(figure, manner, shown, size, sheet.pixels()));
                },
                fresh -> {
                    problem.set(null);
                    painting.set(fresh);
                },
                failure -> problem.set(Problem.of(failure)));
    }

    private synchronized PixelSheet nextSheet(Page size) {
        turn = (turn + 1) % SHEETS;
        if (sheets[turn] == null || !sheets[turn].fits(size)) {
            sheets[turn] = new PixelSheet(size.width(), size.height(), new int[size.width() * size.height()]);
        }
        return sheets[turn];
    }
}
