/** Trigonometric rules on an arc, and cubature on lenses and double bubbles. */
package abscissa.numerics.rule.arc;
