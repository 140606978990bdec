package abscissa.study.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.oscillatory.OscillatoryIntegral;
import abscissa.study.catalogue.Scope;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Grid;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One frequency, or a range of them. {@code A..B:S} has the step S. {@code A..B} takes the whole numbers if they are few,
 * and otherwise 120 values, which are evenly spaced on a logarithmic axis if A is positive.
 */
record Frequencies(List<Exact> values, boolean isRange) {
    static final Type<Frequencies> ONE_OR_RANGE = new Type<>(Shape.Plain.NUMBER, Frequencies::read);

    /** A single number N stands for 1..N. */
    static final Type<Frequencies> RANGE = new Type<>(Shape.Plain.RANGE, (text, scope) -> {
        Frequencies typed = read(text, scope);
        return typed.isRange ? typed : read("1.." + text, scope);
    });

    private static final Pattern PARTS = Pattern.compile("(.+?)(?:\\.{2,3}|…)([^:]+)(?::(.+))?");
    private static final int USUAL_COUNT = 120;
    private static final int MOST = 10_000;

    Exact first() {
        return values.get(0);
    }

    /** The nearest multiples of a step, without 0 and without repeats. */
    Frequencies onMultiplesOf(Exact step) {
        List<Exact> multiples = values.stream()
                .map(omega -> Math.rint(omega.doubleValue() / step.doubleValue()))
                .map(count -> count == 0 ? 1 : count)
                .distinct()
                .map(count -> Exact.of(count).times(step))
                .toList();
        return new Frequencies(multiples, isRange);
    }

    double[] toArray() {
        return values.stream().mapToDouble(Exact::doubleValue).toArray();
    }

    private static Frequencies read(String text, Scope scope) {
        Matcher parts = PARTS.matcher(text.strip());
        if (!parts.matches()) {
            return new Frequencies(List.of(finite(text, scope)), false);
        }
        Exact first = finite(parts.group(1), scope);
        Exact last = finite(parts.group(2), scope);
        double from = first.doubleValue();
        double to = last.doubleValue();
        if (from > to) {
            throw new Refusal("The range " + text + " is empty: write the smaller end first.");
        }
        boolean few = to == from || to - from <= USUAL_COUNT && from == Math.rint(from) && to == Math.rint(to);
        if (parts.group(3) != null || few) {
            return stepped(first, to - from, parts.group(3) == null ? Exact.ONE : finite(parts.group(3), scope));
        }
        double[] grid =
                from > 0 ? Grid.even(Math.log(from), Math.log(to), USUAL_COUNT) : Grid.even(from, to, USUAL_COUNT);
        MathContext brief = new MathContext(5 + (int) Math.max(0, Math.log10(Math.abs(to) / (to - from))));
        List<Exact> values = new ArrayList<>(List.of(first));
        Arrays.stream(grid, 1, USUAL_COUNT - 1)
                .forEach(at -> values.add(Exact.of(new BigDecimal(from > 0 ? Math.exp(at) : at, brief))));
        values.add(last);
        return new Frequencies(values, true);
    }

    private static Frequencies stepped(Exact first, double length, Exact step) {
        if (step.signum() <= 0) {
            throw new Refusal("The step must be positive.");
        }
        double count = Math.floor(length / step.doubleValue() + 1e-9) + 1;
        if (count > MOST) {
            throw Refusal.pastLimit("The number of frequencies", (long) count, MOST);
        }
        return new Frequencies(
                IntStream.range(0, (int) count)
                        .mapToObj(k -> first.plus(Exact.of(k).times(step)))
                        .toList(),
                true);
    }

    private static Exact finite(String text, Scope scope) {
        Exact value = Types.NUMBER.read(text, scope);
        if (!(Math.abs(value.doubleValue()) <= OscillatoryIntegral.MOST_FREQUENCY)) {
            throw new Refusal(text.strip() + " is past the limit of 10^30.");
        }
        return value;
    }
}
