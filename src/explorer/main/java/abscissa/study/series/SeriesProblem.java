package abscissa.study.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.series.DirectSum;
import abscissa.numerics.series.PlateSeries;
import abscissa.numerics.series.SeriesReference;
import abscissa.numerics.series.SummationMethod;
import abscissa.numerics.series.TermSeries;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.setup.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A series as the options describe it. */
record SeriesProblem(TermSeries series, Optional<PlateSeries> plate, List<Chosen<SummationMethod>> methods) {
    private static final Memo<List<Object>, SeriesReference> REFERENCES = new Memo<>(32);

    static SeriesProblem of(Arguments given) {
        Summand summand = given.get(SeriesOptions.TERM).value();
        if (summand.plate().isEmpty()) {
            TermSeries series = new TermSeries(
                    summand.term(),
                    given.get(SeriesOptions.FROM),
                    given.get(SeriesOptions.TO),
                    given.get(SeriesOptions.ALTERNATING));
            return new SeriesProblem(series, Optional.empty(), given.all(SeriesOptions.METHODS));
        }
        return new SeriesProblem(summand.plate().get().series(), summand.plate(), List.of());
    }

    /** The options that were given although a plate series has no use for them. */
    List<String> unused(Arguments given) {
        return Stream.of(SeriesOptions.METHODS, SeriesOptions.FROM, SeriesOptions.TO, SeriesOptions.ALTERNATING)
                .filter(option -> plate.isPresent() && given.isGiven(option))
                .map(Parameter::name)
                .toList();
    }

    SeriesReference reference(Precision<?> precision, Progress progress) {
        return REFERENCES.get(
                List.of(series, plate.isPresent(), precision),
                () -> plate.isPresent()
                        ? plate.get().reference(precision, progress)
                        : SeriesReference.of(series, precision, progress));
    }

    /** The methods to run, each checked against the series; there is at least one. */
    List<Approach> approaches(Precision<?> precision, Progress progress) {
        if (plate.isPresent()) {
            return List.of(new Approach(
                    "Continued fraction", 0, false, n -> plate.get().sum(n, precision, progress)));
        }
        if (methods.isEmpty()) {
            return List.of(
                    new Approach("Term by term", 0, true, DirectSum.method().prepare(series, precision, progress)));
        }
        List<Approach> approaches = new ArrayList<>();
        for (int position = 0; position < methods.size(); position++) {
            SummationMethod method = methods.get(position).value();
            try {
                approaches.add(new Approach(
                        label(position),
                        position,
                        !method.startsFromTheLargest(),
                        method.prepare(series, precision, progress)));
            } catch (Refusal refusal) {
                throw refusal.subject().isEmpty()
                        ? new Refusal(refusal.getMessage() + " Without a method, the term alone is summed.")
                                .about(SeriesOptions.METHODS.name())
                        : refusal;
            }
        }
        return approaches;
    }

    /** The title, with the values that tell it from the others of its kind. */
    private String label(int position) {
        Chosen<SummationMethod> own = methods.get(position);
        List<Chosen<SummationMethod>> kin = methods.stream()
                .filter(other -> other.entry().name().equals(own.entry().name()))
                .toList();
        String detail = own.spec().arguments().stream()
                .filter(argument ->
                        !kin.stream().allMatch(other -> other.spec().arguments().contains(argument)))
                .map(Spec.Argument::toString)
                .collect(Collectors.joining(", "));
        boolean twin = methods.subList(0, position).stream()
                .anyMatch(other -> other.spec().equals(own.spec()));
        return own.entry().title() + (detail.isEmpty() ? "" : ", " + detail) + (twin ? " " + (position + 1) : "");
    }

    String tex() {
        String sign = !series.alternating() ? "" : series.from() % 2 == 0 ? "(-1)^{k} \\, " : "(-1)^{k-1} \\, ";
        return "\\sum_{k=" + series.from() + "}^{"
                + (series.to().isPresent() ? series.to().getAsLong() : "\\infty") + "} " + sign
                + plate.map(PlateSeries::termTex).orElseGet(series.term()::texAsFactor);
    }
}
