/** Conjugate gradients, with bounds and estimates of their error. */
package abscissa.numerics.krylov;
