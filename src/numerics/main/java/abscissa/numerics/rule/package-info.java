/** A quadrature rule, its sum, and the interface of a family of rules. */
package abscissa.numerics.rule;
