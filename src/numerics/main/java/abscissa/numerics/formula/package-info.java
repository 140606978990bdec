/** Typed mathematics, exact constants, and weight functions on intervals. */
package abscissa.numerics.formula;
