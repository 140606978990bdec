/** Tikhonov's regularisation, and the choice of its parameter. */
package abscissa.numerics.regularisation;
