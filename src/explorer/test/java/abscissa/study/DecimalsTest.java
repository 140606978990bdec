package abscissa.study;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.study.result.Decimals;
import abscissa.study.result.Words;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0E-40, 0, 0",
        "-0.0012345, -0.00123, −0.00123",
        "0.00099996, 0.001, 0.001",
        "99999, 1e5, 1×10⁵",
        "-4.5E-675, -4.5e-675, −4.5×10⁻⁶⁷⁵"
    })
    void theExponentIsThatOfTheRoundedValue(BigDecimal value, String typed, String inWords) {
        assertThat(Decimals.typed(Decimals.brief(value, 3), -3, 4)).isEqualTo(typed);
        assertThat(Words.number(value, 3)).isEqualTo(inWords);
    }
}
