/** Orthogonal polynomials, by their recurrences. */
package abscissa.numerics.polynomial;
