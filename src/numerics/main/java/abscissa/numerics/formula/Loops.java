package abscissa.numerics.formula;

import abscissa.numerics.formula.Node.Operator;

/** One loop for each operation on a block, since the JIT vectorises none that chooses its operation inside. */
final class Loops {
    private Loops() {}

    static void combine(double[] left, Operator operator, double[] right, double[] target) {
        switch (operator) {
            case PLUS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] + right[k];
                }
            }
            case MINUS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] - right[k];
                }
            }
            case TIMES -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] * right[k];
                }
            }
            default -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] / right[k];
                }
            }
        }
    }

    static void combine(double left, Operator operator, double[] right, double[] target) {
        switch (operator) {
            case PLUS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left + right[k];
                }
            }
            case MINUS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left - right[k];
                }
            }
            case TIMES -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left * right[k];
                }
            }
            default -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left / right[k];
                }
            }
        }
    }

    static void combine(double[] left, Operator operator, double right, double[] target) {
        switch (operator) {
            case PLUS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] + right;
                }
            }
            case MINUS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] - right;
                }
            }
            case TIMES -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] * right;
                }
            }
            default -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] / right;
                }
            }
        }
    }

    /** The second, third or fourth power. */
    static void power(double[] base, long exponent, double[] target) {
        if (exponent == 2) {
            for (int k = 0; k < target.length; k++) {
                target[k] = base[k] * base[k];
            }
        } else if (exponent == 3) {
            for (int k = 0; k < target.length; k++) {
                target[k] = base[k] * base[k] * base[k];
            }
        } else {
            for (int k = 0; k < target.length; k++) {
                target[k] = base[k] * base[k] * (base[k] * base[k]);
            }
        }
    }

    static void call(Builtin function, double[] first, double[] last, double[] target) {
        switch (function) {
            case ABS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.abs(first[k]);
                }
            }
            case SQRT -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.sqrt(first[k]);
                }
            }
            case EXP -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.exp(first[k]);
                }
            }
            case LOG -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.log(first[k]);
                }
            }
            case SIN -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.sin(first[k]);
                }
            }
            case COS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.cos(first[k]);
                }
            }
            default -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = function.apply(first[k], last[k]);
                }
            }
        }
    }
}
