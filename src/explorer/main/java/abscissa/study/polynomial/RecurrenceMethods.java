package abscissa.study.polynomial;

import abscissa.study.catalogue.Group;
import abscissa.study.catalogue.Kind;

/** A group of ways to the recurrence coefficients in the catalogue. */
public interface RecurrenceMethods extends Group<RecurrenceMethod> {
    Kind<RecurrenceMethod> KIND = Kind.open("recurrence method", "recurrence-methods", RecurrenceMethods.class);
}
