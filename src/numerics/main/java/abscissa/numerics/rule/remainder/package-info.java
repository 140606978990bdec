/** What a rule gets wrong: aliasing, and the kernels of its remainder. */
package abscissa.numerics.rule.remainder;
