package abscissa.study.catalogue;

import java.util.stream.IntStream;

/** The whole numbers from {@code first} up to {@code last}, {@code step} apart. */
public record Span(int first, int last, int step) {
    public int count() {
        return (int) (((long) last - first) / step + 1);
    }

    public int[] values() {
        return IntStream.range(0, count()).map(index -> first + index * step).toArray();
    }

    @Override
    public String toString() {
        return first + ".." + last + (step == 1 ? "" : ":" + step);
    }
}
