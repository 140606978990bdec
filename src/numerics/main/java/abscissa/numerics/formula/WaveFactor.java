package abscissa.numerics.formula;

import abscissa.numerics.internal.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * A formula as the product of a cosine or a sine and the rest.
 *
 * @param angle the argument of the cosine or the sine
 * @hidden
 */
@Internal
public record WaveFactor(Formula rest, Formula angle, boolean sine) {
    /** Each way to write the formula so, if it is a product with such a factor. */
    public static List<WaveFactor> of(Formula formula) {
        return within(formula.root());
    }

    private static List<WaveFactor> within(Node node) {
        if (node instanceof Node.Call call && (call.function() == Builtin.COS || call.function() == Builtin.SIN)) {
            return List.of(
                    new WaveFactor(Formula.of(1), new Formula(call.children().get(0)), call.function() == Builtin.SIN));
        }
        if (node instanceof Node.Negation negation) {
            return within(negation.operand()).stream()
                    .map(found -> found.withRest(found.rest.negate()))
                    .toList();
        }
        List<WaveFactor> all = new ArrayList<>();
        if (node instanceof Node.Chain chain && !chain.isSum()) {
            within(chain.first())
                    .forEach(found ->
                            all.add(found.withRest(new Formula(new Node.Chain(found.rest.root(), chain.links())))));
            for (int index = 0; index < chain.links().size(); index++) {
                Node.Link link = chain.links().get(index);
                for (WaveFactor found :
                        link.operator() == Node.Operator.TIMES ? within(link.operand()) : List.<WaveFactor>of()) {
                    List<Node.Link> links = new ArrayList<>(chain.links());
                    links.set(index, new Node.Link(link.operator(), found.rest.root()));
                    all.add(found.withRest(new Formula(new Node.Chain(chain.first(), links))));
                }
            }
        }
        return all;
    }

    private WaveFactor withRest(Formula other) {
        return new WaveFactor(other, angle, sine);
    }
}
