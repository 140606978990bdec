package abscissa.ui.export;

/** Usual sizes of a picture. Those for print are at 600 dots an inch, with type of about 7 points. */
enum Preset {
    SCREEN("Screen", 1600, 1000, 100),
    SLIDE("Slide, 16:9", 1920, 1080, 130),
    OLD_SLIDE("Slide, 4:3", 1600, 1200, 130),
    COLUMN("Journal column, 85 mm", 2008, 1800, 210),
    PAGE("Journal page, 175 mm", 4134, 2600, 120),
    ANIMATION("Small, for the web", 880, 550, 100);

    private final String title;
    private final int width;
    private final int height;
    private final int typePercent;

    Preset(String title, int width, int height, int typePercent) {
        this.title = title;
        this.width = width;
        this.height = height;
        this.typePercent = typePercent;
    }

    String width() {
        return Integer.toString(width);
    }

    String height() {
        return Integer.toString(height);
    }

    int typePercent() {
        return typePercent;
    }

    @Override
    public String toString() {
        return title;
    }
}
