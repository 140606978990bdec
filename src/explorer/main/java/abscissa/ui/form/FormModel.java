package abscissa.ui.form;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.study.Studies;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Scope;
import abscissa.study.catalogue.Shape;
import abscissa.study.figure.Ink;
import abscissa.study.result.Hint;
import abscissa.study.setup.Address;
import abscissa.study.setup.Brackets;
import abscissa.study.setup.Setup;
import abscissa.study.source.Sources;
import abscissa.ui.model.Computation;
import abscissa.ui.model.Dial;
import abscissa.ui.model.Findable;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Place;
import abscissa.ui.model.Problem;
import abscissa.ui.model.Session;
import abscissa.ui.model.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The side panel without its controls: its rows, what they do, and under which of them a message stands. */
public final class FormModel {
    private static final int MOST_PRESENTED = 6;

    private final Session session;
    private final Computation computation;
    private final Sources sources;
    private final Lane judging = new Lane();
    private final Set<Address> openFolds = new HashSet<>();
    private final ReadOnlyObjectWrapper<List<Row>> rows = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Message> message = new ReadOnlyObjectWrapper<>();
    private Message draft;
    private Place place;

    /**
     * What is wrong.
     *
     * @param address the row that it stands under; empty when no row is to blame
     */
    public record Message(Optional<Address> address, String text) {}

    public FormModel(Session session, Computation computation, Sources sources) {
        this.session = session;
        this.computation = computation;
        this.sources = sources;
        session.setupProperty().addListener((property, old, setup) -> {
            draft = null;
            layOut();
        });
        computation.problemProperty().addListener((property, old, problem) -> placeMessage());
        layOut();
    }

    public ReadOnlyObjectProperty<List<Row>> rowsProperty() {
        return rows.getReadOnlyProperty();
    }

    /** Null while all is well. */
    public ReadOnlyObjectProperty<Message> messageProperty() {
        return message.getReadOnlyProperty();
    }

    /**
     * Takes what is typed in a row. Text that would break the spec around it, such as an open bracket, is held back
     * with a message, so that the rows stay in place.
     *
     * @param finished whether the user has left the field; only then does empty text remove the value
     */
    public void type(Row row, String typed, boolean finished) {
        draft = null;
        try {
            if (!typed.isBlank()) {
                session.type(row.address(), enclosed(row, typed.strip()));
            } else if (finished && row.parameter().starter().isEmpty() && !isLetterOrItem(row)) {
                session.type(row.address(), "");
            }
        } catch (Refusal refusal) {
            draft = new Message(Optional.of(row.address()), refusal.getMessage());
        }
        if (finished) {
            session.closeStep();
        }
        placeMessage();
    }

    public void set(Row row, String text) {
        session.write(row.address(), text);
    }

    public void take(Row row, Path file) {
        session.edit(Edits.filed(session.form(), row.address(), file));
    }

    public void append(Row row) {
        session.edit(Edits.appended(session.form(), row));
    }

    public void remove(Row row) {
        session.edit(Edits.removed(session.form(), row.address()));
    }

    /** Whether a fold, or the rare keys of a chooser's entry, are open. */
    public boolean isOpen(Row fold) {
        return openFolds.contains(fold.address());
    }

    public void toggle(Row fold) {
        if (!openFolds.remove(fold.address())) {
            openFolds.add(fold.address());
        }
        layOut();
    }

    /** What the last run says of a row's value. */
    public Optional<Hint> hintFor(Row row) {
        return computation.outcome().stream()
                .filter(outcome ->
                        outcome.setup().study().equals(session.setup().study()))
                .flatMap(outcome -> outcome.result().hints().stream())
                .filter(hint -> hint.address().equals(row.address()))
                .findFirst();
    }

    /** The slider of a row of numbers, if the run or the parameter gives it a range. */
    public Optional<Dial> dialOf(Row row) {
        boolean range = row.shape() == Shape.Plain.RANGE;
        boolean whole = range || row.shape() == Shape.Plain.WHOLE;
        return hintFor(row)
                .map(Hint::slider)
                .or(row.parameter()::slider)
                .filter(slider -> row.control() == Row.Control.NUMBER)
                .filter(slider ->
                        slider.least() < slider.greatest() && Double.isFinite(slider.greatest() - slider.least()))
                .map(slider -> new Dial(row.address(), row.spokenName(), Track.of(slider, whole), range));
    }

    /** The colour of the series that a row belongs to. */
    public Optional<Ink> inkOf(Row row) {
        Address series = Address.of(row.address().option(), row.address().index());
        return rows.get().stream()
                .filter(other -> other.address().equals(series))
                .flatMap(other -> other.ink().stream())
                .findFirst();
    }

    /** The sliders that matter to an audience: the study's own, and those of a spec that were given a value. */
    public List<Row> presentedRows() {
        return rows.get().stream()
                .filter(row -> !row.parameter().isRare() && dialOf(row).isPresent())
                .filter(row -> row.depth() == 0 || row.address().option().equals(Setup.LET) || isGiven(row))
                .limit(MOST_PRESENTED)
                .toList();
    }

