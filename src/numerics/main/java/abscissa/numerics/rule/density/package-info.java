/** Nodes that are adapted to a probability density, and weighted best approximation. */
package abscissa.numerics.rule.density;
