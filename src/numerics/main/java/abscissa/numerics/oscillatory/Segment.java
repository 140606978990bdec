package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.List;

/**
 * A finite interval, as the image of [-1, 1] under t to centre + half t.
 *
 * @param <T> the kind of real
 */
record Segment<T extends Real<T>>(T from, T to, T centre, T half) {
    static <T extends Real<T>> Segment<T> of(T from, T to) {
        return new Segment<>(from, to, from.plus(to).scalb(-1), to.minus(from).scalb(-1));
    }

    /** The image of t; that of an end is exact. */
    T at(T t) {
        if (t.magnitude() == 1 && t.abs().minus(1).isZero()) {
            return t.signum() < 0 ? from : to;
        }
        return centre.plus(half.times(t));
    }

    /** Equal parts, of which neighbours share their end exactly. */
    List<Segment<T>> split(int count) {
        List<Segment<T>> parts = new ArrayList<>();
        T start = from;
        for (int k = 1; k <= count; k++) {
            T end = at(half.arithmetic().of(2.0 * k - count).over(count));
            parts.add(of(start, end));
            start = end;
        }
        return parts;
    }

    /** The formula in x for t. */
    Formula variable() {
        return Phase.PLAIN.minus(Waves.literal(centre)).over(Waves.literal(half));
    }
}
