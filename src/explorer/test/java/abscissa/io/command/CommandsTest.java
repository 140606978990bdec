package abscissa.io.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Refusal;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.setup.Setup;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CommandsTest {
    @Test
    void everyExampleComesBackFromItsCommand() {
        for (Study study : Studies.all()) {
            for (View view : study.views()) {
                Setup example = study.example(view);
                assertThat(Commands.parse(Commands.textOf(example))).isEqualTo(example);
            }
        }
    }

    @Property(tries = 200, seed = "1")
    void whateverWasTypedStaysOneWord(
            @ForAll @StringLength(max = 8) @Chars({'-', 'n', 'h', '=', '\'', '"', '$', '`', ' ', '\\', '#', '\n', ';'})
                    String typed) {
        Setup setup = Setup.of("rule").with("measure", typed);
        assertThat(Commands.parse(Commands.textOf(setup))).isEqualTo(setup);
    }

    @Test
    void aShellWouldExpandNothingInACopiedCommand() {
        assertThat(ShellWords.quoted("$(a) 'b' *")).isEqualTo("'$(a) '\\''b'\\'' *'");
    }

    @Test
    void optionsMayBeSpeltInTheUsualWays() {
        Setup plain = Commands.parse("abscissa rule gauss -n 5 --measure hermite");
        for (String options :
                List.of("-n5 --measure=hermite", "--n 5 –measure hermite", "-n=5 \\\n --Measure 'hermite' # why")) {
            assertThat(Commands.parse("./abscissa rule gauss " + options)).isEqualTo(plain);
        }
    }

    @Test
    void aCommandOnlyNamesAStudy() {
        for (String tail : List.of("--plot a.png", "--save=a.abscissa", "> a.txt", "; ls", "| sort", "$(ls)")) {
            assertThatThrownBy(() -> Commands.parse("abscissa rule gauss -n 5 " + tail))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("write a file");
        }
        assertThatThrownBy(() -> Commands.parse("abscissa gallery --out here")).hasMessageContaining("no study");
    }
}
