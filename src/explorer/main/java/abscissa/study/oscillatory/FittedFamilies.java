package abscissa.study.oscillatory;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.oscillatory.ExponentialFitting;
import abscissa.numerics.rule.Family;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.rule.Families;
import java.util.List;

/** Rules that are exact for waves in place of polynomials. */
public final class FittedFamilies implements Families {
    @Override
    public String title() {
        return "Fitted to a wave";
    }

    @Override
    public int rank() {
        return 70;
    }

    @Override
    public List<Entry<Family>> entries() {
        Parameter<Exact> omega = Parameter.of(
                        "omega", "Frequency ω", Types.NUMBER, "The frequency that the rule is fitted to.")
                .required("10")
                .sliding(0, 40);
        Parameter<List<Long>> cells = Parameter.of(
                        "cells",
                        "Cells",
                        Types.listOf(OscillatoryMeasures.INTEGER),
                        "Distinct integers k that put a node near each kπ/ω; they take the place of n.")
                .byDefault("[]")
                .sliding(-12, 12)
                .asRare();
        return List.of(Entry.named(
                        "exponential-fitting",
                        "Exponentially fitted",
                        "Exact for polynomials times cos ωx and sin ωx; n up to 20, and without cells ω up to 5,000.")
                .tex(
                        "\\int_{-1}^{1} x^k e^{\\pm i\\omega x} \\, dx = \\sum_{j=1}^{n} \\sigma_j \\, x_j^k e^{\\pm i\\omega x_j}, \\quad k < n")
                .citing("Ixaru and Paternoster (2001); " + Methods.SURVEY)
                .taking(omega, cells)
                .making(given -> ExponentialFitting.inCells(given.get(omega), given.get(cells))));
    }
}
