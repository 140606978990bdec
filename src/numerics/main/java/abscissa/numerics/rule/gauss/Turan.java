package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.Optional;

/**
 * Gauss-Turán rules (Gautschi and Milovanović 1997): f and its first 2s derivatives at each of n nodes, which are the
 * zeros of the s-orthogonal polynomial. The degree is 2(s + 1)n - 1. Accuracy, limits and the error constant are those
 * of {@link ChakalovPopoviciu}.
 */
public final class Turan implements Family {
    /** How the nodes are found. All give the same rule. */
    public enum Method {
        /** Along a path from the Gauss nodes. */
        CONTINUATION,
        /** By Newton's method on the recurrence coefficients of the implicit measure; n up to 30. */
        STIELTJES_NEWTON,
        /** From the moments of a measure that is symmetric about 0; (s + 1)n up to 150. */
        VINCENTI,
        /** In closed form, for the Chebyshev measure of the first kind. */
        KIS
    }

    private final int s;
    private final Method method;

    private Turan(int s, Method method) {
        this.s = Multiplicities.checked("s", s);
        this.method = method;
    }

    public static Turan family(int s) {
        return family(s, Method.CONTINUATION);
    }

    public static Turan family(int s, Method method) {
        return new Turan(s, method);
    }

    /** The rule with n nodes of multiplicity 2s + 1, in double precision. */
    public static Rule rule(Measure measure, int n, int s) {
        return family(s).rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    /** Half the order of the highest derivative. */
    public int s() {
        return s;
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        Multiplicities multiplicities = Multiplicities.uniform(n, s, 0, 0);
        if (method == Method.KIS) {
            return Working.run(precision, progress, new Kis(multiplicities));
        }
        return MultipleWeights.rule(measure, multiplicities, search(n), precision, progress);
    }

    private MultipleNodes.Search search(int n) {
        if (method == Method.STIELTJES_NEWTON) {
            Sizes.check("stieltjes-newton", n, 1, StieltjesNewton.MOST_NODES);
            return StieltjesNewton::nodes;
        }
        if (method == Method.VINCENTI) {
            if ((s + 1) * n > Vincenti.MOST_MOMENTS) {
                throw Refusal.pastLimit("(s + 1)n for the method vincenti", (s + 1L) * n, Vincenti.MOST_MOMENTS);
            }
            return Vincenti::nodes;
        }
        return MultipleNodes::followed;
    }

    @Override
    public Optional<String> objection(Measure measure) {
        if (method == Method.KIS && !Kis.suits(measure)) {
            return Optional.of("The method kis is for the measure chebyshev1 only: take the method continuation.");
        }
        if (method == Method.VINCENTI && !Vincenti.suits(measure)) {
            return Optional.of(
                    "The method vincenti needs a measure that is symmetric about 0: take the method continuation.");
        }
        return Optional.empty();
    }
}
