package abscissa.plot;

import abscissa.study.result.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The marks of an axis: round numbers, as many as have room for their labels.
 *
 * @param minor the pixels of the marks without a label
 */
record Ticks(List<Tick> major, List<Double> minor) {
    private static final Ticks NONE = new Ticks(List.of(), List.of());
    private static final int[] MANTISSAS = {1, 2, 5};
    private static final double SPACING_ACROSS = 68;
    private static final double SPACING_UPWARDS = 37;
    private static final double WIDEST_NAME = 190;

    /** A labelled mark. */
    record Tick(double pixel, String label, double width) {
        static Tick of(double pixel, String label) {
            return new Tick(pixel, label, Lettering.TICK.width(label));
        }
    }

    static Ticks of(AxisMap map, boolean level) {
        return switch (map.axis().scale()) {
            case BLANK -> NONE;
            case NAMES -> names(map, level);
            case LINEAR -> choose(map, map.range(), level, Integer.MIN_VALUE, step -> linear(map, step));
            case INTEGER -> choose(map, map.range(), level, 0, step -> linear(map, step));
            case LOG, EXPONENT -> logarithmic(map, level);
        };
    }

    double widest() {
        double widest = 0;
        for (Tick tick : major) {
            widest = Math.max(widest, tick.width());
        }
        return widest;
    }

    private boolean hasRoom(boolean level) {
        for (int i = 1; i < major.size(); i++) {
            Tick before = major.get(i - 1);
            Tick after = major.get(i);
            double needed = level ? (before.width() + after.width()) / 2 + 14 : Lettering.TICK.lineHeight();
            if (Math.abs(after.pixel() - before.pixel()) < needed) {
                return false;
            }
        }
        return true;
    }

    /** Steps are numbered along ..., 0.5, 1, 2, 5, 10, ..., with 0 for the step 1. */
    private static BigDecimal step(int number) {
        return BigDecimal.valueOf(MANTISSAS[Math.floorMod(number, 3)], -Math.floorDiv(number, 3));
    }

    private static Ticks choose(AxisMap map, Range range, boolean level, int finest, IntFunction<Ticks> atStep) {
        double share = 2 * (level ? SPACING_ACROSS : SPACING_UPWARDS) / Math.max(map.length(), 8);
        int number = Math.max(finest, (int) Math.ceil(3 * (Math.log10(range.halfWidth()) + Math.log10(share))));
        Ticks ticks = atStep.apply(number);
        while (ticks.major.size() < 3 && number > finest) {
            Ticks finer = atStep.apply(number - 1);
            if (!finer.hasRoom(level)) {
                break;
            }
            ticks = finer;
            number--;
        }
        while (!ticks.hasRoom(level)) {
            ticks = atStep.apply(++number);
        }
        return ticks;
    }

    private static List<BigDecimal> multiples(Range range, BigDecimal step) {
        BigDecimal slack = BigDecimal.valueOf(range.halfWidth() * 1e-9);
        BigDecimal first = BigDecimal.valueOf(range.low()).subtract(slack).divide(step, 0, RoundingMode.CEILING);
        BigDecimal end = BigDecimal.valueOf(range.high()).add(slack);
        List<BigDecimal> values = new ArrayList<>();
        for (BigDecimal value = first.multiply(step); value.compareTo(end) <= 0; value = value.add(step)) {
            values.add(value);
        }
        return values;
    }

    private static Ticks linear(AxisMap map, int step) {
        BigDecimal size = step(step);
        List<BigDecimal> values = multiples(map.range(), size);
        BigDecimal largest = values.isEmpty()
                ? BigDecimal.ZERO
                : values.get(0).abs().max(values.get(values.size() - 1).abs());
        // One exponent serves the whole axis. It gains nothing where every digit before the point is needed anyway.
        boolean plain = Numerals.isModerate(largest) || largest.compareTo(BigDecimal.ONE) > 0 && size.scale() > -4;
        int exponent = Decimals.exponent(largest);
        List<Tick> major = new ArrayList<>();
        for (BigDecimal value : values) {
            major.add(Tick.of(
                    map.place(value.doubleValue()), plain ? Numerals.fixed(value) : Numerals.times(value, exponent)));
        }
        return new Ticks(major, List.of());
    }

