package abscissa.numerics.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.internal.special.Special;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Levin's collocation (1982): a slowly varying V with V′ + iωg′V = f at the nodes makes V exp(iωg) an antiderivative.
 * Multiple nodes and the asymptotic basis are Olver's (2006); the system for a Bessel oscillator is from Levin (1996)
 * and Xiang (2007). The cost does not depend on ω.
 */
public final class Levin extends OscillatoryMethod {
    /** The functions that V is made of. */
    public enum Basis {
        POLYNOMIAL,
        /** 1, and the terms of the asymptotic expansion; each raises the order by one. */
        ASYMPTOTIC
    }

    private final Nodes nodes;
    private final Basis basis;

    private Levin(Nodes nodes, Basis basis) {
        super(Takes.PHASE, Takes.BESSEL);
        this.nodes = nodes;
        this.basis = basis;
    }

    /** Polynomials on n Chebyshev points. */
    public static Levin of(int n) {
        return on(Nodes.of(ClenshawCurtis.family(), n), Basis.POLYNOMIAL);
    }

    public static Levin on(Nodes nodes, Basis basis) {
        return new Levin(nodes, basis);
    }

    @Override
    Optional<String> ownMisfit(OscillatoryIntegral integral) {
        if (integral.besselOrder().isPresent() && integral.interval().from().signum() <= 0) {
            return Optional.of("With a Bessel oscillator this method needs an interval that starts at some a > 0");
        }
        if (integral.besselOrder().isPresent() && basis == Basis.ASYMPTOTIC) {
            return Optional.of("With a Bessel oscillator the basis must be polynomial");
        }
        return nodes.misfit(integral);
    }

    @Override
    int lostDigits(OscillatoryIntegral integral) {
        return nodes.lostDigits(integral.interval()) + (basis == Basis.ASYMPTOTIC ? 3 * nodes.conditions() : 0);
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        List<Nodes.Node<T>> points = nodes.in(work);
        boolean bessel = work.integral.besselOrder().isPresent();
        int atEnds = Nodes.atEnds(points);
        if (basis == Basis.POLYNOMIAL || atEnds > 0) {
            work.hasOrder(atEnds + (bessel ? 1.5 : basis == Basis.POLYNOMIAL ? 1 : Nodes.total(points)));
        }
        Complex<T> sum = work.zero();
        List<Segment<T>> panels = work.range.split(nodes.panels());
        for (int index = 0; index < panels.size(); index++) {
            work.progress.report((double) index / panels.size());
            Segment<T> panel = panels.get(index);
            sum = sum.plus(
                    (bessel ? withBessel(panel, points, work) : withWave(panel, points, work)).times(panel.half()));
        }
        return sum;
    }

    private <T extends Real<T>> Complex<T> withWave(Segment<T> panel, List<Nodes.Node<T>> points, Work<T> work) {
        int size = Nodes.total(points);
        List<List<Complex<T>>> rows = new ArrayList<>();
        for (Nodes.Node<T> node : points) {
            int order = node.multiplicity() - 1;
            Series<Complex<T>> rate =
                    work.slopeSeries(panel, node.t(), order).times(Series.constant(Waves.imaginary(work.omega), order));
            Stream<Series<Complex<T>>> columns = functions(panel, node.t(), size, order + 1, work).stream()
                    .map(function -> Waves.slope(function).plus(rate.times(function)));
            addRows(rows, Stream.concat(columns, Stream.of(work.amplitudeSeries(panel, node.t(), order))), order);
        }
        List<Complex<T>> coefficients = solved(rows, work);
        Complex<T> sum = work.zero();
        for (int side = -1; side <= 1; side += 2) {
            T end = work.precision.of(side);
            sum = sum.plus(valueOf(coefficients, panel, end, work)
                    .times(work.wave(panel.at(end)))
                    .times(side));
        }
        return sum;
    }

