/** Gauss rules and their kin: fixed ends, Kronrod and averaged extensions, multiple nodes, poles. */
package abscissa.numerics.rule.gauss;
