package abscissa.ui;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import abscissa.ui.model.Lane;
import abscissa.ui.model.Outcome;
import abscissa.ui.model.Preferences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class RunsTest extends WindowFixture {
    @Test
    void cancelsALongRunAndKeepsThePicture() throws InterruptedException {
        Outcome before = painting().outcome();
        CountDownLatch stopped = new CountDownLatch(1);
        beforeRun = (setup, watcher) -> {
            try {
                while (true) {
                    watcher.report(0.5);
                    WaitForAsyncUtils.sleep(2, TimeUnit.MILLISECONDS);
                }
            } finally {
                stopped.countDown();
            }
        };
        act(() -> shell.session().write(Address.of("n"), "30"));
        Node cancel = find("#cancel");
        ProgressBar bar = (ProgressBar) find("#progress");
        await(() -> cancel.isVisible() && cancel.getLayoutX() > 0 && bar.getProgress() == 0.5);
        robot.clickOn(cancel);

        assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(painting().outcome()).isSameAs(before);
        assertThat(((Label) find("#summary")).getText()).startsWith("Cancelled");
    }

    @Test
    void anOldResultNeverReplacesANewerOne() {
        Lane lane = new Lane();
        CompletableFuture<String> old = new CompletableFuture<>();
        CompletableFuture<Lane.Ticket> started = new CompletableFuture<>();
        List<String> heard = new CopyOnWriteArrayList<>();
        act(() -> lane.replace(
                ticket -> started.complete(ticket) ? old.join() : "", heard::add, fault -> heard.add("fault")));
        Lane.Ticket stale = started.join();
        act(() -> lane.replace(ticket -> "new", heard::add, fault -> heard.add("fault")));
        await(() -> !heard.isEmpty());
        stale.publish(() -> heard.add("frame"));
        old.complete("old");
        settle();

        assertThat(heard).containsExactly("new");
    }

    @Test
    void aSlowRunThatEndsLateIsNotShown() {
        CompletableFuture<Void> started = new CompletableFuture<>();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        List<String> shown = new CopyOnWriteArrayList<>();
        beforeRun = (setup, watcher) -> {
            if (started.complete(null)) {
                gate.join();
            }
        };
        act(() -> {
            shell.computation()
                    .outcomeProperty()
                    .addListener((property, old, outcome) ->
                            shown.addAll(outcome.setup().texts("n")));
            shell.session().write(Address.of("n"), "30");
        });
        started.join();
        enter("#n-0", "7");
        gate.complete(null);
        enter("#n-0", "8");

        assertThat(shown).containsExactly("7", "8");
    }

    @Test
    void theLastGoodSceneTheThemeAndTheRecentFilesComeBack() throws IOException {
        Path table = Files.writeString(folder.resolve("points.csv"), "x,w\n0,1\n1,2\n2,1\n");
        show("rule gauss -n 2");
        act(() -> shell.open(table));
        settle();
        Setup good = setup();
        assertThat(painting().outcome().setup()).isEqualTo(good);
        assertThat(good.text("measure").orElseThrow()).contains("points.csv");
        enter("#n-0", "0");
        act(() -> shell.preferences().darkProperty().set(true));

        // The window is still open, as after a crash.
        await(() -> new Preferences(folder.resolve("settings")).darkProperty().get());
        Preferences next = new Preferences(folder.resolve("settings"));
        assertThat(next.lastScene()).contains(good);
        assertThat(next.recentFiles()).containsExactly(table);
    }

    @Test
    void aFileOfNoKnownKindIsRefusedByNameAndTheSceneStays() throws IOException {
        Setup before = setup();
        Path file = Files.writeString(folder.resolve("notes.docx"), "words");
        act(() -> shell.open(file));
        settle();

        assertThat(((Label) find("#banner .message-words")).getText()).contains("notes.docx");
        assertThat(setup()).isEqualTo(before);
    }
}
