/** Slowly convergent series, summed by Gauss rules. */
package abscissa.numerics.series;
