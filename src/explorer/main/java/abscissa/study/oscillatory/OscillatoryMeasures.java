package abscissa.study.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.oscillatory.OscillatoryMeasure;
import abscissa.numerics.oscillatory.RaisedGauss;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import java.util.List;

/** Measures with a wave in them. */
public final class OscillatoryMeasures implements Measures {
    /** An integer of either sign. */
    static final Type<Long> INTEGER = new Type<>(Shape.Plain.WHOLE, (text, scope) -> {
        double value = Types.NUMBER.read(text, scope).doubleValue();
        if (value != Math.rint(value) || Math.abs(value) > 1e15) {
            throw new Refusal("It must be an integer within the limit of 10^15, not " + text + ".");
        }
        return (long) value;
    });

    @Override
    public String title() {
        return "Waves";
    }

    @Override
    public int rank() {
        return 70;
    }

    @Override
    public List<Entry<Measure>> entries() {
        Parameter<Exact> omega = Parameter.of("omega", "Frequency ω", Types.NUMBER, "The frequency of the wave.")
                .required("20")
                .sliding(Slider.log(0.1, 10_000));
        Parameter<Chosen<Measure>> base = Parameter.of(
                        "measure", "Base measure", Types.specOf(KIND), "A real measure on a finite interval.")
                .byDefault("legendre");
        Parameter<Integer> power = Parameter.of(
                        "power", "Power of x", Types.whole(0, 100), "The power of x that multiplies the wave.")
                .byDefault("0")
                .sliding(0, 4);
        Parameter<Long> multiple = Parameter.of(
                        "m", "Waves m", INTEGER, "The number of waves on [-1, 1]; an integer other than 0.")
                .required("10")
                .sliding(Slider.log(1, 1000));
        Parameter<Exact> waves = Parameter.of("k", "Waves k", Types.NUMBER, "The number of waves on [-1, 1].")
                .required("5")
                .sliding(0, 20);
        return List.of(
                Entry.named(
                                "oscillatory",
                                "Oscillatory",
                                "A complex measure: a wave times a real one. Rules of up to 400 nodes.")
                        .tex("x^p \\, e^{i\\omega x} \\, d\\lambda(x)")
                        .citing(Methods.SURVEY)
                        .taking(omega, base, power)
                        .making(given -> OscillatoryMeasure.of(
                                given.get(omega), given.get(base).value(), given.get(power))),
                Entry.named(
                                "fourier",
                                "Fourier",
                                "A complex measure whose polynomials all exist. Rules of up to 400 nodes.")
                        .tex("x \\, e^{im\\pi x} \\, dx \\ \\mathrm{on} \\ [-1, 1]")
                        .citing(Methods.WEIGHTS_PAPER)
                        .taking(multiple)
                        .making(given -> OscillatoryMeasure.fourier(given.get(multiple))),
                Entry.named(
                                "raised-cosine",
                                "Raised cosine",
                                "A cosine lifted so that it is not negative; n up to 500.")
                        .tex("\\frac{1 + \\cos k\\pi x}{2} \\ \\mathrm{on} \\ [-1, 1]")
                        .citing(Methods.SURVEY)
                        .taking(waves)
                        .making(given -> RaisedGauss.cosine(given.get(waves))),
                Entry.named("raised-sine", "Raised sine", "A sine lifted so that it is not negative; n up to 500.")
                        .tex("\\frac{1 + \\sin k\\pi x}{2} \\ \\mathrm{on} \\ [-1, 1]")
                        .citing(Methods.SURVEY)
                        .taking(waves)
                        .making(given -> RaisedGauss.sine(given.get(waves))));
    }
}
