package abscissa.benchmarks;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The largest errors of Gauss rules in units of the last place, ours beside SciPy's. The true rule comes by another
 * method than either: from the Jacobi matrix, at 40 digits.
 */
final class Accuracy {
    private static final Precision<BigReal> WIDE = Precision.ofDigits(40);
    private static final List<Integer> SIZES = List.of(40, 400);
    private static final int FRACTION_BITS = 52;

    private Accuracy() {}

    /** A measure, with the name and the parameters of SciPy's function for it, if there is one. */
    private record Case(String title, Measure measure, List<String> scipy) {}

    static void print() {
        System.out.println("| Measure | n | Nodes | Weights | SciPy's nodes | SciPy's weights |");
        System.out.println("|---|--:|--:|--:|--:|--:|");
        List<Case> cases = List.of(
                new Case("Legendre", Jacobi.legendre(), List.of("legendre")),
                jacobi(0.3, -0.4),
                jacobi(-0.999, -0.999),
                jacobi(-0.999, 50),
                jacobi(10_000, 9000),
                laguerre(0),
                laguerre(-0.999),
                laguerre(10_000),
                new Case("Hermite", Hermite.standard(), List.of("hermite")),
                new Case("Hermite(10000)", Hermite.of(10_000), List.of()));
        cases.parallelStream()
                .flatMap(one -> SIZES.stream().map(n -> line(one, n)))
                .forEachOrdered(System.out::println);
    }

    private static Case jacobi(double alpha, double beta) {
        return new Case(
                "Jacobi(" + Amount.rounded(alpha, 6) + ", " + Amount.rounded(beta, 6) + ")",
                Jacobi.of(exactly(alpha), exactly(beta)),
                List.of("jacobi", "" + alpha, "" + beta));
    }

    private static Case laguerre(double alpha) {
        return new Case(
                "Laguerre(" + Amount.rounded(alpha, 6) + ")",
                Laguerre.of(exactly(alpha)),
                List.of("genlaguerre", "" + alpha));
    }

    /** The very double that SciPy gets, and not the decimal that it stands for. */
    private static Exact exactly(double value) {
        return Exact.of(new BigDecimal(value));
    }

    private static String line(Case one, int n) {
        Rule truth = Gauss.family(Gauss.Method.GOLUB_WELSCH).rule(one.measure(), n, WIDE, Progress.NONE);
        Rule ours = Gauss.rule(one.measure(), n);
        return "| " + one.title() + " | " + n + " | " + ulps(ours.nodes(), truth.nodes(), true) + " | "
                + ulps(ours.weights(), truth.weights(), true) + " | " + scipy(one, truth) + " |";
    }

    private static String scipy(Case one, Rule truth) {
        if (one.scipy().isEmpty()) {
            return "no such rule | ";
        }
        int n = truth.size();
        List<String> task = new ArrayList<>(List.of("rule", one.scipy().get(0), "" + n));
        task.addAll(one.scipy().subList(1, one.scipy().size()));
        try {
            double[] found = Stream.of(
                            Peers.python("SciPy", task.toArray(String[]::new)).split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return ulps(Numbers.of(Arrays.copyOf(found, n)), truth.nodes(), false) + " | "
                    + ulps(Numbers.of(Arrays.copyOfRange(found, n, 2 * n)), truth.weights(), false);
        } catch (Missing missing) {
            return "skipped: " + missing.getMessage() + " | ";
        }
    }

    /** SciPy's numbers have no exponent of their own, so those below the range of a double are not held against it. */
    private static String ulps(Numbers found, Numbers truth, boolean howeverTiny) {
        double worst = 0;
        for (int index = 0; index < truth.size(); index++) {
            if (!found.exists(index)) {
                return "not finite";
            }
            int exponent = (int) Math.floor(truth.log10Abs(index) / Math.log10(2));
            if (howeverTiny || exponent >= Double.MIN_EXPONENT) {
                BigReal error = found.get(index, WIDE).minus(truth.get(index, WIDE));
                worst = Math.max(worst, error.scalb(FRACTION_BITS - exponent).magnitude());
            }
        }
        return worst < 1e6 ? Amount.rounded(worst, 2) : String.format(Locale.ROOT, "%.1e", worst);
    }
}
