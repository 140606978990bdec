package abscissa.study.measure;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Image;
import abscissa.numerics.measure.Induced;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Modification;
import abscissa.numerics.measure.Product;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;
import java.util.function.BiFunction;

/** Measures that are made from another. */
public final class ModifiedMeasures implements Measures {
    private static final Parameter<Chosen<Measure>> BASE = MeasureParameters.inner("The measure that is changed.");

    @Override
    public String title() {
        return "Made from another";
    }

    @Override
    public int rank() {
        return 2;
    }

    @Override
    public List<Entry<Measure>> entries() {
        return List.of(
                times(),
                affine(),
                scaled(),
                Entry.named("normalized", "Normalised", "The measure with mass 1, even where its own mass overflows.")
                        .tex("d\\lambda \\Big/ \\int d\\lambda")
                        .taking(BASE)
                        .making(given -> Image.normalized(given.get(BASE).value())),
                modification(
                        Entry.named("linear-factor", "Linear factor", "Times the distance from a point outside.")
                                .tex("|x - z|\\,d\\lambda"),
                        "1.2",
                        Modification::linearFactor),
                modification(
                        Entry.named("linear-divisor", "Linear divisor", "Over the distance from a point outside.")
                                .tex("d\\lambda / |x - z|"),
                        "1.2",
                        Modification::linearDivisor),
                modification(
                        Entry.named(
                                        "quadratic-factor",
                                        "Quadratic factor",
                                        "Times the squared distance from any point.")
                                .tex("|x - z|^2\\,d\\lambda"),
                        "0.3+0.2*i",
                        Modification::quadraticFactor),
                modification(
                        Entry.named("quadratic-divisor", "Quadratic divisor", "Over the squared distance from a point.")
                                .tex("d\\lambda / |x - z|^2"),
                        "0.3+0.2*i",
                        Modification::quadraticDivisor),
                induced());
    }

    private static Entry<Measure> times() {
        Parameter<Formula> factor = Parameter.of(
                        "f", "Factor", Types.formulaIn("x"), "A formula that is not negative on the support.")
                .required("exp(3*x)");
        return Entry.named("times", "Times a formula", "A measure multiplied by a function; n up to 2,000.")
                .tex("f(x)\\,d\\lambda")
                .citing(MeasureParameters.LECTURES)
                .taking(BASE, factor)
                .making(given -> Product.of(given.get(BASE).value(), given.get(factor)));
    }

    private static Entry<Measure> affine() {
        Parameter<Exact> shift = Parameter.of("shift", "Shift", Types.NUMBER, "Where 0 goes.")
                .byDefault("0")
                .sliding(-3, 3);
        Parameter<Exact> scale = Parameter.of("scale", "Scale", Types.NUMBER, "The stretch; a negative one reflects.")
                .byDefault("1")
                .sliding(0.1, 3);
        return Entry.named("affine", "Moved and stretched", "The same masses at shift + scale × x.")
                .tex("x \\mapsto \\mathrm{shift} + \\mathrm{scale} \\cdot x")
                .taking(BASE, shift, scale)
                .making(given -> Image.affine(given.get(BASE).value(), given.get(shift), given.get(scale)));
    }

    private static Entry<Measure> scaled() {
        Parameter<Exact> factor = Parameter.of("factor", "Factor", Types.NUMBER, "What the mass is multiplied by.")
                .required("2")
                .sliding(Slider.log(0.01, 100));
        return Entry.named("scaled", "Scaled", "A measure times a positive constant.")
                .tex("c\\,d\\lambda")
                .taking(BASE, factor)
                .making(given -> Image.scaled(given.get(BASE).value(), given.get(factor)));
    }

    private static Entry<Measure> modification(
            Entry.Builder entry, String starter, BiFunction<Measure, ComplexPoint, Measure> maker) {
        Parameter<ComplexPoint> z = Parameter.of(
                        "z", "z", Types.COMPLEX.map(ComplexPoint::of), "The zero or pole; it may be complex.")
                .required(starter)
                .sliding(-3, 3);
        return entry.citing(MeasureParameters.LECTURES)
                .taking(BASE, z)
                .making(given -> maker.apply(given.get(BASE).value(), given.get(z)));
    }

    private static Entry<Measure> induced() {
        Parameter<Integer> degree = Parameter.of(
                        "degree", "Degree", Types.whole(0, 500), "The degree of the polynomial that is squared.")
                .required("3")
                .sliding(0, 20);
        return Entry.named("induced", "Induced", "A measure times the square of one of its own polynomials.")
                .tex("\\pi_m(x)^2\\,d\\lambda")
                .citing("Gautschi and Li (1993)")
                .taking(BASE, degree)
                .making(given -> Induced.of(given.get(BASE).value(), given.get(degree)));
    }
}
