package abscissa.cli;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.study.source.Columns;
import abscissa.study.source.Sources;
import java.nio.file.Path;
import java.util.List;

/** Refuses every file. */
record FileSources(Path base) implements Sources {
    @Override
    public String stamp(String file) {
        return file;
    }

    @Override
    public SparseMatrix matrix(String file, Progress progress) {
        throw new Refusal("Cannot read " + file + ".");
    }

    @Override
    public Columns columns(String file, List<String> columns, Progress progress) {
        throw new Refusal("Cannot read " + file + ".");
    }
}
