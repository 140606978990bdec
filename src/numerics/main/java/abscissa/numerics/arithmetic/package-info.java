/** Reals of any precision, complex numbers and truncated series, behind one interface. */
package abscissa.numerics.arithmetic;
