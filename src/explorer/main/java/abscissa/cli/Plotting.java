package abscissa.cli;

import abscissa.export.Picturing;
import abscissa.io.command.Grammar.Typed;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.plot.Look;
import abscissa.plot.Page;
import abscissa.plot.Theme;
import abscissa.plot.Viewport;
import abscissa.plot.export.Export;
import abscissa.plot.export.Format;
import abscissa.study.catalogue.Names;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Panel;
import abscissa.study.setup.Setup;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How a command's pictures are to look. It is a class of its own so that other commands never load AWT. */
record Plotting(Page page, Look look, Optional<String> panel) {
    static Plotting of(Typed typed) {
        if (!typed.isOn(Delivery.WINDOW)) {
            // A DISPLAY that leads nowhere must not stop an export.
            System.setProperty("java.awt.headless", "true");
        }
        Theme theme = Names.choose(
                typed.text(Delivery.THEME).orElse("light"),
                List.of(Theme.values()),
                one -> one.name().toLowerCase(Locale.ROOT),
                "theme");
        Page page = Picturing.pageOf(typed.text(Delivery.SIZE).orElse(Delivery.USUAL_SIZE));
        return new Plotting(page, Look.of(theme), typed.text(Delivery.PANEL));
    }

    static void checkName(Path file) {
        Format.of(file.toString());
    }

    void write(Figure figure, Setup scene, Path workingFolder, Path file) {
        if (figure.panels().isEmpty()) {
            throw new Refusal("This result has no figure to plot.");
        }
        Export whole = new Export(figure, look, Viewport.FITTED, page);
        Export picture = panel.map(name -> whole.only(
                        Names.choose(name, figure.panels(), Panel::id, "panel").id()))
                .orElse(whole);
        Picturing.write(picture, Format.of(file.toString()), scene, workingFolder, file, Progress.NONE);
    }
}
