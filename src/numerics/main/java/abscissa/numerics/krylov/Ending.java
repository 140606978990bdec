package abscissa.numerics.krylov;

/** Why an iteration ended. */
public enum Ending {
    /** A stopping test was met. */
    TEST_MET,
    /** The residual vanished or underflowed, or every direction was used. */
    EXHAUSTED,
    /** The steps that were allowed are done. */
    STEP_LIMIT
}
