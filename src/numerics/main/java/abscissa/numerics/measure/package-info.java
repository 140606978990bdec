/** What one integrates against: classical, discrete, typed and modified measures. */
package abscissa.numerics.measure;
