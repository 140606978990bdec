package abscissa.numerics.formula;

import abscissa.numerics.formula.Node.Operator;

/**
 * One loop for each operation on a block, since the JIT vectorises none that chooses its operation inside. Each result
 * is scaled and shifted on its way out, which saves a pass for a constant factor and another for a constant term.
 */
final class Loops {
    private Loops() {}

    static void divide(double left, double[] right, double[] target, double scale, double shift) {
        for (int k = 0; k < target.length; k++) {
            target[k] = left / right[k] * scale + shift;
        }
    }

    static void combine(double[] left, Operator operator, double[] right, double[] target, double scale, double shift) {
        switch (operator) {
            case PLUS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = (left[k] + right[k]) * scale + shift;
                }
            }
            case MINUS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = (left[k] - right[k]) * scale + shift;
                }
            }
            case TIMES -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] * right[k] * scale + shift;
                }
            }
            default -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = left[k] / right[k] * scale + shift;
                }
            }
        }
    }

    /** Adds a multiple of a power from the first to the fourth. */
    static void addPower(
            double[] left, double factor, double[] base, long exponent, double[] target, double scale, double shift) {
        if (exponent == 1) {
            for (int k = 0; k < target.length; k++) {
                target[k] = (left[k] + base[k] * factor) * scale + shift;
            }
        } else if (exponent == 2) {
            for (int k = 0; k < target.length; k++) {
                target[k] = (left[k] + base[k] * base[k] * factor) * scale + shift;
            }
        } else if (exponent == 3) {
            for (int k = 0; k < target.length; k++) {
                target[k] = (left[k] + base[k] * base[k] * base[k] * factor) * scale + shift;
            }
        } else {
            for (int k = 0; k < target.length; k++) {
                target[k] = (left[k] + base[k] * base[k] * (base[k] * base[k]) * factor) * scale + shift;
            }
        }
    }

    /** A power from the first to the fourth. */
    static void power(double[] base, long exponent, double[] target, double scale, double shift) {
        if (exponent == 1) {
            for (int k = 0; k < target.length; k++) {
                target[k] = base[k] * scale + shift;
            }
        } else if (exponent == 2) {
            for (int k = 0; k < target.length; k++) {
                target[k] = base[k] * base[k] * scale + shift;
            }
        } else if (exponent == 3) {
            for (int k = 0; k < target.length; k++) {
                target[k] = base[k] * base[k] * base[k] * scale + shift;
            }
        } else {
            for (int k = 0; k < target.length; k++) {
                target[k] = base[k] * base[k] * (base[k] * base[k]) * scale + shift;
            }
        }
    }

    static void call(Builtin function, double[] first, double[] last, double[] target, double scale, double shift) {
        switch (function) {
            case ABS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.abs(first[k]) * scale + shift;
                }
            }
            case SQRT -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.sqrt(first[k]) * scale + shift;
                }
            }
            case EXP -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.exp(first[k]) * scale + shift;
                }
            }
            case LOG -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.log(first[k]) * scale + shift;
                }
            }
            case SIN -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.sin(first[k]) * scale + shift;
                }
            }
            case COS -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = Math.cos(first[k]) * scale + shift;
                }
            }
            default -> {
                for (int k = 0; k < target.length; k++) {
                    target[k] = function.apply(first[k], last[k]) * scale + shift;
                }
            }
        }
    }
}
