package abscissa.io.output;

import java.util.OptionalInt;

/**
 * How one programming language spells constants. In each template {@code #} stands for the name or the number.
 *
 * @param preamble what the constants need before them
 * @param lineBreak what continues an array on the next line
 */
record Syntax(
        String preamble,
        String single,
        String opening,
        String closing,
        String lineBreak,
        String number,
        String missing) {
    private static final int MOST_DIGITS_OF_A_DOUBLE = 17;

    /** Past the digits of a double the constants take the language's longer kind of number. */
    static Syntax of(Format language, OptionalInt digits) {
        boolean fits = digits.orElse(0) <= MOST_DIGITS_OF_A_DOUBLE;
        return switch (language) {
            case JAVA ->
                fits
                        ? new Syntax("", "double # = ", "double[] # = {", "};", "\n", "#", "Double.NaN")
                        : new Syntax(
                                "",
                                "BigDecimal # = ",
                                "BigDecimal[] # = {",
                                "};",
                                "\n",
                                "new BigDecimal(\"#\")",
                                "null");
            case PYTHON ->
                fits
                        ? new Syntax("", "# = ", "# = [", "]", "\n", "#", "float(\"nan\")")
                        : new Syntax(
                                "from decimal import Decimal\n\n",
                                "# = ",
                                "# = [",
                                "]",
                                "\n",
                                "Decimal(\"#\")",
                                "Decimal(\"nan\")");
            case MATLAB ->
                new Syntax(
                        "", "# = ", "# = [", "];", " ...\n", fits ? "#" : "vpa('#', " + digits.getAsInt() + ")", "NaN");
            default -> {
                String type = fits ? "static const double " : "static const long double ";
                yield new Syntax(
                        "#include <math.h>\n\n", type + "# = ", type + "#[] = {", "};", "\n", fits ? "#" : "#L", "NAN");
            }
        };
    }

    /** What ends the statement of a single constant. */
    String end() {
        return closing.substring(1);
    }
}
