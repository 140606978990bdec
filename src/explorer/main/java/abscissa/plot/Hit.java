package abscissa.plot;

import abscissa.study.figure.Trace;

/**
 * A point of a trace near the pointer.
 *
 * @param x the point's logical pixel, with {@code y}; its values are at {@code index} in the trace
 */
public record Hit(Trace trace, int index, double x, double y, double distance) {}
