package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.internal.special.Special;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The functions of the formula language, each with its number of arguments and its other names. */
enum Builtin {
    ABS(1, "fabs"),
    SQRT(1),
    CBRT(1),
    EXP(1),
    EXPM1(1),
    LOG(1, "ln"),
    LOG1P(1),
    LOG2(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    COT(1),
    SEC(1),
    CSC(1),
    SINH(1),
    COSH(1),
    TANH(1),
    COTH(1),
    SECH(1),
    CSCH(1),
    ASIN(1, "arcsin"),
    ACOS(1, "arccos"),
    ATAN(1, "arctan"),
    ASINH(1, "arcsinh", "arsinh"),
    ACOSH(1, "arccosh", "arcosh"),
    ATANH(1, "arctanh", "artanh"),
    ERF(1),
    ERFC(1),
    DAWSON(1, "dawsn"),
    GAMMA(1),
    LOGGAMMA(1, "lgamma", "gammaln"),
    LOGABSGAMMA(2),
    DIGAMMA(1),
    FACTORIAL(1),
    SIGN(1, "sgn", "signum"),
    FLOOR(1),
    CEIL(1),
    MIN(2, "minimum"),
    MAX(2, "maximum"),
    POW(2, "power"),
    BESSELJ(2, "jv"),
    BESSELI(2, "iv"),
    BESSELJZERO(2);

    private static final Map<String, Builtin> BY_NAME = new HashMap<>();

    static {
        for (Builtin function : values()) {
            BY_NAME.put(function.spelling(), function);
            function.aliases.forEach(alias -> BY_NAME.put(alias, function));
        }
    }

    private final int arity;
    private final List<String> aliases;

    Builtin(int arity, String... aliases) {
        this.arity = arity;
        this.aliases = List.of(aliases);
    }

    static Optional<Builtin> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    static Set<String> names() {
        return new TreeSet<>(BY_NAME.keySet());
    }

    int arity() {
        return arity;
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The value at x; y is the second argument, which a function of one ignores. */
    <T extends Scalar<T>> T apply(T x, T y) {
        return switch (this) {
            case ABS -> x.abs();
            case SQRT -> x.sqrt();
            case CBRT -> realPart(x).signum() < 0 ? cubeRoot(x.negate()).negate() : cubeRoot(x);
            case EXP -> x.exp();
            case EXPM1 -> x.expm1();
            case LOG -> x.log();
            case LOG1P -> x.log1p();
            case LOG2 -> x.log().over(x.arithmetic().of(2).log());
            case LOG10 -> x.log().over(x.arithmetic().of(10).log());
            case SIN -> x.sin();
            case COS -> x.cos();
            case TAN -> x.tan();
            case COT -> x.tan().reciprocal();
            case SEC -> x.cos().reciprocal();
            case CSC -> x.sin().reciprocal();
            case SINH -> x.sinh();
            case COSH -> x.cosh();
            case TANH -> x.tanh();
            case COTH -> x.tanh().reciprocal();
            case SECH -> x.cosh().reciprocal();
            case CSCH -> x.sinh().reciprocal();
            case ASIN -> x.asin();
            case ACOS -> x.acos();
            case ATAN -> x.atan();
            case ASINH -> x.asinh();
            case ACOSH -> x.acosh();
            case ATANH -> x.atanh();
            case ERF -> Special.erf(x);
            case ERFC -> Special.erfc(x);
            case DAWSON -> Special.dawson(x);
            case GAMMA -> Special.gamma(x);
            case LOGGAMMA -> Special.logGamma(x);
            case LOGABSGAMMA -> Special.logAbsGamma(x, y);
            case DIGAMMA -> Special.digamma(x);
            case FACTORIAL -> Special.gamma(x.plus(1));
            case SIGN, FLOOR, CEIL -> step(x);
            case MIN, MAX -> extreme(x, y);
            case POW -> x.pow(y);
            case BESSELJ -> Special.besselJ(x, y);
            case BESSELI -> Special.besselI(x, y);
            case BESSELJZERO -> Special.besselJZero(x, y);
        };
    }

    double apply(double x, double y) {
        return switch (this) {
            case ABS -> Math.abs(x);
            case SQRT -> Math.sqrt(x);
            case CBRT -> Math.cbrt(x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case TANH -> Math.tanh(x);
            case ATAN -> Math.atan(x);
            case POW -> Math.pow(x, y);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case FLOOR -> Math.floor(x);
            case SIGN -> Math.signum(x);
            default ->
                this.<Float64>apply(Precision.DOUBLE.of(x), Precision.DOUBLE.of(y))
                        .doubleValue();
        };
    }

    private <T extends Scalar<T>> T step(T x) {
        Real<?> real = realPart(x);
        if (Double.isNaN(real.doubleValue())) {
            return x;
        }
        if (this == SIGN) {
            return x.arithmetic().of(real.signum());
        }
        return x.arithmetic()
                .of(this == FLOOR ? real.floor() : real.negate().floor().negate());
    }

    private <T extends Scalar<T>> T extreme(T x, T y) {
        T gap = x.minus(y);
        if (Double.isNaN(gap.magnitude())) {
            return gap;
        }
        return (realPart(gap).signum() > 0) == (this == MAX) ? x : y;
    }

    private static <T extends Scalar<T>> T cubeRoot(T x) {
        return x.pow(x.arithmetic().one().over(3));
    }

    /** The decimal logarithm of a real's size, or of that of a complex number's larger part. */
    static double log10Abs(Scalar<?> value) {
        return value instanceof Complex<?> complex
                ? Math.max(complex.re().log10Abs(), complex.im().log10Abs())
                : realPart(value).log10Abs();
    }

    /** What decides the branch of a piecewise function. */
    static Real<?> realPart(Scalar<?> value) {
        if (value instanceof Series<?> series) {
            return realPart(series.coefficient(0));
        }
        return value instanceof Complex<?> complex ? complex.re() : (Real<?>) value;
    }
}
