package abscissa.study.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.study.Runs;
import abscissa.study.Studies;
import abscissa.study.Watcher;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import abscissa.study.source.Columns;
import abscissa.study.source.Sources;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DataIntegralTest {
    @Test
    void dataAreSortedAndTheirSamplesChosen() {
        Setup setup = Setup.of("integrate")
                .with("data", "cubic.csv")
                .with("rule", "quantized(gauss)")
                .with("n", "4");
        List<BigDecimal> x = IntStream.of(3, 0, 8, 1, 5, 2, 7, 4, 6)
                .mapToObj(BigDecimal::valueOf)
                .toList();
        Sources table = new Sources() {
            @Override
            public String stamp(String file) {
                return file;
            }

            @Override
            public SparseMatrix matrix(String file, Progress progress) {
                throw new Refusal(file + " is a table.");
            }

            @Override
            public Columns columns(String file, List<String> columns, Progress progress) {
                return new Columns(x, x.stream().map(value -> value.pow(3)).toList());
            }
        };
        Result result = Studies.run(setup, table, Watcher.NOBODY);
        assertThat(Runs.number(result, "value")).isCloseTo(1024, within(1e-12));
        assertThat(Runs.trace(Runs.panel(result, "data"), "Chosen samples").x()).containsExactly(1, 3, 5, 7);
        assertThatThrownBy(() -> Studies.run(setup.with("rule", "gauss"), table, Watcher.NOBODY))
                .hasMessageContaining("quantized");
    }
}
