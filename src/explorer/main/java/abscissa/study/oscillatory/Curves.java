package abscissa.study.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The attempts of each method along a sweep, as far as it has come. */
record Curves(List<Chosen<Sized>> methods, List<List<Attempt>> attempts) {
    static final String TABLE = "Errors";

    static Curves of(Request request) {
        List<Chosen<Sized>> methods = request.all(OscillatoryStudy.METHODS);
        return new Curves(
                methods,
                methods.stream().<List<Attempt>>map(method -> new ArrayList<>()).toList());
    }

    /** A copy that the sweep will not change. */
    Curves soFar() {
        return new Curves(methods, attempts.stream().map(List::copyOf).toList());
    }

    void advance(Function<Chosen<Sized>, Attempt> attempt) {
        IntStream.range(0, methods.size())
                .forEach(position -> attempts.get(position).add(attempt.apply(methods.get(position))));
    }

    List<Attempt> all() {
        return attempts.stream().flatMap(List::stream).toList();
    }

    String label(int position) {
        return Chosen.labelAmong(methods, position);
    }

    /** The decimal logarithms of a method's errors, of which none is below the floor at its place. */
    double[] logErrors(int position, double[] logFloor) {
        return IntStream.range(0, logFloor.length)
                .mapToDouble(index ->
                        Math.max(attempts.get(position).get(index).error().log10Abs(), logFloor[index]))
                .toArray();
    }

    /** Gives the result its keys, its table and a warning for each method with gaps. */
    void report(Result.Builder result, String key, Numbers along, Precision<?> precision, Precision<?> ofErrors) {
        Function<Function<Attempt, Real<?>>, List<Numbers>> rounded = part -> attempts.stream()
                .map(column ->
                        Rounded.numbers(column.stream().<Real<?>>map(part).toList(), ofErrors))
                .toList();
        List<Numbers> errors = rounded.apply(Attempt::error);
        result.list(key, along)
                .lists("error", errors)
                .lists("relative-error", rounded.apply(Attempt::relativeError))
                .lists(
                        "value",
                        attempts.stream()
                                .map(column -> Attempt.values(column, true, precision))
                                .toList())
                .lists(
                        "value_im",
                        attempts.stream()
                                .map(column -> Attempt.values(column, false, precision))
                                .toList())
                .lists(
                        "evaluations",
                        attempts.stream().map(Attempt::evaluations).toList());
        Table table = Table.named(TABLE).with(key, along);
        for (int position = 0; position < methods.size(); position++) {
            table = table.with(label(position), errors.get(position));
            List<Refusal> gaps = attempts.get(position).stream()
                    .flatMap(attempt -> attempt.refusal().stream())
                    .toList();
            if (!gaps.isEmpty()) {
                String extent = gaps.size() == along.size() ? ": " : " has " + Words.count(gaps.size(), "gap") + ". ";
                result.warning(label(position) + extent + gaps.get(0).getMessage());
            }
        }
        result.table(table);
    }
}
