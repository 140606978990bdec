/** Rules that a conformal map has spread more evenly. */
package abscissa.numerics.rule.transplanted;
