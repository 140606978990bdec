/** Operators, sparse matrices, and the test matrices of the literature. */
package abscissa.numerics.matrix;
