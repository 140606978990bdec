package abscissa.plot;

import abscissa.study.figure.Ink;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The texts inside a panel. Each offers a few places, and takes the one that covers the least data without touching
 * another text; a text with no free place is left out.
 */
final class Captions {
    private static final double SQUARE = 5;
    private static final double HEIGHT = 15;
    private static final double GAP = 5;
    private static final int MOST = 300;
    private static final double[] FROM_THE_END = {1, 0, 0.75, 0.5, 0.25};

    private final Box area;
    private final int columns;
    private final List<Caption> wanted = new ArrayList<>();
    private final Points strokes = new Points();

    /** A text with its places, best first. */
    private record Caption(String text, Ink ink, List<Box> places) {}

    Captions(Box area) {
        this.area = area;
        columns = (int) (area.width() / SQUARE) + 1;
    }

    /** Notes that data were drawn along a segment. */
    void occupy(double x1, double y1, double x2, double y2) {
        strokes.add(x1, y1);
        strokes.add(x2, y2);
    }

    /** A text next to a point, if the point is in sight. */
    void beside(String text, Ink ink, double x, double y) {
        if (!area.grown(1).contains(x, y)) {
            return;
        }
        String line = fit(text);
        double width = width(line);
        List<Box> places = new ArrayList<>();
        for (double rise : new double[] {-0.75, 0.75, 0, -1.8, 1.8}) {
            double top = y + (rise - 0.5) * HEIGHT;
            places.add(new Box(x + GAP, top, width, HEIGHT));
            places.add(new Box(x - GAP - width, top, width, HEIGHT));
            if (rise != 0) {
                places.add(new Box(x - width / 2, top + Math.signum(rise) * 2, width, HEIGHT));
            }
        }
        add(line, ink, places);
    }

    /** A text on either side of a level or upright line. */
    void along(String text, Ink ink, Box line) {
        String fitted = fit(text);
        double width = width(fitted);
        List<Box> places = new ArrayList<>();
        for (double share : FROM_THE_END) {
            if (line.width() == 0) {
                double top = area.y() + 3 + (1 - share) * (area.height() - HEIGHT - 6);
                places.add(new Box(line.x() + GAP, top, width, HEIGHT));
                places.add(new Box(line.x() - GAP - width, top, width, HEIGHT));
            } else {
                double left = area.x() + GAP + share * (area.width() - width - 2 * GAP);
                places.add(new Box(left, line.y() - 3 - HEIGHT, width, HEIGHT));
                places.add(new Box(left, line.y() + 3, width, HEIGHT));
            }
        }
        add(fitted, ink, places);
    }

    /** A text along the top or bottom of a shaded box. */
    void within(String text, Ink ink, Box box) {
        String line = fit(text);
        double width = width(line);
        List<Box> places = new ArrayList<>();
        for (double top : new double[] {box.y() + 2, box.bottom() - HEIGHT - 2}) {
            for (double share : FROM_THE_END) {
                places.add(new Box(box.x() + GAP + (1 - share) * (box.width() - width - 2 * GAP), top, width, HEIGHT));
            }
        }
        add(line, ink, places);
    }

    /** A text centred on one of several points, as on a contour line. */
    void onOneOf(String text, Ink ink, Points points) {
        double width = width(text);
        List<Box> places = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            places.add(new Box(points.x(i) - width / 2, points.y(i) - HEIGHT / 2, width, HEIGHT));
        }
        add(text, ink, places);
    }

    void paint(Pen pen) {
        if (wanted.isEmpty()) {
            return;
        }
        BitSet data = squaresWithData();
        List<Box> taken = new ArrayList<>();
        for (Caption caption : wanted) {
            Box best = null;
            double least = Double.POSITIVE_INFINITY;
            for (Box offered : caption.places()) {
                Box place = pushedInside(offered);
                double cost = covered(data, place)
                        + (Math.abs(place.x() - offered.x()) + Math.abs(place.y() - offered.y())) / 4;
                if (cost < least && taken.stream().noneMatch(place::overlaps)) {
                    best = place;
                    least = cost;
                }
            }
            if (best != null) {
                taken.add(best);
                if (covered(data, best) > 0) {
                    pen.fill(
                            new RoundRectangle2D.Double(best.x(), best.y(), best.width(), HEIGHT, 5, 5),
                            pen.theme().paper(0.8));
                }
                pen.write(
                        caption.text(),
                        Lettering.CAPTION,
                        pen.theme().lettering(caption.ink()),
                        best.x() + 2,
                        best.middleY(),
                        Pen.LEFT);
            }
        }
    }

    /** Notes that data fill the whole panel, so that every text gets paper behind it. */
    void occupyAll() {
        for (double y = area.y(); y < area.bottom(); y += SQUARE) {
            occupy(area.x(), y, area.right(), y);
        }
    }

    private String fit(String text) {
        return Lettering.CAPTION.fit(text, area.width() - 2 * GAP - 4);
    }

    private static double width(String text) {
        return Lettering.CAPTION.width(text) + 4;
    }

    private void add(String text, Ink ink, List<Box> places) {
        if (!text.isEmpty() && wanted.size() < MOST && area.height() > HEIGHT + 2) {
            wanted.add(new Caption(text, ink, places));
        }
    }

    private Box pushedInside(Box box) {
        return new Box(
                Math.max(area.x() + 1, Math.min(box.x(), area.right() - 1 - box.width())),
                Math.max(area.y() + 1, Math.min(box.y(), area.bottom() - 1 - box.height())),
                box.width(),
                box.height());
    }

    private BitSet squaresWithData() {
        BitSet squares = new BitSet();
        for (int i = 0; i + 1 < strokes.size(); i += 2) {
            double across = strokes.x(i + 1) - strokes.x(i);
            double down = strokes.y(i + 1) - strokes.y(i);
            int steps = (int) (Math.max(Math.abs(across), Math.abs(down)) / SQUARE) + 1;
            for (int step = 0; step <= steps; step++) {
                double x = strokes.x(i) + across * step / steps;
                double y = strokes.y(i) + down * step / steps;
                if (area.contains(x, y)) {
                    squares.set(square(x, y));
                }
            }
        }
        return squares;
    }

    private int covered(BitSet data, Box box) {
        int count = 0;
        for (double y = box.y() + 2; y < box.bottom(); y += SQUARE) {
            for (double x = box.x() + 1; x < box.right(); x += SQUARE) {
                count += data.get(square(x, y)) ? 1 : 0;
            }
        }
        return count;
    }

    private int square(double x, double y) {
        return (int) ((y - area.y()) / SQUARE) * columns + (int) ((x - area.x()) / SQUARE);
    }
}
