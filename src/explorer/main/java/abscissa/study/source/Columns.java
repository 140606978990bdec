package abscissa.study.source;

import java.math.BigDecimal;
import java.util.List;

/** Two columns of a table, in the file's order and with its exact decimals. */
public record Columns(List<BigDecimal> first, List<BigDecimal> second) {
    public Columns {
        first = List.copyOf(first);
        second = List.copyOf(second);
    }
}
