package abscissa.plot;

/** Level lines of values on a grid, by marching squares; a saddle is settled by the mean of its corners. */
final class Contours {
    private static final int[] CORNER_ROW = {0, 0, 1, 1, 0};
    private static final int[] CORNER_COLUMN = {0, 1, 1, 0, 0};

    private final double[][] values;
    private final Lattice columns;
    private final Lattice rows;

    Contours(double[][] values, Lattice columns, Lattice rows) {
        this.values = values;
        this.columns = columns;
        this.rows = rows;
    }

    /** The line's segments in pixels, with a gap after each. */
    Points at(double level) {
        Points segments = new Points();
        for (int row = 0; row + 1 < values.length; row++) {
            double[] near = values[row];
            double[] far = values[row + 1];
            for (int column = 0; column + 1 < near.length; column++) {
                boolean above = near[column] > level;
                boolean crossed = above != near[column + 1] > level
                        || above != far[column] > level
                        || above != far[column + 1] > level;
                if (crossed) {
                    cross(row, column, level, segments);
                }
            }
        }
        return segments;
    }

    private void cross(int row, int column, double level, Points segments) {
        double[] x = new double[4];
        double[] y = new double[4];
        int count = 0;
        double mean = 0;
        for (int edge = 0; edge < 4; edge++) {
            int fromRow = row + CORNER_ROW[edge];
            int fromColumn = column + CORNER_COLUMN[edge];
            int toRow = row + CORNER_ROW[edge + 1];
            int toColumn = column + CORNER_COLUMN[edge + 1];
            double from = values[fromRow][fromColumn];
            double to = values[toRow][toColumn];
            mean += from / 4;
            if (from > level != to > level) {
                double share = (level / 2 - from / 2) / (to / 2 - from / 2);
                x[count] = (1 - share) * columns.pixel(fromColumn) + share * columns.pixel(toColumn);
                y[count++] = (1 - share) * rows.pixel(fromRow) + share * rows.pixel(toRow);
            }
        }
        if (!Double.isFinite(mean)) {
            return;
        }
        // In a saddle whose centre sides with the first corner, the lines cut off the second and the fourth.
        int shift = count == 4 && mean > level != values[row][column] > level ? 1 : 0;
        for (int i = 0; i < count; i += 2) {
            segments.add(x[i + shift], y[i + shift]);
            segments.add(x[(i + shift + 1) % count], y[(i + shift + 1) % count]);
            segments.add(Double.NaN, Double.NaN);
        }
    }
}
