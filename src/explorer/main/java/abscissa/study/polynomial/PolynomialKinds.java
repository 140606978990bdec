package abscissa.study.polynomial;

import abscissa.study.catalogue.Group;
import abscissa.study.catalogue.Kind;

/** A group of kinds of polynomial in the catalogue. */
public interface PolynomialKinds extends Group<PolynomialKind> {
    Kind<PolynomialKind> KIND = Kind.open("kind of polynomial", "polynomial-kinds", PolynomialKinds.class);
}
