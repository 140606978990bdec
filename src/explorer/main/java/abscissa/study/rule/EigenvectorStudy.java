package abscissa.study.rule;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.List;

/** A rule as the eigenvalues and eigenvectors of its Jacobi matrix (Golub and Welsch 1969). */
public final class EigenvectorStudy implements Study {
    private static final int MOST_NODES = 200;
    private static final View MATRIX = new View(
            "matrix",
            "From the matrix",
            "The nodes are the eigenvalues of the Jacobi matrix, and the weights come from its eigenvectors.",
            Workspace.RULES,
            40);
    private static final Parameter<Integer> SIZE = Parameter.of(
                    "n", "Nodes n", Types.whole(1, MOST_NODES), "The size of the rule, up to " + MOST_NODES + ".")
            .required("8")
            .sliding(1, 60);
    private static final Parameter<Integer> CHOSEN = Parameter.of(
                    "node",
                    "Node j",
                    Types.whole(1, 2 * MOST_NODES + 1),
                    "The node, counted from the left, whose eigenvector is shown.")
            .sliding(1, 60);

    @Override
    public String name() {
        return "eigenvectors";
    }

    @Override
    public String help() {
        return "A Gauss-type rule from the eigenvectors of its Jacobi matrix.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, SIZE, Families.ONE, CHOSEN);
    }

    @Override
    public List<View> views() {
        return List.of(MATRIX);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name()).with("n", "8");
    }

    @Override
    public Result run(Request request) {
        return run(request, request.precision());
    }

    private static <T extends Real<T>> Result run(Request request, Precision<T> precision) {
        Chosen<Family> family = request.get(Families.ONE);
        Chosen<Measure> measure = request.get(Measures.OPTION);
        Rule rule = Rules.of(family, measure, request.get(SIZE), precision, request.watcher());
        Recurrence<T> matrix = family.value() instanceof Gauss
                ? measure.value().recurrence(rule.size(), precision, request.watcher())
                : new Recurrence<>(column(rule, "alpha", family, precision), column(rule, "beta", family, precision));
        if (!matrix.beta().stream().allMatch(beta -> beta.signum() > 0 && beta.isFinite())) {
            throw new Refusal(
                            "This rule has no real Jacobi matrix: one of its betas is negative or beyond the range of a double.")
                    .about("rule");
        }
        int chosen = Math.min(request.find(CHOSEN).orElse((rule.size() + 2) / 3), rule.size()) - 1;
        Precision<BigReal> wide = Precision.ofDigits(precision.digits() + 1);
        Numbers firstRow = Numbers.of(rule.weights().toList(wide).stream()
                .map(weight -> precision.of(weight.over(wide.of(matrix.mass())).sqrt()))
                .toList());
        Numbers alpha = Numbers.of(matrix.alpha());
        Numbers beta = Numbers.of(matrix.beta());
        String label = family.entry().title();
        return Result.builder()
                .list("alpha", alpha)
                .list("beta", beta)
                .list("node", rule.nodes())
                .list("first-component", firstRow)
                .list("weight", rule.weights())
                .table(Table.named(label).with("node", rule.nodes()).with("weight", rule.weights()))
                .note("Eigenvalue " + (chosen + 1) + " is the node " + Words.number(rule.node(chosen), 4)
                        + ". Its unit eigenvector starts with " + Words.number(firstRow.get(chosen), 4)
                        + "; the square of that, times the mass " + Words.number(beta.get(0), 4) + ", is the weight "
                        + Words.number(rule.weight(chosen), 4) + ".")
                .hint(new Hint(Address.of(CHOSEN.name()), chosen + 1, Slider.linear(1, Math.max(rule.size(), 2))))
                .headline(() -> "J v_j = x_j v_j, \\quad \\|v_j\\| = 1, \\quad w_j = \\beta_0 \\, v_{1,j}^2")
                .figure(() -> new EigenvectorFigure(
                                alpha.toArray(), beta.toArray(), new ShownRule(label, 0, rule), chosen)
                        .figure())
                .build();
    }

    private static <T extends Real<T>> List<T> column(
            Rule rule, String name, Chosen<Family> family, Precision<T> precision) {
        return rule.quantity(name)
                .filter(values -> values.size() == rule.size())
                .orElseThrow(() -> new Refusal(family.label() + " does not come from a Jacobi matrix. Choose gauss, a"
                                + " simple radau or lobatto, kronrod, anti-gauss or an averaged rule.")
                        .about("rule"))
                .toList(precision);
    }
}
