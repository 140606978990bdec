package abscissa.cli;

import abscissa.study.Studies;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds every catalogue by following the studies' parameters, so that nothing has to list them. */
final class Kinds {
    private Kinds() {}

    /** In alphabetical order. Two topics may each have a kind of the same name. */
    static List<Kind<?>> all() {
        List<Kind<?>> kinds = new ArrayList<>();
        Studies.all().forEach(study -> collect(study.parameters(), kinds));
        for (int next = 0; next < kinds.size(); next++) {
            for (Entry<?> entry : kinds.get(next).entries()) {
                collect(entry.parameters(), kinds);
            }
        }
        kinds.sort(Comparator.comparing(Kind::plural));
        return kinds;
    }

    /** How an entry is written, with its defaults. */
    static String signatureOf(Entry<?> entry) {
        List<String> keys = entry.parameters().stream()
                .map(key -> key.name() + key.fallback().map(text -> "=" + text).orElse(""))
                .toList();
        return entry.name() + (keys.isEmpty() ? "" : "(" + String.join(", ", keys) + ")");
    }

    private static void collect(List<Parameter<?>> parameters, List<Kind<?>> kinds) {
        for (Parameter<?> parameter : parameters) {
            Shape shape = parameter.type().shape();
            while (shape instanceof Shape.ListOf list) {
                shape = list.item();
            }
            if (shape instanceof Shape.SpecOf spec && kinds.stream().noneMatch(known -> same(known, spec.kind()))) {
                kinds.add(spec.kind());
            }
        }
    }

    private static boolean same(Kind<?> one, Kind<?> other) {
        return one == other
                || one.plural().equals(other.plural()) && namesOf(one).equals(namesOf(other));
    }

    private static List<String> namesOf(Kind<?> kind) {
        return kind.entries().stream().map(Entry::name).toList();
    }
}
