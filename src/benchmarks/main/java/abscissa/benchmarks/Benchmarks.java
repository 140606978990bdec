package abscissa.benchmarks;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Measures the rows whose names hold one of the arguments, or all rows, and prints them as Markdown tables. */
public final class Benchmarks {
    private static final String ACCURACY = "accuracy";
    private static final int USUAL_PLAY_SECONDS = 12;

    private Benchmarks() {}

    public static void main(String[] args) {
        List<String> filters = new ArrayList<>();
        int playSeconds = USUAL_PLAY_SECONDS;
        boolean listing = false;
        for (Iterator<String> words = List.of(args).iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.equals("--play")) {
                String seconds = words.hasNext() ? words.next() : "";
                require(seconds.matches("\\d{1,5}"), "--play takes a whole number of seconds.");
                playSeconds = Integer.parseInt(seconds);
            } else if (word.equals("--list")) {
                listing = true;
            } else {
                filters.add(word);
            }
        }
        List<Row> rows = new ArrayList<>(RuleRows.all());
        rows.addAll(MethodRows.all());
        rows.addAll(WindowRows.all(playSeconds));
        rows.removeIf(row -> !isChosen(row.name(), filters));
        boolean accuracy = isChosen(ACCURACY, filters);
        require(accuracy || !rows.isEmpty(), "No row has such a name. --list prints the names.");
        if (listing) {
            rows.forEach(row -> System.out.println(row.name()));
            System.out.print(accuracy ? ACCURACY + "\n" : "");
        } else {
            System.exit(measure(rows, accuracy) ? 0 : 1);
        }
    }

    /** Whether every measurement that could be tried came to an end. */
    private static boolean measure(List<Row> rows, boolean accuracy) {
        System.out.println(Machine.description() + "\n");
        boolean sound = true;
        System.out.print(rows.isEmpty() ? "" : Row.HEADER + "\n");
        for (Row row : rows) {
            try {
                System.out.println(row.measured());
            } catch (Missing missing) {
                System.out.println(row.unmeasured("skipped: " + missing.getMessage()));
            } catch (IllegalStateException failure) {
                System.out.println(row.unmeasured("failed"));
                System.err.println(failure.getMessage());
                sound = false;
            }
        }
        if (accuracy) {
            System.out.println();
            Accuracy.print();
        }
        return sound;
    }

    private static boolean isChosen(String name, List<String> filters) {
        return filters.isEmpty() || filters.stream().anyMatch(name::contains);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            System.err.println(otherwise);
            System.exit(2);
        }
    }
}
