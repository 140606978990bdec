package abscissa.study.singular;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.internal.singular.ContourBounds;
import abscissa.numerics.internal.singular.Pole;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;

/** A contour about [-1, 1] that bounds the error. */
record Contour(Outline outline, Exact rho) {
    static final Kind<Contour> KIND = Kind.closed("bound", "contour-bounds", Contour::entries);

    /** A shape of contour. */
    enum Outline {
        CIRCLE(List.of("circle")) {
            @Override
            List<BigReal> bounds(ContourBounds<?> bounds, Formula function, Pole pole, Exact rho) {
                return List.of(bounds.circle(function, pole, rho));
            }

            @Override
            double through(Complex<Float64> point) {
                return point.magnitude();
            }

            @Override
            double halfAxis(double rho, int sign) {
                return rho;
            }
        },
        ELLIPSE(List.of("ellipse", "ellipse-split", "ellipse-closed", "ellipse-norm")) {
            @Override
            List<BigReal> bounds(ContourBounds<?> bounds, Formula function, Pole pole, Exact rho) {
                ContourBounds.Ellipse found = bounds.ellipse(function, pole, rho);
                return List.of(found.bound(), found.split(), found.closed(), found.norm());
            }

            @Override
            double through(Complex<Float64> point) {
                return Bernstein.rho(point).doubleValue();
            }

            @Override
            double halfAxis(double rho, int sign) {
                return (rho + sign / rho) / 2;
            }
        };

        private final List<String> keys;

        Outline(List<String> keys) {
            this.keys = keys;
        }

        /** The values of its keys. */
        abstract List<BigReal> bounds(ContourBounds<?> bounds, Formula function, Pole pole, Exact rho);

        /** The ρ of the contour through a point. */
        abstract double through(Complex<Float64> point);

        /** Half the width for the sign 1, and half the height for -1. */
        abstract double halfAxis(double rho, int sign);

        /** Its keys in a result. The first is its name, and holds the sharpest bound. */
        List<String> keys() {
            return keys;
        }

        String word() {
            return keys.get(0);
        }

        /** The ρ at which the contour meets the first of these points. */
        double widest(List<Complex<Float64>> singularities) {
            return singularities.stream().mapToDouble(this::through).min().orElse(Double.POSITIVE_INFINITY);
        }
    }

    Contour {
        ContourBounds.requireRho(rho);
    }

    private static List<Entry<Contour>> entries() {
        Parameter<Exact> rho = Parameter.of(
                        "rho", "ρ", Types.NUMBER, "The size of the contour, above 1; f must be analytic inside.")
                .required("2")
                .sliding(Slider.log(1.05, 30));
        return List.of(
                Entry.named(
                                "ellipse",
                                "Ellipse",
                                "From the size of f on the ellipse with foci ±1 whose half-axes add up to ρ.")
                        .tex("\\frac{\\max |f|}{2\\pi} \\oint \\frac{|K(z)|}{|z-t|^{m+1}} \\, |dz|")
                        .citing(Options.MILOVANOVIC_SPALEVIC)
                        .taking(rho)
                        .making(given -> new Contour(Outline.ELLIPSE, given.get(rho))),
                Entry.named("circle", "Circle", "From the size of f on the circle of radius ρ.")
                        .tex("\\frac{\\rho \\max |f| \\max |K|}{(\\rho-|t|)^{m+1}}")
                        .citing(Options.MILOVANOVIC_SPALEVIC)
                        .taking(rho)
                        .making(given -> new Contour(Outline.CIRCLE, given.get(rho))));
    }
}
