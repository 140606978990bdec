/** Quadrature rules and bounds for u'f(A)v and for traces. */
package abscissa.numerics.forms;
