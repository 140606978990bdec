package abscissa.study.catalogue;

/** The range that a slider covers. It is no limit: a value beyond it can be typed. */
public record Slider(double least, double greatest, boolean logarithmic) {
    public static Slider linear(double least, double greatest) {
        return new Slider(least, greatest, false);
    }

    public static Slider log(double least, double greatest) {
        return new Slider(least, greatest, true);
    }
}
