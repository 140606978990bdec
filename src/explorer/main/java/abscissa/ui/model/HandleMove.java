package abscissa.ui.model;

import abscissa.plot.AxisMap;
import abscissa.plot.PanelLayout;
import abscissa.study.Studies;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Form;
import abscissa.study.catalogue.Shape;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Handle;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.Optional;

/** What taking a handle to a pixel does to the setup. */
public record HandleMove(Handle handle, PanelLayout panel) {
    /** The setup with the handle's values at those of the pixel, as short numbers within their bounds. */
    public Setup applied(Setup setup, double x, double y) {
        Setup moved = setup;
        for (Handle.Tie tie : handle.ties()) {
            Form form = Studies.formOf(moved);
            Shape shape = shapeAt(form, tie.address());
            Optional<String> text =
                    switch (tie.part()) {
                        case X -> number(panel.x(), x, tie, shape);
                        case Y -> number(panel.y(), y, tie, shape);
                        case COMPLEX ->
                            number(panel.x(), x, tie, shape)
                                    .flatMap(real -> number(panel.y(), y, tie, shape)
                                            .map(imaginary -> complex(real, imaginary)));
                    };
            String old = form.read(tie.address()).orElse("");
            moved = text.map(value -> form.write(
                            tie.address(), shape == Shape.Plain.RANGE ? TypedNumbers.withLast(old, value) : value))
                    .orElse(moved);
        }
        return moved;
    }

    /** The pixel across at which the handle stands when the pointer is at {@code x}. */
    public double restingX(double x) {
        return resting(panel.x(), x, handle.x(), Handle.Part.X);
    }

    public double restingY(double y) {
        return resting(panel.y(), y, handle.y(), Handle.Part.Y);
    }

    /** The pixels of one press of an arrow key: on an axis of whole numbers, at least the way to the next. */
    public static double stride(AxisMap axis, double value, double pixels) {
        double unit = Math.abs(axis.toPixel(value + 1) - axis.toPixel(value));
        return axis.axis().scale() == Axis.Scale.INTEGER && unit > Math.abs(pixels)
                ? Math.copySign(unit, pixels)
                : pixels;
    }

    private double resting(AxisMap axis, double pixel, double fixed, Handle.Part part) {
        return axis.toPixel(handle.ties().stream()
                .filter(tie -> tie.part() == part || tie.part() == Handle.Part.COMPLEX)
                .findFirst()
                .map(tie -> within(tie, axis.toValue(pixel)))
                .orElse(fixed));
    }

    private static Optional<String> number(AxisMap axis, double pixel, Handle.Tie tie, Shape shape) {
        double value = within(tie, axis.toValue(pixel));
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        if (shape == Shape.Plain.WHOLE || shape == Shape.Plain.RANGE) {
            return Optional.of(Long.toString(Math.round(value)));
        }
        double at = axis.toPixel(value);
        String text = TypedNumbers.resolved(value, Math.abs(axis.toValue(at + 1) - axis.toValue(at - 1)));
        double rounded = Double.parseDouble(text);
        return Optional.of(rounded == within(tie, rounded) ? text : TypedNumbers.significant(value, 15));
    }

    private static String complex(String real, String imaginary) {
        if (imaginary.equals("0")) {
            return real;
        }
        String part = imaginary + (imaginary.contains("e") ? "*i" : "i");
        return real.equals("0") ? part : real + (imaginary.startsWith("-") ? "" : "+") + part;
    }

    private static double within(Handle.Tie tie, double value) {
        return Math.max(tie.least(), Math.min(tie.greatest(), value));
    }

    private static Shape shapeAt(Form form, Address address) {
        return form.allFields().stream()
                .filter(field -> field.address().equals(address))
                .map(Field::shape)
                .findFirst()
                .orElse(Shape.Plain.NUMBER);
    }
}
