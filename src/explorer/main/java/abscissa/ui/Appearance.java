package abscissa.ui;

import abscissa.plot.Look;
import abscissa.plot.Theme;
import abscissa.study.figure.Ink;
import abscissa.ui.shell.Shell;
import abscissa.ui.shell.Views;
import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** Keeps the controls, the plots and the screen in step with the theme and with presenting. */
final class Appearance {
    private Appearance() {}

    static void chooseTheme(boolean dark) {
        String sheet = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    static void tie(Shell shell, Region root) {
        BooleanProperty dark = shell.preferences().darkProperty();
        BooleanProperty presenting = shell.presentingProperty();
        Stage stage = shell.stage();
        Views.follow(dark, isDark -> {
            chooseTheme(isDark);
            root.setStyle(Stream.of(Ink.values())
                    .map(ink -> Views.colourOf(ink) + ": " + themeOf(isDark).css(ink) + ";")
                    .collect(Collectors.joining()));
        });
        shell.picture()
                .lookProperty()
                .bind(Bindings.createObjectBinding(
                        () -> presenting.get()
                                ? Look.of(themeOf(dark.get())).presenting()
                                : Look.of(themeOf(dark.get())),
                        dark,
                        presenting));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        presenting.addListener((property, old, now) -> stage.setFullScreen(now));
        stage.fullScreenProperty().addListener((property, old, full) -> {
            if (!full) {
                presenting.set(false);
            }
        });
    }

    private static Theme themeOf(boolean dark) {
        return dark ? Theme.DARK : Theme.LIGHT;
    }
}
