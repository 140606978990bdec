package abscissa.study.polynomial;

import abscissa.study.Request;
import abscissa.study.result.Result;

/** What the study {@code polynomials} computes and draws for one value of its option {@code kind}. */
@FunctionalInterface
public interface PolynomialKind {
    /** The whole result, with the keys {@code zero} and {@code value}; the options are in {@link PolynomialsStudy}. */
    Result run(Request request);
}
