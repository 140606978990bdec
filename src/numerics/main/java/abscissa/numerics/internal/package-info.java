/** The machinery of the library and the application. Nothing in or below this package is API. */
package abscissa.numerics.internal;