    /** Collocates U′ + (ν-1)U/x + ωV = 0 and V′ - ωU - νV/x = f; U J(ν-1) + V J(ν) is then an antiderivative. */
    private <T extends Real<T>> Complex<T> withBessel(Segment<T> panel, List<Nodes.Node<T>> points, Work<T> work) {
        int size = Nodes.total(points);
        T nu = work.integral.besselOrder().orElseThrow().in(work.precision);
        List<List<Complex<T>>> rows = new ArrayList<>();
        for (Nodes.Node<T> node : points) {
            int order = node.multiplicity() - 1;
            List<Series<Complex<T>>> functions = functions(panel, node.t(), size, order + 1, work);
            Series<Complex<T>> inverse = Series.variable(
                            Complex.of(panel.at(node.t()).over(panel.half())), order + 1)
                    .reciprocal();
            Series<Complex<T>> pull = inverse.times(Series.constant(Complex.of(nu), order + 1));
            Series<Complex<T>> rate = Series.constant(Complex.of(work.omega.times(panel.half())), order);
            List<Series<Complex<T>>> first = new ArrayList<>();
            List<Series<Complex<T>>> second = new ArrayList<>();
            functions.forEach(
                    u -> first.add(Waves.slope(u).plus(pull.minus(inverse).times(u))));
            functions.forEach(v -> first.add(rate.times(v)));
            first.add(Series.constant(work.zero(), order));
            functions.forEach(u -> second.add(rate.times(u).negate()));
            functions.forEach(v -> second.add(Waves.slope(v).minus(pull.times(v))));
            second.add(work.amplitudeSeries(panel, node.t(), order));
            addRows(rows, first.stream(), order);
            addRows(rows, second.stream(), order);
        }
        List<Complex<T>> coefficients = solved(rows, work);
        Complex<T> sum = work.zero();
        for (int side = -1; side <= 1; side += 2) {
            T end = work.precision.of(side);
            T argument = panel.at(end).times(work.omega);
            Complex<T> lower = valueOf(coefficients.subList(0, size), panel, end, work)
                    .times(Special.besselJ(nu.minus(1), argument));
            Complex<T> own = valueOf(coefficients.subList(size, 2 * size), panel, end, work)
                    .times(Special.besselJ(nu, argument));
            sum = sum.plus(lower.plus(own).times(side));
        }
        return sum;
    }

    /** The series of the basis functions at t. */
    private <T extends Real<T>> List<Series<Complex<T>>> functions(
            Segment<T> panel, T t, int count, int order, Work<T> work) {
        work.progress.check();
        if (basis == Basis.POLYNOMIAL) {
            return Waves.legendre(Series.variable(Complex.of(t), order), count);
        }
        List<Series<Complex<T>>> functions =
                new ArrayList<>(List.of(Series.constant(work.zero().plus(1), order)));
        functions.addAll(Asymptotic.quotients(panel, t, count - 1, order, work));
        return functions;
    }

    private <T extends Real<T>> Complex<T> valueOf(List<Complex<T>> coefficients, Segment<T> panel, T t, Work<T> work) {
        return Waves.dot(
                coefficients,
                functions(panel, t, coefficients.size(), 0, work).stream()
                        .map(function -> function.coefficient(0))
                        .toList());
    }

    private static <T extends Real<T>> void addRows(
            List<List<Complex<T>>> rows, Stream<Series<Complex<T>>> columns, int order) {
        List<Series<Complex<T>>> all = columns.toList();
        IntStream.rangeClosed(0, order)
                .forEach(k -> rows.add(new ArrayList<>(
                        all.stream().map(column -> column.coefficient(k)).toList())));
    }

    private <T extends Real<T>> List<Complex<T>> solved(List<List<Complex<T>>> rows, Work<T> work) {
        if (basis == Basis.POLYNOMIAL) {
            return new Elimination<>(rows, work.precision.digits() - 1, work.progress).solution();
        }
        List<T> scales = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            int column = k;
            T largest = rows.stream()
                    .map(row -> row.get(column).modulus())
                    .reduce(T::max)
                    .orElseThrow();
            scales.add(largest.isZero() ? largest : largest.reciprocal());
            rows.forEach(row -> row.set(column, row.get(column).times(scales.get(column))));
        }
        Elimination<T> elimination = new Elimination<>(rows, work.precision.digits() - 6, work.progress);
        if (elimination.isSingular()) {
            throw new Refusal(
                            "The functions of the asymptotic basis are linearly dependent for this f and g. Take levin with"
                                    + " basis=polynomial.")
                    .about("method");
        }
        List<Complex<T>> solution = elimination.solution();
        return IntStream.range(0, rows.size())
                .mapToObj(k -> solution.get(k).times(scales.get(k)))
                .toList();
    }
}
