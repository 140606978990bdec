package abscissa.study.measure;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Shape;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lets the ends of the support, the breaks and the point masses be dragged, where they are values of parameters. */
public final class MeasureHandles {
    /** The ends keep this share of the interval between them. */
    private static final double LEAST_SHARE = 0.02;

    private static final int MOST_BREAKS = 40;
    private static final int MOST_POINTS = 60;

    /** A dragged mass stays above this share of the picture's height, so that it keeps its polynomial. */
    private static final double LEAST_MASS = 1e-3;

    private MeasureHandles() {}

    /** Adds the handles at the given height. */
    public static void addEnds(Panel.Builder panel, Setup setup, Measure measure, double height) {
        if (measure.hull().isEmpty()) {
            return;
        }
        Interval hull = measure.hull().get();
        double from = hull.from().doubleValue();
        double to = hull.to().doubleValue();
        double gap = hull.isBounded() ? LEAST_SHARE * (to - from) : 0;
        List<Field> fields = fields(setup).toList();
        holding(fields, "a", from)
                .forEach(tie -> panel.add(Handle.of(
                        "Left end", Ink.MUTED, from, height, tie.within(Double.NEGATIVE_INFINITY, to - gap))));
        holding(fields, "b", to)
                .forEach(tie -> panel.add(Handle.of(
                        "Right end", Ink.MUTED, to, height, tie.within(from + gap, Double.POSITIVE_INFINITY))));
        addBreaks(panel, setup, height);
    }

    /** Adds a handle for each of the measure's own breaks, which keeps between its neighbours. */
    public static void addBreaks(Panel.Builder panel, Setup setup, double height) {
        List<Field> breaks = own(setup, "breaks").map(Field::children).orElse(List.of());
        double[] places = breaks.stream().mapToDouble(MeasureHandles::valueOf).toArray();
        for (int index = 0; index < places.length && places.length <= MOST_BREAKS; index++) {
            double low = index == 0 ? Double.NaN : places[index - 1];
            double high = index + 1 == places.length ? Double.NaN : places[index + 1];
            double room = (Double.isFinite(high) ? high : places[index]) - (Double.isFinite(low) ? low : places[index]);
            if (Double.isFinite(places[index]) && room >= 0) {
                Handle.Tie tie = Handle.Tie.of(Handle.Part.X, breaks.get(index).address())
                        .within(
                                Double.isFinite(low) ? low + LEAST_SHARE * room : Double.NEGATIVE_INFINITY,
                                Double.isFinite(high) ? high - LEAST_SHARE * room : Double.POSITIVE_INFINITY);
                panel.add(Handle.of("Break " + (index + 1), Ink.MUTED, places[index], height, tie));
            }
        }
    }

    /** Adds a handle on top of each point mass that is drawn where it is typed. */
    public static void addPoints(Panel.Builder panel, Setup setup, MeasureDrawing drawing, Ink ink) {
        if (drawing.points().isEmpty()) {
            return;
        }
        int points = 0;
        for (Field spec :
                fields(setup).filter(field -> field.entry().isPresent()).toList()) {
            List<Field> places = child(spec, "x").map(Field::children).orElse(List.of());
            List<Field> masses = child(spec, "w").map(Field::children).orElse(List.of());
            for (int j = 0; places.size() <= MOST_POINTS && j < Math.min(places.size(), masses.size()); j++) {
                addPoint(panel, "Point mass " + ++points, places.get(j), masses.get(j), drawing, ink);
            }
        }
    }

    /** The measure's field and all inside it. */
    public static Stream<Field> fields(Setup setup) {
        return Studies.formOf(setup).fields(Measures.OPTION).stream().flatMap(Field::flattened);
    }

    public static Optional<Field> child(Field spec, String key) {
        return spec.children().stream()
                .filter(field -> field.parameter().name().equals(key))
                .findFirst();
    }

    /** The field of a parameter of the measure itself, and not of one that it is made from. */
    public static Optional<Field> own(Setup setup, String name) {
        return Studies.formOf(setup).fields(Measures.OPTION).stream()
                .flatMap(measure -> child(measure, name).stream())
                .findFirst();
    }

    /** The value of a field that holds a plain number; NaN for any other. */
    public static double valueOf(Field field) {
        if (field.shape() != Shape.Plain.NUMBER || !field.freeLetters().isEmpty()) {
            return Double.NaN;
        }
        try {
            return Exact.parse(field.text()).doubleValue();
        } catch (Refusal notANumber) {
            return Double.NaN;
        }
    }

    private static void addPoint(
            Panel.Builder panel, String name, Field place, Field mass, MeasureDrawing drawing, Ink ink) {
        double x = valueOf(place);
        double typed = valueOf(mass);
        drawing.points().stream()
                .filter(point -> point.at().doubleValue() == x)
                .map(point -> point.mass().doubleValue())
                .min(Comparator.comparing(drawn -> Math.abs(drawn - typed)))
                .ifPresent(drawn -> {
                    List<Handle.Tie> ties = new ArrayList<>(List.of(Handle.Tie.of(Handle.Part.X, place.address())));
                    if (drawn == typed) {
                        double least = LEAST_MASS * Math.max(drawing.height(), typed);
                        ties.add(Handle.Tie.of(Handle.Part.Y, mass.address()).within(least, Double.POSITIVE_INFINITY));
                    }
                    panel.add(new Handle(name, ink, x, drawn, ties));
                });
    }

    private static List<Handle.Tie> holding(List<Field> fields, String name, double end) {
        return fields.stream()
                .filter(field -> field.parameter().name().equals(name) && Double.isFinite(end) && valueOf(field) == end)
                .limit(1)
                .map(field -> Handle.Tie.of(Handle.Part.X, field.address()))
                .toList();
    }
}
