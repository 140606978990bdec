package abscissa.benchmarks;

/** A peer or a display that this machine does not have. The rows that need it are skipped. */
final class Missing extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Missing(String what) {
        super(what);
    }
}