    private static Ticks logarithmic(AxisMap map, boolean level) {
        Range range = map.range();
        double decades = 2 * range.halfWidth();
        if (decades < 2.2 && range.magnitude() < 1e6) {
            Ticks close = decades < 0.9 ? withinDecade(map, level) : oneTwoFive(map);
            if (close.hasRoom(level)) {
                return close;
            }
        }
        return choose(map, range, level, 0, step -> powers(map, step));
    }

    private static Ticks powers(AxisMap map, int step) {
        List<Tick> major = new ArrayList<>();
        for (BigDecimal exponent : multiples(map.range(), step(step))) {
            major.add(Tick.of(map.place(exponent.doubleValue()), Numerals.powerOfTen(exponent)));
        }
        return new Ticks(major, between(map, step == 0));
    }

    /** The decades, and with {@code digits} their multiples 2 to 9, where they can be told apart. */
    private static List<Double> between(AxisMap map, boolean digits) {
        Range range = map.range();
        double perDecade = map.length() / 2 / range.halfWidth();
        List<Double> minor = new ArrayList<>();
        if (perDecade < 5 || range.magnitude() > 1e12) {
            return minor;
        }
        for (double decade = Math.floor(range.low()); decade <= range.high(); decade++) {
            for (int digit = 1; digit <= (digits && perDecade > 40 ? 9 : 1); digit++) {
                double position = decade + Math.log10(digit);
                if (position >= range.low() && position <= range.high()) {
                    minor.add(map.place(position));
                }
            }
        }
        return minor;
    }

    private static Ticks oneTwoFive(AxisMap map) {
        Range range = map.range();
        boolean moderate = range.low() > -3.3 && range.high() < 6;
        List<Tick> major = new ArrayList<>();
        for (int number = 3 * (int) Math.floor(range.low()); number <= 3 * range.high() + 1; number++) {
            double position = Math.floorDiv(number, 3) + Math.log10(MANTISSAS[Math.floorMod(number, 3)]);
            if (position >= range.low() - 1e-9 && position <= range.high() + 1e-9) {
                BigDecimal value = step(number);
                major.add(Tick.of(map.place(position), moderate ? Numerals.plain(value) : Numerals.scientific(value)));
            }
        }
        return new Ticks(major, between(map, true));
    }

    /** Evenly spaced values, found after dividing by a power of ten because they may lie beyond the doubles. */
    private static Ticks withinDecade(AxisMap map, boolean level) {
        int decade = (int) Math.floor(map.range().low());
        Range mantissas = new Range(
                Math.pow(10, map.range().low() - decade),
                Math.pow(10, map.range().high() - decade));
        if (!mantissas.isDrawable()) {
            return NONE;
        }
        return choose(map, mantissas, level, Integer.MIN_VALUE, step -> {
            List<Tick> major = new ArrayList<>();
            for (BigDecimal mantissa : multiples(mantissas, step(step))) {
                double pixel = map.place(decade + Math.log10(mantissa.doubleValue()));
                major.add(Tick.of(pixel, Numerals.of(mantissa.scaleByPowerOfTen(decade))));
            }
            return new Ticks(major, List.of());
        });
    }

    private static Ticks names(AxisMap map, boolean level) {
        double lane = Math.max(1e-3, Math.abs(map.place(1) - map.place(0)));
        int stride = (int) Math.ceil((level ? 48 : Lettering.TICK.lineHeight() - 2) / lane);
        List<String> names = map.axis().names();
        List<Tick> major = new ArrayList<>();
        for (int i = 0; i < names.size(); i += stride) {
            if (i >= map.range().low() && i <= map.range().high()) {
                major.add(Tick.of(
                        map.place(i), Lettering.TICK.fit(names.get(i), level ? stride * lane - 8 : WIDEST_NAME)));
            }
        }
        return new Ticks(major, List.of());
    }
}
