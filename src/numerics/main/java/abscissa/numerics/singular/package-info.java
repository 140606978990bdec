/** Principal values and finite parts. */
package abscissa.numerics.singular;
