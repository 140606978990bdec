package abscissa.study.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.singular.FinitePart;
import abscissa.numerics.internal.singular.Pole;
import abscissa.numerics.internal.singular.PoleSum;
import abscissa.numerics.internal.singular.Remainder;
import abscissa.numerics.internal.singular.WeightParts;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The kernel of a principal value or a finite part. */
record PoleKernel(Pole pole) implements Kernel {
    private static final Memo<List<Object>, Numbers> CONSTANTS = new Memo<>(16);
    private static final Memo<List<Object>, Numbers> PARTS = new Memo<>(16);

    /** A condition from which on the naive sum is worth a remark. */
    private static final double TELLING_CONDITION = 100;

    @Override
    public Optional<String> objection(Measure measure) {
        return Pole.objection(measure);
    }

    @Override
    public Optional<String> objection(Method method) {
        return method.onPole().isPresent()
                ? Optional.empty()
                : Optional.of("Steepest descent needs the wave of log-cauchy to decay along its rays. Use subtract.");
    }

    @Override
    public Optional<String> objection(Family family) {
        return Optional.empty();
    }

    @Override
    public Optional<String> objectionToBounds() {
        return Optional.empty();
    }

    @Override
    public Result run(Request request) {
        PoleProblem problem = PoleProblem.of(request, pole);
        Measure measure = problem.measure().value();
        Precision<?> precision = request.precision();
        Progress progress = request.watcher();
        Method method = request.get(Options.METHOD).value();
        WeightParts source = WeightParts.of(measure, pole, progress);
        WeightParts parts =
                digits -> PARTS.get(List.of(problem.measure().identity(), pole, digits), () -> source.to(digits));
        Rule rule = problem.rule(precision, progress.part(0, 0.3));
        Function<Method, PoleSum> summing = chosen -> chosen.onPole()
                .orElseThrow()
                .prepare(problem.function(), measure, rule, precision)
                .sum(pole, parts, progress);
        PoleSum sum = summing.apply(method);
        Verdict verdict = Verdict.of(
                Complex.of(Verdict.only(sum.value())),
                List.of(problem.function(), problem.measure().identity(), pole),
                () -> Complex.of(Verdict.only(FinitePart.of(problem.function(), measure, pole, precision, progress))),
                precision);
        Result.Builder result = Result.builder();
        verdict.report(result, false, method.ink());
        reportRule(result, sum, precision);
        describeCondition(result, sum);
        if (request.isDouble() && method.hasRemainder() && !(sum.condition().get(0) < TELLING_CONDITION)) {
            Method other = method.equals(Method.NAIVE) ? Method.STABLE : Method.NAIVE;
            compare(
                    result,
                    other,
                    verdict.error(),
                    () -> verdict.on(
                            Complex.of(Verdict.only(summing.apply(other).value()))));
        }
        Optional<Remainder> remainder = Remainder.of(measure, rule).filter(found -> method.hasRemainder());
        reportConstant(result, remainder, problem, request);
        BoundsReport bounds = new BoundsReport(request, problem, remainder, verdict);
        bounds.addTo(result);
        if (!bounds.drawIn(result)) {
            new PoleFigure(request, problem, sum.rule(), verdict).addTo(result);
        }
        return result.headline(() -> tex(problem.function(), measure)).build();
    }

    private static void reportRule(Result.Builder result, PoleSum sum, Precision<?> precision) {
        Rule rule = sum.rule();
        Precision<BigReal> wide = Precision.ofDigits(precision.digits() + 4);
        Numbers nodes = Rounded.numbers(rule.nodes().toList(wide), precision);
        Numbers weights = Rounded.numbers(rule.weights().toList(wide), precision);
        Numbers orders = Numbers.of(rule.size(), rule::order);
        result.list("node", nodes)
                .list("order", orders)
                .list("weight", weights)
                .number("condition", Verdict.shown(Verdict.only(sum.condition()), precision))
                .table(Table.named(PoleFigure.TABLE)
                        .with("node", nodes)
                        .with("order", orders)
                        .with("weight", weights));
    }

    private static void describeCondition(Result.Builder result, PoleSum sum) {
        String exactness = sum.rule().degree().isPresent()
                ? "The rule is exact to degree " + sum.rule().degree().getAsInt() + ". "
                : "";
        result.note(exactness
                + (sum.condition().exists(0)
                        ? "Its terms are " + Verdict.inWords(Verdict.only(sum.condition()))
                                + " times as large as their sum."
                        : "Its terms cancel to within rounding."));
    }

    private static void compare(Result.Builder result, Method other, BigReal ownError, Supplier<Verdict> verdict) {
        String way = other.equals(Method.NAIVE)
                ? "Summed naively in doubles, the same weights "
                : "Summed with guard digits, the same weights ";
        try {
            BigReal error = verdict.get().error();
            if (error.max(ownError).isGreaterThan(error.min(ownError).times(2))) {
                result.note(way + "have the error " + Verdict.inWords(error) + ".", other.ink());
            }
        } catch (Refusal overflow) {
            result.note(way + "overflow.", other.ink());
        }
    }

    private void reportConstant(
            Result.Builder result, Optional<Remainder> remainder, PoleProblem problem, Request request) {
        Numbers constant = Numbers.of(Double.NaN);
        try {
            if (remainder.isPresent()) {
                constant = CONSTANTS.get(
                        List.of(problem.ruleKey(), request.precision()),
                        () -> remainder.get().constant(pole.order(), request.precision(), request.watcher()));
                result.note("For a smooth f, integral − sum = " + Verdict.inWords(Verdict.only(constant)) + " "
                        + Words.derivative(remainder.get().degree() + pole.order() + 1) + "(η) at some η.");
            }
        } catch (Refusal none) {
            result.note("There is no error constant. " + none.getMessage());
        }
        result.number("error-constant", Verdict.shown(Verdict.only(constant), request.precision()));
    }

    private String tex(Formula function, Measure measure) {
        String offset = offsetTex(pole.at());
        String power = pole.order() == 0
                ? offset
                : (pole.at().signum() == 0 ? offset : "\\left(" + offset + "\\right)") + "^{" + (pole.order() + 1)
                        + "}";
        return (pole.order() == 0 ? "\\mathrm{PV} " : "\\mathrm{f.p.} ")
                + MeasureDrawing.integralTex("\\frac{" + function.tex() + "}{" + power + "}", measure);
    }

    /** The TeX of x minus a number. */
    static String offsetTex(Exact at) {
        if (at.signum() == 0) {
            return "x";
        }
        return at.signum() > 0
                ? "x - " + at.formula().texAsFactor()
                : "x + " + at.negate().formula().texAsFactor();
    }
}
