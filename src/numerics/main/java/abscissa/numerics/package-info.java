/**
 * Measures, orthogonal polynomials, quadrature rules and Krylov error bounds. Start from
 * {@link abscissa.numerics.rule.gauss.Gauss}. Whatever cannot be computed throws a {@link abscissa.numerics.Refusal}.
 */
package abscissa.numerics;
