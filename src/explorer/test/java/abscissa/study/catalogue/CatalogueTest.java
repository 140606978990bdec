package abscissa.study.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Refusal;
import abscissa.study.Runs;
import abscissa.study.Studies;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import abscissa.study.setup.Spec;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    private static final Setup RULE = Setup.of("rule").with("n", "3");

    @Test
    void aSpecKeepsItsValuesAsTyped() {
        assertThat(Spec.parse(" sum( [a(1, 2), b], file = \"x, (y.csv\" ) ").arguments())
                .containsExactly(new Spec.Argument("", "[a(1, 2), b]"), new Spec.Argument("file", "\"x, (y.csv\""));
    }

    @Test
    void namesIgnoreCaseAccentsAndDashes() {
        assertThat(Runs.list(
                        Runs.of(RULE.with("measure", "Jacobi( α = .5 , β = -.5 )")
                                .with("rule", "Fejér1")),
                        "weight"))
                .containsExactly(Runs.list(
                        Runs.of(RULE.with("measure", "jacobi(1/2,-1/2)").with("rule", "fejer1")), "weight"));
    }

    @Test
    void aRefusalNamesTheOptionAndTheNearestName() {
        assertThatThrownBy(() -> Runs.of(RULE.with("measure", "legendr")))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.subject()).isEqualTo("measure"))
                .hasMessageContaining("Did you mean legendre?");
    }

    @Test
    void aValueIsWrittenAtItsAddressAndNothingElseChanges() {
        Setup setup = RULE.with("rule", "gauss", "interpolatory([0, 1/3, 1])");
        Address middle = Address.of("rule", 1).key("nodes").item(1);
        assertThat(Studies.formOf(setup).read(middle)).contains("1/3");
        assertThat(Studies.formOf(setup).write(middle, "pi/4").texts("rule"))
                .containsExactly("gauss", "interpolatory(nodes=[0, pi/4, 1])");
    }

    @Test
    void aChangedLetterIsNotServedFromTheCache() {
        Setup setup = RULE.with("measure", "legendre(0, c)").with("rule", "lobatto");
        assertThat(Studies.formOf(setup).freeLetters()).containsExactly("c");
        assertThat(Runs.list(Runs.of(setup.withLetter("c", "2")), "node")).endsWith(2);
        assertThat(Runs.list(Runs.of(setup.withLetter("c", "4")), "node")).endsWith(4);
    }
}
