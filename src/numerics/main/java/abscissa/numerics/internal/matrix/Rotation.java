package abscissa.numerics.internal.matrix;

import abscissa.numerics.arithmetic.Real;

/** The plane rotation that turns a pair (a, b) into (length, 0). */
record Rotation<T extends Real<T>>(T cosine, T sine, T length) {
    static <T extends Real<T>> Rotation<T> of(T first, T second) {
        T scale = first.abs().plus(second.abs());
        if (scale.isZero()) {
            return new Rotation<>(scale.arithmetic().one(), scale, scale);
        }
        T length = first.over(scale)
                .square()
                .plus(second.over(scale).square())
                .sqrt()
                .times(scale);
        return new Rotation<>(first.over(length), second.over(length), length);
    }

    /** The first entry of another pair after the rotation. */
    T first(T first, T second) {
        return cosine.times(first).plus(sine.times(second));
    }

    T second(T first, T second) {
        return cosine.times(second).minus(sine.times(first));
    }

    void apply(RealVector<T> first, RealVector<T> second) {
        first.rotate(second, cosine, sine.negate());
    }
}
