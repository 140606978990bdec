package abscissa.study.source;

import abscissa.numerics.Progress;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.List;

/** The files that a study may read. Each method refuses a missing or broken file by its name. */
public interface Sources {
    /** A text that is different for a different file, and changes when the file does; for cache keys. */
    String stamp(String file);

    SparseMatrix matrix(String file, Progress progress);

    /**
     * The two number columns of a table.
     *
     * @param columns their numbers from 1 or their headers; empty when the table has only two
     */
    Columns columns(String file, List<String> columns, Progress progress);
}
