package abscissa.io.lesson;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.catalogue.Names;
import abscissa.study.result.Decimals;
import abscissa.study.result.Result;
import abscissa.study.result.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A number that a paper prints, to stand beside ours.
 *
 * @param key a key of the result, with its places, as in {@code error[0][3]}; a negative place counts from the end
 * @param misprint whether the paper is known to be wrong
 * @param remark may be empty
 */
public record PrintedNumber(String key, BigDecimal printed, boolean misprint, String remark) {
    private static final Pattern LINE = Pattern.compile("([\\w-]+(?:\\[-?\\d{1,9}]){0,2})\\h*=\\h*"
            + "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,5})?)\\h*(?:;\\h*(.*))?");
    private static final int EXTRA_DIGITS = 2;

    /**
     * Our number beside the paper's.
     *
     * @param label the key as a reader would say it, as in "error at n = 8"
     * @param ours empty if the value does not exist
     */
    public record Comparison(PrintedNumber claim, String label, Optional<BigDecimal> ours) {
        /** Whether the two are within one unit of the last printed digit. */
        public boolean agrees() {
            BigDecimal printed = claim.printed;
            return ours.filter(value -> value.subtract(printed).abs().compareTo(printed.ulp()) <= 0)
                    .isPresent();
        }

        /** Whether a printed number agrees, and a misprinted one does not. */
        public boolean isAsStated() {
            return ours.isPresent() && agrees() != claim.misprint;
        }

        public String printedText() {
            return spelt(claim.printed);
        }

        /** Ours, with a few more digits than the paper's. */
        public String oursText() {
            MathContext digits = new MathContext(claim.printed.precision() + EXTRA_DIGITS);
            return ours.map(value -> spelt(value.round(digits))).orElse("none");
        }

        public String verdict() {
            return agrees() ? "agrees" : claim.misprint ? "misprinted" : "differs";
        }

        private static String spelt(BigDecimal number) {
            // Zeros that stand for no printed digit are left to the exponent.
            return Decimals.typed(number, -3, number.precision() - 1);
        }
    }

    static PrintedNumber parse(String text, boolean misprint) {
        Matcher line = LINE.matcher(text.strip().replace('−', '-'));
        if (!line.matches()) {
            throw new Refusal(
                    "write a key and a number, as in error[0][3] = 1.23e-4, and any remark after a semicolon.");
        }
        String remark = line.group(3) == null ? "" : line.group(3);
        return new PrintedNumber(line.group(1), new BigDecimal(line.group(2)), misprint, remark);
    }

    /** Refuses a key or a place that the result does not have. */
    public Comparison against(Result result) {
        String[] parts = key.split("]?\\[|]");
        String name = Names.choose(parts[0], List.copyOf(result.values().keySet()), same -> same, "key of the result");
        Value value = result.values().get(name);
        int places =
                switch (value.layout()) {
                    case NUMBER -> 0;
                    case LIST -> 1;
                    case LISTS -> 2;
                    case WORD -> throw new Refusal(key + " is a word, not a number.");
                };
        if (parts.length - 1 != places) {
            throw new Refusal(key + " names no single number: write " + name + "[0]".repeat(places) + ".");
        }
        Numbers list =
                value.lists().get(places == 2 ? place(parts[1], value.lists().size()) : 0);
        int index = places == 0 ? 0 : place(parts[places], list.size());
        String series = value.lists().size() > 1 ? name + "[" + parts[1] + "]" : name;
        String label = places == 0
                ? key
                : rowOf(result, list, index).map(row -> series + " at " + row).orElse(key);
        return new Comparison(
                this, label, list.exists(index) ? Optional.of(shown(list, index, result)) : Optional.empty());
    }

    /** The name of a row, if the result starts with a rising count of the same length, as n or the iteration is. */
    private static Optional<String> rowOf(Result result, Numbers list, int index) {
        Map.Entry<String, Value> first = result.values().entrySet().iterator().next();
        Numbers counts = first.getValue().layout() == Value.Layout.LIST
                ? first.getValue().lists().get(0)
                : list;
        boolean counting = counts != list
                && counts.size() == list.size()
                && counts.size() > 1
                && IntStream.range(0, counts.size())
                        .allMatch(row ->
                                counts.get(row) % 1 == 0 && counts.get(row) > (row == 0 ? -1 : counts.get(row - 1)));
        return counting ? Optional.of(first.getKey() + " = " + (long) counts.get(index)) : Optional.empty();
    }

    private static BigDecimal shown(Numbers list, int index, Result result) {
        return list.decimal(index).round(new MathContext(result.digits().orElse(list.digits() + 1)));
    }

    private int place(String typed, int size) {
        int place = Integer.parseInt(typed);
        if (place >= size || place < -size) {
            throw new Refusal(key + " is outside a list of " + size + ".");
        }
        return Math.floorMod(place, size);
    }
}
