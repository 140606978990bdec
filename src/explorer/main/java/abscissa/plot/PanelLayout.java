package abscissa.plot;

import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A painted panel.
 *
 * @param area the rectangle inside its axes
 * @param layers those that were painted, which leaves out the hidden ones
 */
public record PanelLayout(Panel panel, Box area, AxisMap x, AxisMap y, List<Layer> layers) {
    public PanelLayout {
        layers = List.copyOf(layers);
    }

    /** The visible point nearest to a pixel, within a radius. Whole blocks of a long trace are passed over unread. */
    public Optional<Hit> nearest(double atX, double atY, double radius) {
        Hit best = null;
        double reach = radius;
        for (Layer layer : layers) {
            if (layer instanceof Trace trace) {
                Optional<Hit> hit = nearest(trace, atX, atY, reach);
                if (hit.isPresent()) {
                    best = hit.get();
                    reach = best.distance();
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The point of one trace nearest to a pixel, within a radius. */
    public Optional<Hit> nearest(Trace trace, double atX, double atY, double radius) {
        Summary across = Summary.of(trace.x());
        Summary down = Summary.of(trace.y());
        Box visible = area.grown(0.5);
        Hit best = null;
        double reach = radius;
        for (int block = 0; block < across.blocks(); block++) {
            if (!(bounds(across, down, block).distance(atX, atY) <= reach)) {
                continue;
            }
            for (int i = across.start(block); i < across.end(block); i++) {
                double pointX = x.toPixel(trace.x()[i]);
                double pointY = y.toPixel(trace.y()[i]);
                double distance = Math.sqrt((pointX - atX) * (pointX - atX) + (pointY - atY) * (pointY - atY));
                if (distance <= reach && visible.contains(pointX, pointY)) {
                    reach = distance;
                    best = new Hit(trace, i, pointX, pointY, distance);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The value of the topmost field in the cell under a pixel. */
    public OptionalDouble fieldAt(double atX, double atY) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            if (layers.get(i) instanceof Layer.Field field) {
                double column = new Lattice(field.x(), x).index(atX);
                double row = new Lattice(field.y(), y).index(atY);
                if (!Double.isNaN(column + row)) {
                    double value = field.values()[(int) Math.round(row)][(int) Math.round(column)];
                    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
                }
            }
        }
        return OptionalDouble.empty();
    }

    /** The pixels that hold every point of a block. */
    Box bounds(Summary across, Summary down, int block) {
        return Box.between(
                x.toEdge(across.low(block)), y.toEdge(down.low(block)),
                x.toEdge(across.high(block)), y.toEdge(down.high(block)));
    }

    AxisMap map(Layer.Along along) {
        return along == Layer.Along.X ? x : y;
    }

    PanelLayout scaled(double factor) {
        return new PanelLayout(panel, area.scaled(factor), x.scaled(factor), y.scaled(factor), layers);
    }
}
