/** Integrals with fast waves, and polynomials that are orthogonal against such waves. */
package abscissa.numerics.oscillatory;
