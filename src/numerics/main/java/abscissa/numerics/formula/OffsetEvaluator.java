package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Node.Call;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;
import abscissa.numerics.formula.Node.Power;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Evaluates a tree at an offset from an anchor. A part that vanishes at the anchor is computed from the changes of its
 * own parts (Kahan and Fateman, 1999, divided differences), so 1 - x² keeps all its digits however near x is to 1. Any
 * other loss, by cancellation or by leaving the range of a double, is measured so that the caller can try more digits.
 *
 * @param <S> the kind of scalar
 */
final class OffsetEvaluator<S extends Scalar<S>> {
    /** Beyond this decimal exponent a pair of doubles starts to lose digits. */
    static final int SAFE_EXPONENT = 270;

    private static final double SAFE_SIZE = 1e270;
    private static final double MODERATE_SIZE = 1e100;
    private static final double NEAR = 0x1p-8;

    private final Part root;
    private final S point;
    private final boolean bounded;
    private S offset;
    private boolean near;
    private double lostDigits;

    /** A node with its value at the anchor. */
    private final class Part {
        private final Node node;
        private final S anchored;
        private final boolean constant;
        private final List<Part> parts = new ArrayList<>();
        private final boolean cancels;

        Part(Node node, Function<Node, S> atAnchor) {
            this.node = node;
            anchored = atAnchor.apply(node);
            constant = !node.hasLetters();
            node.children().forEach(child -> parts.add(new Part(child, atAnchor)));
            boolean sum = node instanceof Chain chain && chain.isSum();
            boolean finite = parts.stream().allMatch(part -> part.anchored.isFinite());
            cancels = finite
                    && (sum || node instanceof Call call && hasDifference(call.function()))
                    && parts.stream().anyMatch(part -> anchored.magnitude() < NEAR * part.anchored.magnitude())
                    && (sum || anchored.isZero());
        }
    }

    OffsetEvaluator(Node root, S point, Function<Node, S> atAnchor, boolean bounded) {
        this.root = new Part(root, atAnchor);
        this.point = point;
        this.bounded = bounded;
    }

    /** The value at an offset, times a factor. */
    S times(S newOffset, S factor) {
        offset = newOffset;
        near = offset.magnitude() < NEAR * Math.max(1, point.magnitude());
        lostDigits = 0;
        return join(value(root), Operator.TIMES, factor);
    }

    /** The digits that the worst step of the last evaluation lost; infinite if it lost them all. */
    double lostDigits() {
        return lostDigits;
    }

    private static boolean hasDifference(Builtin function) {
        return function == Builtin.SIN || function == Builtin.COS || function == Builtin.LOG;
    }

    private S value(Part part) {
        if (part.constant) {
            return part.anchored;
        }
        if (part.parts.isEmpty()) {
            return point.plus(offset);
        }
        if (near && part.cancels) {
            return add(part.anchored, difference(part));
        }
        S first = value(part.parts.get(0));
        if (part.node instanceof Chain chain) {
            S value = first;
            for (int link = 0; link < chain.links().size(); link++) {
                value = join(value, chain.links().get(link).operator(), value(part.parts.get(link + 1)));
            }
            return value;
        }
        S last = part.parts.size() == 1 ? first : value(part.parts.get(1));
        if (part.node instanceof Call call) {
            watch(call.function(), part, last);
        } else if (part.node instanceof Power && isExtreme(first) && last.magnitude() < 1) {
            lostDigits = Double.POSITIVE_INFINITY;
        }
        return ScalarCompiler.operation(part.node, first, last);
    }

    /** Near a zero, pole or jump of a function, its argument's distance from there is what counts. */
    private void watch(Builtin function, Part part, S argument) {
        S base = part.parts.get(part.parts.size() - 1).anchored;
        boolean steps = function == Builtin.FLOOR || function == Builtin.CEIL;
        if (near && base.isFinite() && (steps || part.anchored.isZero() || !part.anchored.isFinite())) {
            add(argument, base.negate());
        }
    }

    private S join(S left, Operator operator, S right) {
        if (operator.isAdditive()) {
            return add(left, operator == Operator.PLUS ? right : right.negate());
        }
        if (isExtreme(left) || isExtreme(right)) {
            double leftSize = left.magnitude();
            double rightSize = operator == Operator.TIMES ? right.magnitude() : 1 / right.magnitude();
            if (Math.max(leftSize, rightSize) > MODERATE_SIZE) {
                lostDigits = Double.POSITIVE_INFINITY;
            }
        }
        return operator == Operator.TIMES ? left.times(right) : left.over(right);
    }