    private boolean isGiven(Row row) {
        return session.form().allFields().stream()
                .anyMatch(field -> field.given() && field.address().equals(row.address()));
    }

    /** The sliders that show. */
    public List<Dial> dials() {
        return rows.get().stream().flatMap(row -> dialOf(row).stream()).toList();
    }

    /**
     * Lists the entries that a chooser offers: at once, and again when it is known which do not fit.
     *
     * @param pick is given the chosen entry and the text to write for it
     */
    public void offer(Row row, BiConsumer<Entry<?>, String> pick, Consumer<List<Findable>> show) {
        Form form = session.form();
        show.accept(choices(row, pick, text -> ""));
        judging.replace(ticket -> choices(row, pick, text -> objection(form, row, text, ticket)), show, Problem::of);
    }

    private static List<Findable> choices(Row row, BiConsumer<Entry<?>, String> pick, UnaryOperator<String> judge) {
        Kind<?> kind = ((Shape.SpecOf) row.shape()).kind();
        List<Findable> choices = new ArrayList<>();
        for (Kind.Section<?> section : kind.sections()) {
            for (Entry<?> entry : section.entries()) {
                String text = Edits.picked(kind, entry, row.entry(), row.text());
                choices.add(new Findable(
                        section.title(),
                        entry.title(),
                        entry.help(),
                        entry.name() + " " + entry.reference(),
                        judge.apply(text),
                        () -> pick.accept(entry, text)));
            }
        }
        return choices;
    }

    private String objection(Form form, Row row, String text, Progress progress) {
        progress.check();
        Setup tried = form.write(row.address(), text);
        List<String> texts = tried.texts(row.address().option());
        try {
            Arguments others = Arguments.ofStudy(tried.study(), tried.options(), Scope.of(tried, sources, progress));
            return form.parameters().stream()
                    .filter(option -> option.name().equals(row.address().option()) && option.canBeUnfit())
                    .findFirst()
                    .flatMap(option ->
                            option.objectionTo(texts.get(Math.min(row.address().index(), texts.size() - 1)), others))
                    .orElse("");
        } catch (Refusal undecided) {
            // Another option is wrong, or a file is still to be chosen: that says nothing against this entry.
            return "";
        }
    }

    private static boolean isLetterOrItem(Row row) {
        List<String> path = row.address().path();
        return row.address().option().equals(Setup.LET)
                || !path.isEmpty()
                        && Character.isDigit(path.get(path.size() - 1).charAt(0));
    }

    private static String enclosed(Row row, String text) {
        if (row.shape() == Shape.Plain.TEXT) {
            return row.address().path().isEmpty() ? text : Brackets.quoted(Brackets.unquoted(text));
        }
        if (row.shape() instanceof Shape.ListOf) {
            return Brackets.list(Brackets.items(text));
        }
        boolean either = row.shape() instanceof Shape.ListOrFormula;
        if (!either && (row.address().path().isEmpty() || row.address().option().equals(Setup.LET))) {
            return text;
        }
        List<String> parts = Brackets.items(text);
        if (either && (parts.size() > 1 || text.startsWith("["))) {
            return Brackets.list(parts);
        }
        if (parts.size() != 1) {
            throw new Refusal("One value belongs here. A comma parts values: write decimals with a point.");
        }
        return parts.get(0);
    }

    private void layOut() {
        Place now = session.place();
        if (!now.equals(place)) {
            place = now;
            openFolds.clear();
        }
        rows.set(Rows.of(
                Studies.formOf(now.study().asRun(session.setup())), now.view().name(), openFolds));
        placeMessage();
    }

    private void placeMessage() {
        Problem problem = computation.problemProperty().get();
        message.set(draft != null || problem == null ? draft : new Message(blamed(problem), problem.message()));
    }

    /** Among the rows of the option at fault: the entry that the message speaks of, the last edited, or the first. */
    private Optional<Address> blamed(Problem problem) {
        List<Row> candidates = rows.get().stream()
                .filter(row -> row.holdsValue() && !problem.fault())
                .filter(row ->
                        problem.option().isEmpty() || row.address().option().equals(problem.option()))
                .toList();
        Optional<Row> edited = candidates.stream()
                .filter(row -> session.lastWritten().equals(Optional.of(row.address())))
                .findFirst();
        Optional<Row> named = candidates.stream()
                .filter(row -> row.entry()
                        .filter(entry -> problem.message().startsWith(entry.title()))
                        .isPresent())
                .max(Comparator.comparingInt(
                        row -> row.entry().orElseThrow().title().length()));
        return edited.filter(row -> row.control() != Row.Control.CHOOSER)
                .or(() -> named)
                .or(() -> edited)
                .or(() -> candidates.stream()
                        .filter(row -> !problem.option().isEmpty())
                        .findFirst())
                .map(Row::address);
    }
}
