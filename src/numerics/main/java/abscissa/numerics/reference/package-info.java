/** Integrals to any number of digits, to measure the error of a rule by. */
package abscissa.numerics.reference;