    private boolean isExtreme(S value) {
        return bounded && !(value.magnitude() < SAFE_SIZE && value.magnitude() > 1 / SAFE_SIZE);
    }

    private S add(S left, S right) {
        S sum = left.plus(right);
        if (!(sum.magnitude() > NEAR * left.magnitude()) && !left.isZero() && left.isFinite()) {
            double lost = Builtin.log10Abs(left) - Builtin.log10Abs(sum);
            lostDigits = lost > lostDigits ? lost : lostDigits;
            // Pure rounding, as in sin² + cos² - 1, would never settle under an integral.
            return lost > left.arithmetic().precision().digits() - 2
                    ? left.arithmetic().zero()
                    : sum;
        }
        return sum;
    }

    /** The part's value less that at the anchor, which is finite. */
    private S change(Part part) {
        if (part.constant) {
            return point.arithmetic().zero();
        }
        if (part.parts.isEmpty()) {
            return offset;
        }
        boolean plain = part.anchored.isZero() && !part.cancels
                || part.parts.stream().anyMatch(inner -> !inner.anchored.isFinite());
        return plain ? subtracted(part) : difference(part);
    }

    private S subtracted(Part part) {
        return add(value(part), part.anchored.negate());
    }

    private S difference(Part part) {
        Part first = part.parts.get(0);
        if (part.node instanceof Chain chain) {
            return chainDifference(chain, part);
        }
        if (part.node instanceof Power power) {
            Part exponent = part.parts.get(1);
            if (first.constant) {
                return part.anchored.times(
                        change(exponent).times(first.anchored.log()).expm1());
            }
            if (!exponent.constant || first.anchored.isZero()) {
                return subtracted(part);
            }
            S step = change(first);
            if (power.wholeExponent().orElse(0) == 2) {
                return step.times(first.anchored.scalb(1).plus(step));
            }
            return powerDifference(part, step.over(first.anchored), exponent.anchored);
        }
        return part.node instanceof Call call
                ? callDifference(call.function(), part)
                : change(first).negate();
    }

    private S powerDifference(Part part, S relativeStep, S exponent) {
        if (relativeStep.magnitude() < 1) {
            return part.anchored.times(relativeStep.log1p().times(exponent).expm1());
        }
        return part.anchored.times(relativeStep.plus(1).pow(exponent).minus(1));
    }

    private S chainDifference(Chain chain, Part part) {
        S base = part.parts.get(0).anchored;
        S step = change(part.parts.get(0));
        for (int link = 0; link < chain.links().size(); link++) {
            Operator operator = chain.links().get(link).operator();
            S otherBase = part.parts.get(link + 1).anchored;
            S otherStep = change(part.parts.get(link + 1));
            if (operator.isAdditive()) {
                step = add(step, operator == Operator.PLUS ? otherStep : otherStep.negate());
            } else if (operator == Operator.TIMES) {
                step = add(step.times(otherBase.plus(otherStep)), base.times(otherStep));
                base = base.times(otherBase);
            } else {
                base = base.over(otherBase);
                step = add(step, base.times(otherStep).negate()).over(otherBase.plus(otherStep));
            }
        }
        return step;
    }

    private S callDifference(Builtin function, Part part) {
        Part argument = part.parts.get(0);
        S base = argument.anchored;
        return switch (function) {
            case EXP -> part.anchored.times(change(argument).expm1());
            case LOG -> change(argument).over(base).log1p();
            case SQRT ->
                powerDifference(
                        part, change(argument).over(base), base.arithmetic().of(0.5));
            case SIN, COS -> {
                // The slope at a crest is 0, whatever the rounding of its place says.
                S step = change(argument);
                S slope = function == Builtin.SIN ? base.cos() : base.sin().negate();
                boolean crest = part.anchored.square().minus(1).isZero();
                S bend = part.anchored
                        .times(step.scalb(-1).sin().square())
                        .scalb(1)
                        .negate();
                yield crest ? bend : add(slope.times(step.sin()), bend);
            }
            default -> subtracted(part);
        };
    }
}
