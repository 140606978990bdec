package abscissa.io;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.Refusal;
import abscissa.study.Runs;
import abscissa.study.Studies;
import abscissa.study.setup.Setup;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MangledSpecsTest {
    private static final List<String> MEASURES = List.of(
            "Jacobi( α = .5 , β = -1/2 )",
            "normalized(legendre(a=0, b=pi))",
            "discrete(x=[0, 1/2, 2], w=[1, 2, 3])",
            "discrete(file=\"a, (b).csv\", columns=[1, 3])");

    @Test
    void eachEndsInAFormAndInARuleOrARefusal() {
        Random random = new Random(5);
        for (int trial = 0; trial < 600; trial++) {
            byte[] clean = MEASURES.get(trial % MEASURES.size()).getBytes(StandardCharsets.UTF_8);
            String typed = new String(Mangler.mangled(clean, random), StandardCharsets.UTF_8);
            Setup setup = Setup.of("rule").with("n", "2").with("measure", typed);
            assertThat(Studies.formOf(setup).allFields()).as(typed).isNotEmpty();
            try {
                assertThat(Runs.list(Runs.of(setup), "node"))
                        .as(typed)
                        .hasSize(2)
                        .doesNotContain(Double.NaN);
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).as(typed).isNotBlank();
            }
        }
    }
}
