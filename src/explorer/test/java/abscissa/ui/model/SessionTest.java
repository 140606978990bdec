package abscissa.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.io.command.Commands;
import abscissa.study.Workspace;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import org.junit.jupiter.api.Test;

class SessionTest {
    private final Session session = new Session(Commands.parse("abscissa converge exp(x) -n 2..20"));
    private final Navigation navigation = new Navigation(session);

    @Test
    void aRunOfKeysIsOneStep() {
        session.type(Address.of("f"), "s");
        session.type(Address.of("f"), "sin(x)");
        session.closeStep();
        session.type(Address.of("f"), "cos(x)");

        session.undo();
        assertThat(session.setup().text("f")).contains("sin(x)");
        assertThat(session.setup().letters()).isEmpty();
        session.undo();
        assertThat(session.setup().text("f")).contains("exp(x)");
        assertThat(session.canUndoProperty().get()).isFalse();
    }

    @Test
    void aLetterKeepsItsValueThroughWrongTextAndComesBackWithIt() {
        session.write(Address.of("f"), "c*x");
        session.write(Address.ofLetter("c"), "16");
        session.write(Address.of("f"), "c*(");
        assertThat(session.setup().letters()).containsEntry("c", "16");
        session.write(Address.of("f"), "x");
        assertThat(session.setup().letters()).isEmpty();
        session.write(Address.of("f"), "x^c");
        assertThat(session.setup().letters()).containsEntry("c", "16");
    }

    @Test
    void theMeasureTheIntegrandAndTheSizeCarryOver() {
        session.write(Address.of("measure"), "chebyshev2");
        session.write(Address.of("f"), "cos(c*x)");
        session.write(Address.ofLetter("c"), "3");
        navigation.go(Workspace.RULES);
        assertThat(session.setup().text("measure")).contains("chebyshev2");
        session.write(Address.of("n"), "30");

        navigation.go(Place.of(Setup.of("integrate")));
        assertThat(session.setup().text("f")).contains("cos(c*x)");
        assertThat(session.setup().letters()).containsEntry("c", "3");
        assertThat(session.setup().text("n")).contains("30");

        navigation.go(Workspace.CONVERGENCE);
        assertThat(session.setup().text("n")).contains("2..30");
    }

    @Test
    void aRuleCarriesOverExceptToATabThatHasItsOwn() {
        Place ownNodes = Place.of(Setup.of("integrate").with(Setup.VIEW, "beat-gauss"));
        navigation.go(Workspace.RULES);
        session.write(Address.of("rule"), "lobatto");

        navigation.go(Place.of(Setup.of("integrate")));
        assertThat(session.setup().texts("rule")).containsExactly("lobatto");
        navigation.go(ownNodes);
        assertThat(session.setup().texts("rule")).isEqualTo(ownNodes.example().texts("rule"));
    }

    @Test
    void anUntouchedTabOpensOnItsExample() {
        Session fresh = new Session(Place.all().get(0).example());
        Navigation tour = new Navigation(fresh);
        for (Place place : Place.all()) {
            tour.go(place);
            assertThat(fresh.setup()).isEqualTo(new Session(place.example()).setup());
        }
    }

    @Test
    void aGlideMovesNumbersAndEndsOnTheExactText() {
        Setup target = Commands.parse("abscissa rule gauss --measure jacobi(alpha=1/3,beta=2) -n 20");
        Glide glide = new Glide(Commands.parse("abscissa rule gauss --measure jacobi(1,2) -n 10"), target);

        assertThat(glide.at(0.5).text("measure")).contains("jacobi(alpha=0.666667, beta=2)");
        assertThat(glide.at(0.5).text("n")).contains("15");
        assertThat(glide.at(1)).isEqualTo(target);
    }
}
