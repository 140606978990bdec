package abscissa.io.data;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.ExactEntries;
import abscissa.numerics.internal.matrix.MatrixLimits;
import abscissa.numerics.matrix.MatrixBuilder;
import abscissa.numerics.matrix.SparseMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads a matrix in Matrix Market, Harwell-Boeing or Rutherford-Boeing form, or as a dense table. */
public final class MatrixFile {
    /** What is alive at once while a matrix is collected and sorted. */
    private static final long BYTES_PER_NONZERO = 36;

    private static final long BYTES_PER_ROW = 12;
    private static final int HEADER_LINES = 50;

    private MatrixFile() {}

    /**
     * The matrix in double precision.
     *
     * @throws Refusal that names the line of a fault, or the limit that the matrix is past
     */
    public static SparseMatrix read(Path file, Progress progress) throws IOException {
        Rounded rounded = new Rounded();
        read(file, rounded::on, progress);
        return rounded.builder.build();
    }

    /** Lists the entries of a file that has been read before, from all their digits. */
    public static <T extends Real<T>> void list(Path file, Precision<T> precision, ExactEntries.Sink<T> sink)
            throws IOException {
        Entries exact = new Entries() {
            @Override
            public void shape(long rows, long columns, long nonzeros) {
                MatrixLimits.checkShape(rows, columns, nonzeros);
            }

            @Override
            public void add(int row, int column, Field value, boolean negated) {
                if (value.nearest() != 0) {
                    sink.add(row, column, precision.of(negated ? value.exact().negate() : value.exact()));
                }
            }
        };
        read(file, fault -> exact, Progress.NONE);
    }

    /** The receiver is made from a way to blame the current line. */
    private static void read(Path file, Function<Function<String, Refusal>, Entries> receiver, Progress progress)
            throws IOException {
        long typeLine = 0;
        try (Lines lines = DataFile.open(file, progress)) {
            while (typeLine == 0 && lines.number() < HEADER_LINES && lines.next()) {
                if (MatrixMarket.isBanner(lines.text())) {
                    new MatrixMarket(lines, receiver.apply(lines::fault)).read();
                    return;
                }
                typeLine = HarwellBoeing.isTypeLine(lines.text()) ? lines.number() : 0;
            }
        }
        if (typeLine > 1) {
            readHarwellBoeing(file, typeLine, receiver, progress);
        } else if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.mtx(\\.gz)?")) {
            throw Lines.fault(1, "the banner is missing, such as %%MatrixMarket matrix coordinate real symmetric.");
        } else {
            readDense(file, receiver, progress);
        }
    }

    private static void readHarwellBoeing(
            Path file, long typeLine, Function<Function<String, Refusal>, Entries> receiver, Progress progress)
            throws IOException {
        try (Lines lines = DataFile.open(file, progress)) {
            String counts = "";
            while (lines.next() && lines.number() < typeLine) {
                counts = lines.hasField() ? lines.text() : counts;
            }
            new HarwellBoeing(lines, receiver.apply(lines::fault)).read(counts);
            lines.skipRest();
        }
    }

    /** One pass counts the rows and the nonzeros, so that nothing is allocated for a table past the limits. */
    private static void readDense(Path file, Function<Function<String, Refusal>, Entries> receiver, Progress progress)
            throws IOException {
        long rows = 0;
        long nonzeros = 0;
        try (Lines lines = DataFile.open(file, progress.part(0, 0.5))) {
            TextTable table = new TextTable(lines);
            int[] columns = denseColumns(table);
            while (table.next()) {
                for (int column : columns) {
                    nonzeros += table.number(column).nearest() == 0 ? 0 : 1;
                }
                requireRoom(++rows, columns.length, nonzeros);
                if (rows * columns.length > MatrixLimits.NONZERO_LIMIT) {
                    throw Refusal.pastLimit("The number of entries", rows * columns.length, MatrixLimits.NONZERO_LIMIT);
                }
            }
        }
        try (Lines lines = DataFile.open(file, progress.part(0.5, 1))) {
            TextTable table = new TextTable(lines);
            int[] columns = denseColumns(table);
            Entries entries = receiver.apply(table::fault);
            entries.shape(rows, columns.length, nonzeros);
            for (int row = 0; table.next(); row++) {
                for (int column = 0; column < columns.length; column++) {
                    entries.add(row, column, table.number(columns[column]), false);
                }
            }
        }
    }

    /** All from the first number column to the last, so that only labels at the sides are left out. */
    private static int[] denseColumns(TextTable table) {
        int[] columns = table.numberColumns();
        return IntStream.rangeClosed(
                        columns.length == 0 ? 0 : columns[0], columns.length == 0 ? 0 : columns[columns.length - 1])
                .toArray();
    }

    private static void requireRoom(long rows, long columns, long nonzeros) {
        MatrixLimits.checkShape(rows, columns, nonzeros);
        long needed = BYTES_PER_NONZERO * nonzeros + BYTES_PER_ROW * Math.max(rows, columns);
        long room = Runtime.getRuntime().maxMemory() / 4 * 3;
        if (needed > room) {
            throw Refusal.pastLimit("The memory that the matrix needs, in MB", (needed >> 20) + 1, room >> 20);
        }
    }

    /** Collects doubles. */
    private static final class Rounded implements Entries {
        private Function<String, Refusal> fault;
        private MatrixBuilder builder;

        Entries on(Function<String, Refusal> blame) {
            fault = blame;
            return this;
        }

        @Override
        public void shape(long rows, long columns, long nonzeros) {
            requireRoom(rows, columns, nonzeros);
            builder = SparseMatrix.builder(rows, columns);
        }

        @Override
        public void add(int row, int column, Field value, boolean negated) {
            double nearest = value.nearest();
            if (Double.isInfinite(nearest)) {
                throw fault.apply(value + " is not finite in double precision.");
            }
            builder.add(row, column, negated ? -nearest : nearest);
        }
    }
}
