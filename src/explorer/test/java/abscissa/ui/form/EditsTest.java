package abscissa.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.io.FileSources;
import abscissa.io.command.Commands;
import abscissa.study.Studies;
import abscissa.study.Watcher;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Shape;
import abscissa.study.setup.Address;
import abscissa.study.source.Sources;
import abscissa.ui.model.Place;
import abscissa.ui.model.Session;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EditsTest {
    private final Session session =
            new Session(Commands.parse("abscissa rule gauss -n 2 --measure discrete(x=[0,1,3],w=[2,2,2])"));
    private final Sources sources = new FileSources(Path.of(""));
    private final Address points = Address.of("measure").key("x");

    @Test
    void pointsAndMassesGrowAndShrinkTogether() {
        Row add = Rows.of(session.form(), "weights", Set.of(points)).stream()
                .filter(row -> row.control() == Row.Control.ADD)
                .findFirst()
                .orElseThrow();
        session.edit(Edits.appended(session.form(), add));
        session.edit(Edits.removed(session.form(), points.item(0)));

        assertThat(session.setup().text("measure")).contains("discrete(x=[1, 3, 2], w=[2, 2, 2])");
        assertThat(Studies.run(session.setup(), sources, Watcher.NOBODY).values())
                .containsKey("node");
    }

    @Test
    void everyEntryOfEveryExampleLaysOutWithDistinctRows() {
        for (Place place : Place.all()) {
            Form form = Studies.formOf(place.example());
            for (Field field : form.allFields()) {
                if (field.shape() instanceof Shape.SpecOf spec) {
                    for (Entry<?> entry : spec.kind().entries()) {
                        Form picked = Studies.formOf(form.write(
                                field.address(), Edits.picked(spec.kind(), entry, field.entry(), field.text())));
                        Set<Address> all =
                                picked.allFields().stream().map(Field::address).collect(Collectors.toSet());
                        all.add(Rows.MORE);
                        assertThat(Rows.of(picked, place.view().name(), all))
                                .extracting(Row::key)
                                .doesNotHaveDuplicates();
                        assertThat(picked.allFields())
                                .filteredOn(other -> other.address().equals(field.address()))
                                .extracting(Field::entry)
                                .containsExactly(Optional.of(entry));
                    }
                }
            }
        }
    }
}
