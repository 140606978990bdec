package abscissa.study.result;

import abscissa.study.figure.Ink;

/**
 * A sentence about a result, such as "2 weights are negative".
 *
 * @param ink that of the series it speaks of, {@link Ink#WARNING} for a warning, or {@link Ink#MUTED}
 */
public record Note(String text, Ink ink) {}
