package abscissa.ui.shell;

/** The menus, in the order of the menu bar. Export is the button at its right end. */
public enum Slot {
    FILE("File"),
    EDIT("Edit"),
    VIEW("View"),
    LESSONS("Lessons"),
    GALLERY("Gallery"),
    HELP("Help"),
    EXPORT("Export");

    private final String title;

    Slot(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
