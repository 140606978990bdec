/** Rules for a function that is known only at samples. */
package abscissa.numerics.rule.sampled;
