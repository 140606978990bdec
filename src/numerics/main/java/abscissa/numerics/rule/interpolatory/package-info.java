/** Rules on given nodes, Newton-Cotes and the trapezoidal rule. */
package abscissa.numerics.rule.interpolatory;
