package abscissa.study.catalogue;

import abscissa.numerics.formula.Formula;
import java.util.List;

/** A sequence as it was typed: term by term, or as a formula. */
public sealed interface Terms {
    /** Constants, which may be complex. */
    record Listed(List<Formula> values) implements Terms {}

    /** The general term. */
    record General(Formula term) implements Terms {}
}
