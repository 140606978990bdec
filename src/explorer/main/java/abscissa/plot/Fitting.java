package abscissa.plot;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Chooses the range of every axis: the viewport's, or else the declared ends, or else the data with a little air. */
final class Fitting {
    private static final double AIR_ACROSS = 0.025;
    private static final double AIR_UPWARDS = 0.06;
    private static final Range EVERYTHING = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final Viewport viewport;
    private final Map<String, Demand> demands = new HashMap<>();

    /** What the panels that share an axis ask of it. */
    private static final class Demand {
        private Range points = Range.EMPTY;
        private Range cells = Range.EMPTY;
        private boolean stems;
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;
    }

    Fitting(Figure figure, Viewport viewport) {
        this.viewport = viewport;
        for (Figure.Row row : figure.rows()) {
            for (Panel panel : row.panels()) {
                gather(panel);
            }
        }
    }

    Range range(Panel panel, Layer.Along along) {
        String key = Viewport.key(panel, along);
        Optional<Range> chosen = viewport.range(key);
        if (chosen.isPresent()) {
            return chosen.get();
        }
        Axis axis = Viewport.axis(panel, along);
        Demand demand = demands.get(key);
        Range fitted = fit(axis, demand, along == Layer.Along.X ? AIR_ACROSS : AIR_UPWARDS);
        double low = Double.isFinite(demand.low) ? demand.low : fitted.low();
        double high = Double.isFinite(demand.high) ? demand.high : fitted.high();
        if (low > high) {
            // All the data lie beyond the one declared end.
            double kept = Double.isFinite(demand.low) ? low : high;
            return widened(axis, new Range(kept, kept));
        }
        return widened(axis, new Range(low, high));
    }

    private static Range fit(Axis axis, Demand demand, double air) {
        Range points = demand.points;
        if (axis.scale() == Axis.Scale.NAMES) {
            return new Range(-0.5, Math.max(1, axis.names().size()) - 0.5);
        }
        if (points.isEmpty()) {
            return demand.cells.isEmpty() ? new Range(0, 1) : demand.cells;
        }
        if (!demand.cells.isEmpty() && demand.cells.with(points).equals(demand.cells)) {
            return demand.cells;
        }
        points = points.with(demand.low).with(demand.high);
        if (demand.stems && !isLogarithmic(axis)) {
            points = points.with(0);
        }
        Range aired = widened(axis, points).part(-air, 1 + air);
        boolean standing = demand.stems && !isLogarithmic(axis) && points.low() == 0 && points.high() > 0;
        return (standing ? new Range(0, aired.high()) : aired).with(demand.cells);
    }

    /** Opens a range that is a single point, or one but for rounding. */
    static Range widened(Axis axis, Range range) {
        boolean flat = isLogarithmic(axis) && range.halfWidth() < 1e-12;
        if (range.isDrawable() && !flat) {
            return range;
        }
        double size = Math.abs(range.middle());
        boolean byUnits = isLogarithmic(axis) || axis.scale() == Axis.Scale.INTEGER || size < 1e-315;
        double reach = byUnits ? Math.max(1, size * 1e-6) : size / 2;
        return Range.finite(range.middle() - reach, range.middle() + reach);
    }

    private static boolean isLogarithmic(Axis axis) {
        return axis.scale() == Axis.Scale.LOG || axis.scale() == Axis.Scale.EXPONENT;
    }

    private void gather(Panel panel) {
        Demand across = demand(panel, Layer.Along.X);
        Demand up = demand(panel, Layer.Along.Y);
        for (Layer layer : viewport.visible(panel)) {
            if (layer instanceof Trace trace && trace.fitsAxes()) {
                include(panel, trace.x(), trace.y(), across, up);
                up.stems |= trace.style().line() == Style.Line.STEMS;
            } else if (layer instanceof Layer.Band band) {
                include(panel, band.x(), band.low(), across, up);
                include(panel, band.x(), band.high(), across, up);
            } else if (layer instanceof Layer.Guide guide) {
                Demand demand = guide.along() == Layer.Along.X ? across : up;
                demand.points = demand.points.with(Range.position(Viewport.axis(panel, guide.along()), guide.value()));
            } else if (layer instanceof Layer.Field field) {
                across.cells = across.cells.with(Lattice.extent(field.x(), panel.x()));
                up.cells = up.cells.with(Lattice.extent(field.y(), panel.y()));
            }
        }
        for (Handle handle : panel.handles()) {
            across.points = across.points.with(Range.position(panel.x(), handle.x()));
            up.points = up.points.with(Range.position(panel.y(), handle.y()));
        }
        if (up.points.isEmpty() && up.cells.isEmpty()) {
            for (Layer layer : viewport.visible(panel)) {
                if (layer instanceof Trace context) {
                    include(panel, context.x(), context.y(), across.points.isEmpty() ? across : new Demand(), up);
                }
            }
        }
    }

    private Demand demand(Panel panel, Layer.Along along) {
        String key = Viewport.key(panel, along);
        demands.putIfAbsent(key, new Demand());
        Demand demand = demands.get(key);
        Axis axis = Viewport.axis(panel, along);
        double low = Range.position(axis, axis.low());
        double high = Range.position(axis, axis.high());
        demand.low = Double.isFinite(low) ? Math.min(demand.low, low) : demand.low;
        demand.high = Double.isFinite(high) ? Math.max(demand.high, high) : demand.high;
        return demand;
    }

    /** Points beyond the declared ends of the x axis are not seen, so they do not stretch the y axis. */
    private static void include(Panel panel, double[] x, double[] y, Demand across, Demand up) {
        Range seen = new Range(
                Double.isNaN(panel.x().low()) ? EVERYTHING.low() : panel.x().low(),
                Double.isNaN(panel.x().high()) ? EVERYTHING.high() : panel.x().high());
        across.points = across.points.with(extent(x, panel.x(), x, EVERYTHING));
        up.points = up.points.with(extent(y, panel.y(), x, seen));
    }

    private static Range extent(double[] values, Axis axis, double[] x, Range seen) {
        Summary summary = Summary.of(values);
        Summary places = x == values ? summary : Summary.of(x);
        double floor = axis.scale() == Axis.Scale.LOG ? 0 : Double.NEGATIVE_INFINITY;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int block = 0; block < summary.blocks(); block++) {
            if (summary.low(block) > floor && places.low(block) >= seen.low() && places.high(block) <= seen.high()) {
                low = Math.min(low, summary.low(block));
                high = Math.max(high, summary.high(block));
            } else if (summary.high(block) > floor
                    && places.high(block) >= seen.low()
                    && places.low(block) <= seen.high()) {
                for (int i = summary.start(block); i < summary.end(block); i++) {
                    if (values[i] > floor && Double.isFinite(values[i]) && x[i] >= seen.low() && x[i] <= seen.high()) {
                        low = Math.min(low, values[i]);
                        high = Math.max(high, values[i]);
                    }
                }
            }
        }
        return Range.EMPTY.with(Range.position(axis, low)).with(Range.position(axis, high));
    }
}
