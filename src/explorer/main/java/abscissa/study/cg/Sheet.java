package abscissa.study.cg;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Collects the lists that have an entry for each iterate: each is a key of the result and a column of its table. */
final class Sheet {
    static final String TABLE = "Iterations";

    private final int steps;
    private final Result.Builder result = Result.builder();
    private final Map<String, Numbers> columns = new LinkedHashMap<>();

    Sheet(int steps) {
        this.steps = steps;
    }

    /** Entries for the iterates 0..steps, of which those from {@code available} on do not exist. */
    static Numbers padded(int steps, int available, IntFunction<Real<?>> entry) {
        List<Real<?>> entries = new ArrayList<>(steps + 1);
        for (int k = 0; k < Math.min(available, steps + 1); k++) {
            entries.add(entry.apply(k));
        }
        Real<?> missing = entries.isEmpty()
                ? Float64.of(Double.NaN)
                : entries.get(0).arithmetic().of(Double.NaN);
        entries.addAll(Collections.nCopies(steps + 1 - entries.size(), missing));
        return Numbers.of(entries);
    }

    Result.Builder result() {
        return result;
    }

    void column(String key, Numbers values) {
        columns.put(key, values);
        result.list(key, values);
    }

    void column(String key, int available, IntFunction<Real<?>> entry) {
        column(key, padded(steps, available, entry));
    }

    void column(String key, List<? extends Real<?>> values) {
        column(key, values.size(), values::get);
    }

    /** A column, for drawing. */
    double[] get(String key) {
        return columns.get(key).toArray();
    }

    Result.Builder finished() {
        return result.table(new Table(
                TABLE,
                columns.entrySet().stream()
                        .map(column -> new Table.Column(column.getKey(), column.getValue()))
                        .toList()));
    }
}
