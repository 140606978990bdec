/** Gauss rules that take means, differences or complex values of the integrand. */
package abscissa.numerics.rule.nonstandard;
