package abscissa.ui.model;

/** The row of a result's table that is lit, there and at its point in every plot. */
public record Mark(String table, int row) {}
