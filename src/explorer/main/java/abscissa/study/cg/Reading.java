package abscissa.study.cg;

/** A quantity that needs the vectors of a step, and so must be taken while the iteration runs. */
enum Reading {
    ERROR,
    EUCLIDEAN_ERROR,
    RESIDUAL,
    TRUE_RESIDUAL,
    ITERATE_LENGTH,
    ITERATE_NORM,
    NORM_ESTIMATE,
    BACKWARD_ESTIMATE,
    ORTHOGONALITY
}
