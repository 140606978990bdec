package abscissa.numerics.fredholm;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Evaluates a formula of an equation at points. Where it has no value its limit stands in, as for sin(x - y)/(x - y).
 *
 * @param role what the formula is, for a refusal
 */
record Sampler(Formula formula, String role) {
    <T extends Real<T>> Numbers at(List<String> names, List<Numbers> points, Precision<T> precision) {
        return Numbers.of(IntStream.range(0, points.get(0).size())
                .mapToObj(point -> at(place(names, points, point, precision), precision))
                .toList());
    }

    static <T extends Real<T>> Map<String, T> place(
            List<String> names, List<Numbers> points, int point, Precision<T> precision) {
        Map<String, T> place = new LinkedHashMap<>();
        for (int variable = 0; variable < names.size(); variable++) {
            place.put(names.get(variable), points.get(variable).get(point, precision));
        }
        return place;
    }

    <T extends Real<T>> T at(Map<String, T> place, Precision<T> precision) {
        T value = formula.evaluate(precision, place);
        if (value.isFinite()) {
            return value;
        }
        for (String moving : place.keySet()) {
            Formula section = formula;
            for (String other : place.keySet()) {
                section = other.equals(moving)
                        ? section
                        : section.with(other, Formula.of(place.get(other).toBigDecimal()));
            }
            Optional<T> limit = section.limit(moving, place.get(moving)).filter(T::isFinite);
            if (limit.isPresent()) {
                return limit.get();
            }
        }
        String where = place.entrySet().stream()
                .map(entry -> String.format(
                        Locale.ROOT,
                        "%s = %.6g",
                        entry.getKey(),
                        entry.getValue().doubleValue()))
                .collect(Collectors.joining(", "));
        String advice =
                role.equals("kernel") ? " A singular kernel needs product integration, not Nyström's method." : "";
        throw new Refusal("The " + role + " is not finite at " + where + "." + advice).about(role);
    }

    /** The values in doubles along some variables, with the others held at one point; they may not be finite. */
    double[] along(Map<String, double[]> moving, Map<String, Float64> held) {
        Formula section = formula;
        for (Map.Entry<String, Float64> entry : held.entrySet()) {
            section = section.with(entry.getKey(), Formula.of(entry.getValue().doubleValue()));
        }
        return section.evaluate(moving);
    }

    /** The same, with limits in the gaps. */
    double[] finiteAlong(Map<String, double[]> moving, Map<String, Float64> held) {
        double[] values = along(moving, held);
        for (int point = 0; point < values.length; point++) {
            if (!Double.isFinite(values[point])) {
                Map<String, Float64> place = new LinkedHashMap<>();
                for (Map.Entry<String, double[]> entry : moving.entrySet()) {
                    place.put(entry.getKey(), Float64.of(entry.getValue()[point]));
                }
                place.putAll(held);
                values[point] = at(place, Precision.DOUBLE).doubleValue();
            }
        }
        return values;
    }

    static Map<String, double[]> arrays(List<String> names, List<Numbers> points) {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        for (int variable = 0; variable < names.size(); variable++) {
            arrays.put(names.get(variable), points.get(variable).toArray());
        }
        return arrays;
    }
}
