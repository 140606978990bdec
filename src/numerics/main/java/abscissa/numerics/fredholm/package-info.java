/** Integral equations of the second kind, by Nyström's method. */
package abscissa.numerics.fredholm;
