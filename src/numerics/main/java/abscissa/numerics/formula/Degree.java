package abscissa.numerics.formula;

import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;

/** A bound on the degree of a tree that is written as a polynomial in its letters; infinite for any other. */
final class Degree {
    private Degree() {}

    static double of(Node node) {
        if (!node.hasLetters()) {
            return 0;
        }
        if (node instanceof Chain chain) {
            double degree = of(chain.first());
            for (Node.Link link : chain.links()) {
                double other = of(link.operand());
                if (link.operator() == Operator.OVER && other > 0) {
                    return Double.POSITIVE_INFINITY;
                }
                degree = chain.isSum() ? Math.max(degree, other) : degree + other;
            }
            return degree;
        }
        if (node instanceof Node.Power power) {
            long exponent = power.wholeExponent().orElse(-1);
            return exponent < 0 ? Double.POSITIVE_INFINITY : exponent == 0 ? 0 : exponent * of(power.base());
        }
        if (node instanceof Node.Negation negation) {
            return of(negation.operand());
        }
        return node instanceof Node.Letter ? 1 : Double.POSITIVE_INFINITY;
    }
}
