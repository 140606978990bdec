package abscissa.study.polynomial;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The recurrence coefficients of a measure, by any method; and the measure itself. */
public final class RecurrenceStudy implements Study {
    private static final View COEFFICIENTS =
            new View("coefficients", "Recurrence", "The coefficients α and β against k.", Workspace.POLYNOMIALS, 30);
    private static final View MEASURE = new View(
            "measure", "Measure", "The weight function and the point masses, to drag.", Workspace.POLYNOMIALS, 10);
    private static final View MATRICES = new View(
            "matrices",
            "Matrices",
            "The Jacobi matrix, and Gram matrices before and after.",
            Workspace.POLYNOMIALS,
            40);
    private static final View STABILITY = new View(
            "stability",
            "Stability",
            "The error of β against k for moments, Stieltjes and Lanczos.",
            Workspace.POLYNOMIALS,
            35);

    private static final Parameter<Chosen<RecurrenceMethod>> METHOD = Parameter.of(
                    "method", "Method", Types.specOf(RecurrenceMethods.KIND), "How the coefficients are computed.")
            .byDefault("auto")
            .onlyIn(COEFFICIENTS.name());
    private static final Parameter<Integer> WORKING_DIGITS = Parameter.of(
                    "working-digits",
                    "Working digits",
                    Types.whole(16, 200),
                    "The precision that the compared methods run in: 16 is double, and up to 31 double-double.")
            .byDefault("16")
            .sliding(16, 80)
            .onlyIn(STABILITY.name());

    @Override
    public String name() {
        return "recurrence";
    }

    @Override
    public String help() {
        return "The coefficients of the three-term recurrence of a measure's orthogonal polynomials.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, PolynomialsStudy.DEGREE, METHOD, WORKING_DIGITS);
    }

    @Override
    public List<View> views() {
        return List.of(COEFFICIENTS, MEASURE, MATRICES, STABILITY);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name()).with(Setup.VIEW, view.name());
        if (view.equals(COEFFICIENTS)) {
            return setup.with("measure", "weight(exp(2*x)*abs(x-1/3), -1, 1)").with("n", "30");
        }
        if (view.equals(MEASURE)) {
            return setup.with("measure", "sum([jacobi(1, 1/2), discrete(x=[-0.4, 1.5], w=[0.5, 0.3])])")
                    .with("n", "10");
        }
        return view.equals(MATRICES)
                ? setup.with("measure", "laguerre").with("n", "12")
                : setup.with("measure", "equispaced(80)").with("n", "80");
    }

    @Override
    public Result run(Request request) {
        Measure measure = request.get(Measures.OPTION).value();
        int asked = request.get(PolynomialsStudy.DEGREE);
        // A measure can be looked at however few points it has.
        int count = request.view().equals(MEASURE)
                ? Math.min(asked, measure.pointCount().orElse(asked))
                : asked;
        Result.Builder result = Result.builder();
        RecurrenceMethod method = request.get(METHOD).value();
        if (measure instanceof Sobolev product) {
            Hessenberg<?> recurrence = method.findLong(product, count, request.precision(), request.watcher());
            reportLong(result, recurrence, request.precision());
            result.figure(() -> RecurrenceFigure.ofLong(recurrence));
        } else {
            Coefficients found = method.find(measure, count, request.precision(), request.watcher());
            report(result, found, method instanceof ClassicMethods.Automatic);
            result.figure(() -> RecurrenceFigure.of(found, measure));
        }
        if (request.view().equals(MEASURE)) {
            MeasureFigure.addTo(result, request, count);
        } else if (request.view().equals(MATRICES)) {
            MatricesFigure.addTo(result, measure, count, request.watcher());
        } else if (request.view().equals(STABILITY)) {
            Stability.of(measure, count, request.get(WORKING_DIGITS), request.watcher())
                    .addTo(result);
        }
        return result.build();
    }

    private static void report(Result.Builder result, Coefficients found, boolean trusted) {
        Numbers beta = found.beta();
        result.list("alpha", found.alpha()).list("beta", beta);
        Table table = Table.named(RecurrenceFigure.TABLE)
                .with("k", Numbers.of(beta.size(), k -> k))
                .with("alpha", found.alpha())
                .with("beta", beta);
        if (found.imaginary().isPresent()) {
            Coefficients imaginary = found.imaginary().get();
            result.list("alpha_im", imaginary.alpha()).list("beta_im", imaginary.beta());
            table = table.with("alpha_im", imaginary.alpha()).with("beta_im", imaginary.beta());
        }
        result.table(table).headline(() -> "\\pi_{k+1}(x) = (x - \\alpha_k)\\,\\pi_k(x) - \\beta_k\\,\\pi_{k-1}(x)");
        if (!found.tableau().isEmpty()) {
            result.list("moment", found.tableau().get(0));
        }
        if (!beta.exists(0)) {
            result.warning("The mass β₀ is too large for a double: ask for digits, or take the normalised measure.");
        }
        if (!trusted && found.imaginary().isEmpty()) {
            result.note("This method runs in the working precision, so its rounding errors show; the view Stability"
                    + " measures them.");
            IntStream.range(1, beta.size())
                    .filter(k -> !beta.exists(k) || beta.signum(k) <= 0)
                    .findFirst()
                    .ifPresent(k -> result.warning(
                            "β is not positive at k = " + k + ": rounding has used up all the digits by then."));
        }
    }

    private static void reportLong(Result.Builder result, Hessenberg<?> recurrence, Precision<?> precision) {
        Hessenberg<BigReal> wide = recurrence.in(Precision.ofDigits(precision.digits() + 8));
        List<List<BigReal>> rows = IntStream.range(0, wide.size())
                .mapToObj(wide::monicCoefficients)
                .toList();
        Numbers norms = Rounded.numbers(wide.norms(), precision);
        result.lists(
                        "coefficient",
                        rows.stream()
                                .map(row -> Rounded.numbers(row, precision))
                                .toList())
                .list("norm", norms);
        Table table = Table.named("Polynomials")
                .with("k", Numbers.of(rows.size(), k -> k))
                .with("norm", norms);
        List<int[]> places = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            for (int j = 0; j <= k; j++) {
                places.add(new int[] {k, j});
            }
        }
        List<BigReal> entries = rows.stream().flatMap(List::stream).toList();
        result.table(Table.named(RecurrenceFigure.TABLE)
                        .with("k", Numbers.of(places.size(), row -> places.get(row)[0]))
                        .with("j", Numbers.of(places.size(), row -> places.get(row)[1]))
                        .with("coefficient", Rounded.numbers(entries, precision)))
                .table(table)
                .note("With derivatives in the inner product, each polynomial needs all those before it.")
                .headline(() -> "\\pi_{k+1}(x) = x\\,\\pi_k(x) - \\sum_{j=0}^{k} \\beta_j^k\\,\\pi_{k-j}(x)");
    }
}
