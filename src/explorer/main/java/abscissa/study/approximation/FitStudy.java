package abscissa.study.approximation;

import abscissa.numerics.approximation.Fit;
import abscissa.numerics.approximation.LeastSquares;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.Interval;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Terms;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Polynomial least squares, for a formula or for data. */
public final class FitStudy implements Study {
    private static final View VIEW =
            new View("fit", "Least squares", "The nearest polynomial in a measure's norm.", Workspace.APPLICATIONS, 40);

    private static final Parameter<Terms> TARGET = Parameter.of(
                    "f",
                    "Function f(x)",
                    Types.listOrFormulaIn("x"),
                    "A formula in x, or a list of data in the order of a discrete measure's points.")
            .required("1/(1+16x^2)")
            .asArgument()
            .offering("Runge", "1/(1+16x^2)")
            .offering("A kink", "abs(x-0.1)")
            .offering("A jump", "sign(x)")
            .offering("Smooth", "log(2-x)");
    private static final Parameter<Integer> DEGREE = Parameter.of(
                    "degree", "Degree", Types.whole(0, LeastSquares.MOST_DEGREE), "The polynomial's highest degree.")
            .required("10")
            .sliding(0, 40);
    static final Parameter<List<Exact>> THROUGH = Parameter.of(
                    "through",
                    "Through",
                    Types.listOf(Types.NUMBER),
                    "Points at which the fit must be exact; each repeat matches one more derivative.")
            .byDefault("[]")
            .sliding(-1, 1);

    /** A residual this many digits below the function's norm has fewer than 16 digits left in double-double. */
    private static final int SPARE_DIGITS = 13;

    private static final int NOISY_DIGITS = 4;
    private static final int MORE_DIGITS = 60;
    /** Near a singular point even those digits of x leave out a share of the norm. */
    private static final int SINGULAR_AGREEMENT = 20;

    @Override
    public String name() {
        return "fit";
    }

    @Override
    public String help() {
        return "The polynomial of least squares for a function or data, in any measure or Sobolev product.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TARGET, Measures.OPTION, DEGREE, THROUGH, Comparison.AT, Comparison.ERROR_ON, Comparison.GRID);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name())
                .with("f", "1/(1+16x^2)")
                .with("measure", "equispaced(25)")
                .with("degree", "10")
                .with("through", "[0]");
    }

    @Override
    public Result run(Request request) {
        LeastSquares problem =
                new LeastSquares(request.get(Measures.OPTION).value(), request.get(DEGREE), request.get(THROUGH));
        if (!request.isDouble()) {
            return report(request, problem, solve(request, problem, request.precision()));
        }
        // Near the full degree of a point set, the values between the points lose about a digit for each degree.
        boolean crowded = problem.parts().stream()
                .allMatch(
                        part -> part.pointCount().orElse(Integer.MAX_VALUE) < problem.degree() * problem.degree() / 30);
        Precision<BigReal> more = Precision.ofDigits(MORE_DIGITS + (crowded ? problem.degree() : 0));
        Optional<Formula> function = formulaOf(request);
        if (function.isPresent() && problem.outgrowsDoubleDouble(function.get(), request.watcher())) {
            return report(request, problem, problem.fit(function.get(), more, SINGULAR_AGREEMENT, request.watcher()));
        }
        if (!crowded) {
            Fit<DoubleDouble> fit = solve(request, problem, Precision.DOUBLE_DOUBLE);
            double depth = fit.norm().log10Abs() - fit.residual().log10Abs();
            if (!(depth > SPARE_DIGITS) || isExact(request, problem)) {
                return report(request, problem, fit);
            }
        }
        return report(request, problem, solve(request, problem, more));
    }

    /** Whether the function is a polynomial that the fit reproduces, so that more digits would only find 0 again. */
    private static boolean isExact(Request request, LeastSquares problem) {
        return formulaOf(request)
                .map(formula -> formula.degree().orElse(Integer.MAX_VALUE) <= problem.degree())
                .orElse(false);
    }

    private static Optional<Formula> formulaOf(Request request) {
        return request.get(TARGET) instanceof Terms.General general ? Optional.of(general.term()) : Optional.empty();
    }

    private static List<Exact> dataOf(Request request) {
        return request.get(TARGET) instanceof Terms.Listed listed
                ? listed.values().stream().map(Exact::of).toList()
                : List.of();
    }

    private static <T extends Real<T>> Fit<T> solve(Request request, LeastSquares problem, Precision<T> precision) {
        return formulaOf(request)
                .map(formula -> problem.fit(formula, precision, request.watcher()))
                .orElseGet(() -> problem.fit(dataOf(request), precision, request.watcher()));
    }

    private static <T extends Real<T>> Result report(Request request, LeastSquares problem, Fit<T> fit) {
        Precision<T> working = fit.norm().arithmetic();
        Precision<?> asked = request.precision();
        // With digits asked for, the repeated runs tell rounding from small values.
        double noise =
                request.isDouble() ? fit.norm().doubleValue() * Math.pow(10, NOISY_DIGITS - working.digits()) : 0;
        UnaryOperator<T> cleaned = value -> value.magnitude() < noise ? working.zero() : value;
        Numbers coefficients = Rounded.numbers(fit.coefficients(noise, request.watcher()), asked);
        T residual = cleaned.apply(fit.residual());
        int order = Math.max(2, problem.parts().size() - 1);
        Optional<Formula> function = formulaOf(request);
        Optional<Interval> range = request.find(Comparison.ERROR_ON)
                .or(() -> problem.measure().hull().filter(Interval::isBounded));
        List<T> errors = Collections.nCopies(order + 1, working.of(Double.NaN));
        if (isExact(request, problem) && range.isPresent()) {
            errors = Collections.nCopies(order + 1, working.zero());
        } else if (function.isPresent() && range.isPresent()) {
            T from = range.get().from().in(working);
            T to = range.get().to().in(working);
            errors =
                    fit.largestErrors(function.get(), from, to, request.get(Comparison.GRID), order, request.watcher());
        }
        Numbers largest = Rounded.numbers(errors.stream().map(cleaned).toList(), asked);
        Result.Builder result = Result.builder().list("coefficient", coefficients);
        Comparison.reportValues(result, fit, working, request);
        result.number("residual", Rounded.numbers(List.of(residual), asked))
                .list("max-error", largest)
                .table(Table.named("Coefficients")
                        .with("k", Numbers.of(coefficients.size(), k -> k))
                        .with("coefficient", coefficients))
                .table(Table.named("Largest errors")
                        .with("derivative", Numbers.of(order + 1, k -> k))
                        .with("max-error", largest))
                .note((residual.isZero()
                                ? "The residual vanishes to " + working.digits() + " working digits"
                                : "The residual is " + Words.number(residual.doubleValue()))
                        + (largest.exists(0)
                                ? "; the largest error on the grid is " + Words.number(largest.get(0))
                                : "")
                        + ".");
        return result.headline(() ->
                        "\\min_{p} \\left\\| " + function.map(Formula::tex).orElse("f(x)")
                                + " - p(x) \\right\\|, \\qquad p = \\sum_{k=0}^{" + problem.degree() + "} c_k\\,\\pi_k")
                .figure(() -> new FitFigure<>(problem, fit, function, dataOf(request), range).figure(request.watcher()))
                .build();
    }
}
