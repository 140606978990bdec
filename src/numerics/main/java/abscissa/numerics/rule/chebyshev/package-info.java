/** Clenshaw-Curtis and Fejér rules, and the transform to Chebyshev coefficients. */
package abscissa.numerics.rule.chebyshev;
