package abscissa.study.rule;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Density;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** How a rule's weights are given. The last two stay accurate where the weight itself underflows. */
enum WeightForm {
    PLAIN("weight"),
    /** Divided by the weight function at the node. */
    SCALED("weight / w(x)"),
    /** The decimal logarithm of the modulus. */
    LOG10("log10 |weight|");

    private final String header;

    WeightForm(String header) {
        this.header = header;
    }

    String header() {
        return header;
    }

    /** The weights in this form; their real parts, for a complex rule in the plain form. */
    Numbers of(Rule rule, Measure measure, Precision<?> precision, Progress progress) {
        if (this == PLAIN) {
            return rule.weights();
        }
        boolean doubles = Precision.DOUBLE.equals(precision);
        if (this == LOG10 && doubles && rule.imaginaryWeights().isEmpty()) {
            return Numbers.of(rule.size(), rule.weights()::log10Abs);
        }
        Precision<BigReal> wide = Precision.ofDigits(doubles ? Precision.DOUBLE_DOUBLE.digits() : precision.digits());
        IntFunction<BigReal> entry = this == LOG10 ? logarithms(rule, wide) : quotients(rule, measure, wide);
        double[] rounded = new double[doubles ? rule.size() : 0];
        List<BigReal> values = new ArrayList<>();
        for (int row = 0; row < rule.size(); row++) {
            progress.report((double) row / rule.size());
            if (doubles) {
                rounded[row] = entry.apply(row).doubleValue();
            } else {
                values.add(entry.apply(row));
            }
        }
        return doubles ? Numbers.sharing(rounded) : Numbers.of(values);
    }

    private static IntFunction<BigReal> logarithms(Rule rule, Precision<BigReal> wide) {
        BigReal logOfHundred = wide.of(100).log();
        return row -> {
            BigReal imaginary =
                    rule.imaginaryWeights().map(parts -> parts.get(row, wide)).orElse(wide.zero());
            return rule.weights()
                    .get(row, wide)
                    .square()
                    .plus(imaginary.square())
                    .log()
                    .over(logOfHundred);
        };
    }

    private static IntFunction<BigReal> quotients(Rule rule, Measure measure, Precision<BigReal> wide) {
        List<Density> densities = measure.makeup().map(Makeup::densities).orElse(List.of());
        if (densities.isEmpty()) {
            throw new Refusal("Scaled weights need a weight function, and this measure has none.").about("weights");
        }
        if (rule.imaginaryNodes().isPresent()) {
            throw new Refusal("Scaled weights need real nodes, and this rule is complex.").about("weights");
        }
        List<UnaryOperator<BigReal>> functions = densities.stream()
                .map(density -> density.weight().function("x", wide))
                .toList();
        List<Double> lows =
                densities.stream().map(density -> density.from().doubleValue()).toList();
        List<Double> highs =
                densities.stream().map(density -> density.to().doubleValue()).toList();
        return row -> {
            BigReal height = wide.zero();
            for (int part = 0; part < functions.size(); part++) {
                if (rule.node(row) >= lows.get(part) && rule.node(row) <= highs.get(part)) {
                    height = height.plus(functions.get(part).apply(rule.nodes().get(row, wide)));
                }
            }
            return rule.weights().get(row, wide).over(height);
        };
    }
}
