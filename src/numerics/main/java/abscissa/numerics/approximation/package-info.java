/** Least squares with constraints, and splines that preserve moments. */
package abscissa.numerics.approximation;
