package abscissa.ui.model;

import abscissa.numerics.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Something that a search can turn up.
 *
 * @param group the heading that it stands under
 * @param keywords further words that find it, which are not shown
 * @param objection why it does not fit now; empty when it does
 */
public record Findable(String group, String title, String help, String keywords, String objection, Runnable choose) {
    public static Findable of(String group, String title, String help, Runnable choose) {
        return new Findable(group, title, help, "", "", choose);
    }

    /** Those that hold every word of the query, whatever its case and accents; the best titles first. */
    public static List<Findable> matching(List<Findable> all, String query) {
        String wanted = plain(query);
        if (wanted.isEmpty()) {
            return all;
        }
        List<String> words = List.of(wanted.split(" "));
        Map<Integer, List<Findable>> ranked = new TreeMap<>();
        for (Findable item : all) {
            String title = plain(item.title());
            String rest = plain(item.keywords() + " " + item.group() + " " + item.help());
            if (words.stream().allMatch(word -> title.contains(word) || rest.contains(word))) {
                int rank = title.equals(wanted)
                        ? 0
                        : title.startsWith(wanted) ? 1 : words.stream().allMatch(title::contains) ? 2 : 3;
                ranked.computeIfAbsent(rank, key -> new ArrayList<>()).add(item);
            }
        }
        return ranked.values().stream().flatMap(List::stream).toList();
    }

    private static String plain(String text) {
        return Spelling.normal(text).replace('-', ' ').strip();
    }
}
