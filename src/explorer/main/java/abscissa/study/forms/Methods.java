package abscissa.study.forms;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.forms.BlockLanczos;
import abscissa.numerics.internal.forms.Combination;
import abscissa.numerics.internal.forms.FormRule;
import abscissa.numerics.internal.forms.HessenbergProjection;
import abscissa.numerics.internal.forms.ScalarProjection;
import abscissa.numerics.internal.forms.SymmetricLanczos;
import abscissa.numerics.internal.forms.TwoSidedLanczos;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;
import abscissa.numerics.rule.Rule;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import java.util.List;
import java.util.Optional;

/** The catalogue of methods for a form. */
final class Methods {
    private static final String ADVICE = " Only the method nonsymmetric takes such a matrix.";

    /** Symmetric Lanczos runs: one for u = v unless polarisation is asked for, and else two. */
    private record Symmetric(boolean polarised, boolean hessenberg) implements Method {
        @Override
        public <T extends Real<T>> Started<T> start(Pair<T> pair) {
            pair.operand().requireSymmetric(ADVICE);
            if (polarised || !pair.quadratic()) {
                return Started.plain(
                        Combination.polarised(start -> from(pair, start).projection(), pair.u(), pair.v()));
            }
            return from(pair, pair.u());
        }

        private <T extends Real<T>> Started<T> from(Pair<T> pair, RealVector<T> start) {
            SymmetricLanczos<T> lanczos = new SymmetricLanczos<>(pair.action(), start);
            if (!hessenberg) {
                return scalar(lanczos);
            }
            HessenbergProjection<T> projection = new HessenbergProjection<>(lanczos);
            return new Started<>(projection, (result, step, rule, progress) -> {
                HessenbergProjection.Built built = projection.build(step, rule, progress);
                addRule(result, built.rule(), lanczos, step);
                built.row().ifPresent(row -> result.list("row", row));
                if (lanczos.steps() > step) {
                    result.note("The Hessenberg matrix took " + lanczos.steps()
                            + " products with A; the default method builds the same rule from " + step + ".");
                }
            });
        }
    }

    private record TwoSided(Optional<Exact> delta) implements Method {
        @Override
        public <T extends Real<T>> Started<T> start(Pair<T> pair) {
            VectorMap<T> transpose = pair.operand().transpose();
            return delta.isPresent()
                    ? Started.plain(Combination.shifted(
                            pair.action(),
                            transpose,
                            pair.u(),
                            pair.v(),
                            delta.get().in(pair.u().precision())))
                    : scalar(new TwoSidedLanczos<>(pair.action(), transpose, pair.u(), pair.v()));
        }
    }

    private record Block() implements Method {
        @Override
        public <T extends Real<T>> Started<T> start(Pair<T> pair) {
            pair.operand().requireSymmetric(ADVICE);
            BlockLanczos<T> lanczos = new BlockLanczos<>(pair.action(), pair.u(), pair.v());
            return new Started<>(lanczos, (result, step, rule, progress) -> {
                List<Numbers> rows = lanczos.block(step, rule, pair.function(), progress).stream()
                        .map(Numbers::of)
                        .toList();
                result.lists("block", rows)
                        .table(Table.named("Block").with("u", rows.get(0)).with("v", rows.get(1)));
            });
        }

        @Override
        public void require(FormRule rule) {
            BlockLanczos.requireSupported(rule);
        }
    }

    private Methods() {}

    static List<Entry<Method>> entries() {
        Parameter<Exact> delta = Parameter.of(
                        "delta", "δ", Types.NUMBER, "Starts from u + v/δ in place of v, which serves when u′v = 0.")
                .sliding(Slider.log(0.1, 100));
        return List.of(
                Entry.named("lanczos", "Lanczos", "The symmetric process; with v ≠ u it is polarization.")
                        .citing("Golub and Meurant (2010)")
                        .making(given -> new Symmetric(false, false)),
                Entry.named("polarization", "Polarisation", "Two symmetric runs, from u + v and from u − v.")
                        .tex("u^Tf(A)\\,v=\\frac{Q(u+v)-Q(u-v)}{4}")
                        .citing("Golub and Meurant (2010)")
                        .making(given -> new Symmetric(true, false)),
                Entry.named(
                                "nonsymmetric",
                                "Two-sided Lanczos",
                                "One run from u and v; A need not be symmetric, and nodes can be complex.")
                        .citing("Golub and Meurant (2010)")
                        .taking(delta)
                        .making(given -> new TwoSided(given.find(delta))),
                Entry.named(
                                "block",
                                "Block Lanczos",
                                "All four forms of u and v at once, for up to " + BlockLanczos.STEP_LIMIT
                                        + " block steps.")
                        .tex("[u\\;v]^Tf(A)\\,[u\\;v]")
                        .citing("Golub and Meurant (2010)")
                        .making(given -> new Block()),
                Entry.named(
                                "hessenberg",
                                "Hessenberg",
                                "Multiple nodes by changing the last row of the Jacobi matrix, for up to "
                                        + HessenbergProjection.STEP_LIMIT + " steps.")
                        .tex("\\beta_0\\,e_1^Tf(H)\\,e_1")
                        .citing("Alahmadi, Pranić and Reichel")
                        .making(given -> new Symmetric(false, true)));
    }

    private static <T extends Real<T>> Method.Started<T> scalar(ScalarProjection<T> lanczos) {
        return new Method.Started<>(
                lanczos,
                (result, step, rule, progress) -> addRule(result, lanczos.rule(step, rule, progress), lanczos, step));
    }

    private static <T extends Real<T>> void addRule(
            Result.Builder result, Rule rule, ScalarProjection<T> lanczos, int step) {
        Precision<T> precision = lanczos.beta(0).get(0).arithmetic();
        Numbers nodes = Numbers.of(rule.nodes().toList(precision));
        Numbers orders = Numbers.of(rule.size(), rule::order);
        Numbers weights = Numbers.of(rule.weights().toList(precision));
        result.list("node", nodes).list("order", orders).list("weight", weights);
        Table table = Table.named("Rule").with("node", nodes);
        table = (rule.usesDerivatives() ? table.with("order", orders) : table).with("weight", weights);
        if (rule.imaginaryNodes().isPresent()) {
            result.list("node_im", rule.imaginaryNodes().get())
                    .list("weight_im", rule.imaginaryWeights().orElseThrow());
            table = table.with("Im node", rule.imaginaryNodes().get())
                    .with("Im weight", rule.imaginaryWeights().orElseThrow());
        }
        result.list("alpha", Numbers.of(lanczos.alpha(step)))
                .list("beta", Numbers.of(lanczos.beta(step)))
                .table(table);
    }
}
