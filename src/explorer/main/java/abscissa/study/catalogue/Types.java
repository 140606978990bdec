package abscissa.study.catalogue;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Spelling;
import abscissa.study.catalogue.Shape.Plain;
import abscissa.study.setup.Brackets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The types of parameters. */
public final class Types {
    /** A constant that may use i. */
    public static final Type<Formula> COMPLEX =
            new Type<>(Plain.COMPLEX, (text, scope) -> scope.formula(text, List.of()));

    /** A real constant, kept exact. It may be infinite. */
    public static final Type<Exact> NUMBER = new Type<>(Plain.NUMBER, COMPLEX.reader()).map(Exact::of);

    public static final Type<Boolean> SWITCH = new Type<>(Plain.SWITCH, (text, scope) -> isYes(text));

    public static final Type<String> FILE = new Type<>(Plain.FILE, (text, scope) -> Brackets.unquoted(text));

    public static final Type<String> TEXT = new Type<>(Plain.TEXT, FILE.reader());

    private static final Pattern RANGE = Pattern.compile("(.+?)(?:\\.{2,3}|…)([^:]+)(?::(.+))?");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    private Types() {}

    /** A whole number from {@code least} up to a limit. */
    public static Type<Integer> whole(int least, int limit) {
        return new Type<>(Plain.WHOLE, (text, scope) -> whole(text, scope, least, limit));
    }

    /** {@code A..B} or {@code A..B:S}; a single number N stands for {@code least..N}. */
    public static Type<Span> span(int least, int limit) {
        return new Type<>(Plain.RANGE, (text, scope) -> {
            Matcher range = RANGE.matcher(text.strip());
            if (!range.matches()) {
                return new Span(least, whole(text, scope, least, limit), 1);
            }
            int first = whole(range.group(1), scope, least, limit);
            int last = whole(range.group(2), scope, least, limit);
            if (last < first) {
                throw new Refusal("The range " + text + " is empty: write the smaller end first.");
            }
            return new Span(first, last, range.group(3) == null ? 1 : whole(range.group(3), scope, 1, limit));
        });
    }

    public static Type<Formula> formulaIn(String... variables) {
        List<String> names = List.of(variables);
        return new Type<>(new Shape.FormulaIn(names), (text, scope) -> scope.formula(text, names));
    }

    /** One of an enum's constants, typed in lower case with hyphens. */
    public static <E extends Enum<E>> Type<E> oneOf(Class<E> constants) {
        List<E> values = List.of(constants.getEnumConstants());
        List<String> words =
                values.stream().map(value -> Spelling.normal(value.name())).toList();
        return word(words).map(word -> values.get(words.indexOf(word)));
    }

    public static Type<String> word(List<String> words) {
        return new Type<>(
                new Shape.OneOf(words),
                (text, scope) -> Names.choose(Brackets.unquoted(text), words, Function.identity(), "choice"));
    }

    public static <V> Type<List<V>> listOf(Type<V> item) {
        return new Type<>(
                new Shape.ListOf(item.shape()),
                (text, scope) -> Brackets.items(text).stream()
                        .map(entry -> item.read(entry, scope))
                        .toList());
    }

    /** A list, or one item that stands for every entry, each made into the value in its own way. */
    public static <I, V> Type<V> listOrOne(Type<I> item, Function<List<I>, V> ofList, Function<I, V> ofOne) {
        Shape.ListOrOne shape = new Shape.ListOrOne(new Shape.ListOf(item.shape()));
        return new Type<>(
                shape,
                (text, scope) -> shape.of(text) == shape.list()
                        ? ofList.apply(listOf(item).read(text, scope))
                        : ofOne.apply(item.read(text, scope)));
    }

    /** A list of constants, or a formula in the variable that gives them. */
    public static Type<Terms> listOrFormulaIn(String variable) {
        Shape.ListOrFormula shape =
                new Shape.ListOrFormula(new Shape.ListOf(Plain.COMPLEX), new Shape.FormulaIn(List.of(variable)));
        return new Type<>(
                shape,
                (text, scope) -> shape.of(text) == shape.list()
                        ? new Terms.Listed(listOf(COMPLEX).read(text, scope))
                        : new Terms.General(formulaIn(variable).read(text, scope)));
    }

    public static <V> Type<Chosen<V>> specOf(Kind<V> kind) {
        return new Type<>(new Shape.SpecOf(kind), kind::choose);
    }

    private static int whole(String text, Scope scope, int least, int limit) {
        String typed = text.strip();
        double value = DIGITS.matcher(typed).matches()
                ? Integer.parseInt(typed)
                : NUMBER.read(typed, scope).doubleValue();
        if (value > limit) {
            throw new Refusal(typed + " is past the limit of " + limit + ".");
        }
        if (value < least || value != Math.rint(value)) {
            throw new Refusal("It must be a whole number of at least " + least + ", not " + typed + ".");
        }
        return (int) value;
    }

    private static boolean isYes(String text) {
        String word = Spelling.normal(text);
        if (!Arrays.asList("yes", "no", "true", "false").contains(word)) {
            throw new Refusal("It must be yes or no, not " + text + ".");
        }
        return word.equals("yes") || word.equals("true");
    }
}
