package abscissa.plot;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shares out a sheet among the panels of a figure, so that their texts have room and stacked axes line up. */
final class Arrangement {
    private static final double EDGE = 10;
    private static final double ROW_GAP = 10;
    private static final double COLUMN_GAP = 16;
    private static final double NARROWEST_PANEL = 290;
    private static final double LOWEST_ROW = 125;
    private static final double USUAL_MARGIN = 40;

    private final List<Figure.Row> rows = new ArrayList<>();
    private final List<List<Cell>> cells = new ArrayList<>();
    private final double width;
    private final double height;
    private boolean cramped;
    private double plottedShare;

    Arrangement(Figure figure, Viewport viewport, double width, double height) {
        this.width = width;
        this.height = height;
        for (Figure.Row row : figure.rows()) {
            if (!row.panels().isEmpty()) {
                rows.add(row);
            }
        }
        Fitting fitting = new Fitting(figure, viewport);
        Map<String, Panel> owners = owners();
        int legendLines = (int) Math.max(2, Math.min(6, height / Math.max(1, rows.size()) / 70));
        for (int r = 0; r < rows.size(); r++) {
            List<Panel> panels = rows.get(r).panels();
            double room = cellWidth(panels.size());
            List<Cell> row = new ArrayList<>();
            for (int c = 0; c < panels.size(); c++) {
                Panel panel = panels.get(c);
                Header header = new Header(panel.title(), entries(panel, owners), room, legendLines);
                List<String> label = isLabelledBelow(r, c)
                        ? List.of()
                        : Lettering.LABEL.wrap(panel.x().label(), room, 2);
                row.add(new Cell(panel, viewport.visible(panel), header, fitting, label));
            }
            cells.add(row);
        }
        place();
    }

    /** The greatest magnification at which every panel still has room on a sheet of this size. */
    static double roomFor(Figure figure, double width, double height) {
        int columns = 1;
        for (Figure.Row row : figure.rows()) {
            columns = Math.max(columns, row.panels().size());
        }
        return Math.min(
                width / (columns * NARROWEST_PANEL), height / (figure.rows().size() * LOWEST_ROW + 50));
    }

    /** Whether titles and legends leave the plotting areas less than their least height. */
    boolean isCramped() {
        return cramped && !rows.isEmpty();
    }

    /** The share of the sheet's height that titles, legends and labels leave to the plotting areas. */
    double plottedShare() {
        return plottedShare;
    }

    List<Cell> cells() {
        List<Cell> all = new ArrayList<>();
        for (List<Cell> row : cells) {
            all.addAll(row);
        }
        return all;
    }

    /** A name has one entry, over the largest panel that draws it. */
    private Map<String, Panel> owners() {
        Map<String, Panel> owners = new HashMap<>();
        Map<String, Double> sizes = new HashMap<>();
        for (Figure.Row row : rows) {
            double size = row.height() / row.panels().size();
            for (Panel panel : row.panels()) {
                for (Layer layer : panel.layers()) {
                    if (!owners.containsKey(layer.name()) || size > sizes.get(layer.name())) {
                        owners.put(layer.name(), panel);
                        sizes.put(layer.name(), size);
                    }
                }
            }
        }
        return owners;
    }

    private static List<List<Layer>> entries(Panel panel, Map<String, Panel> owners) {
        Map<String, List<Layer>> named = new LinkedHashMap<>();
        for (Layer layer : panel.layers()) {
            boolean hasBar = layer instanceof Layer.Field field && field.colours() != Layer.Colours.NONE;
            if (!layer.name().isEmpty() && !hasBar && owners.get(layer.name()) == panel) {
                named.putIfAbsent(layer.name(), new ArrayList<>());
                named.get(layer.name()).add(layer);
            }
        }

        return new ArrayList<>(named.values());
    }

    private boolean isLabelledBelow(int row, int column) {
        List<Panel> panels = rows.get(row).panels();
        if (row + 1 == rows.size() || rows.get(row + 1).panels().size() != panels.size()) {
            return false;
        }
        Axis own = panels.get(column).x();
        Axis next = rows.get(row + 1).panels().get(column).x();
        return !own.link().isEmpty()
                && own.link().equals(next.link())
                && own.label().equals(next.label());
    }

    private double cellWidth(int columns) {
        return (width - 2 * EDGE - (columns - 1) * COLUMN_GAP) / columns;
    }

    /** Margins depend on tick labels, which under equal units depend on the margins; margins only grow, so it ends. */
    private void place() {
        double[] above = new double[rows.size()];
        double[] below = new double[rows.size()];
        double[] heights = heights(above, below);
        // Rows with the same number of panels share their margins: left and right for each column.
        Map<Integer, double[]> margins = new HashMap<>();
        boolean grown = true;
        for (int pass = 0; grown && pass < 4; pass++) {
            grown = false;
            double top = EDGE - 2;
            for (int r = 0; r < rows.size(); r++) {
                int columns = cells.get(r).size();
                margins.putIfAbsent(columns, new double[2 * columns]);
                double[] margin = margins.get(columns);
                double whole = above[r] + heights[r] + below[r];
                for (int c = 0; c < columns; c++) {
                    Cell cell = cells.get(r).get(c);
                    Box box = new Box(EDGE + c * (cellWidth(columns) + COLUMN_GAP), top, cellWidth(columns), whole);
                    double inner = Math.max(USUAL_MARGIN, box.width() - margin[2 * c] - margin[2 * c + 1]);
                    cell.place(box, new Box(box.x() + margin[2 * c], top + above[r], inner, heights[r]));
                    // Whole steps, so that the frame does not tremble as tick labels change.
                    double left = Math.min(box.width() * 0.45, 8 * Math.ceil(cell.left() / 8));
                    grown |= left > margin[2 * c] || cell.right() > margin[2 * c + 1];
                    margin[2 * c] = Math.max(margin[2 * c], left);
                    margin[2 * c + 1] = Math.max(margin[2 * c + 1], cell.right());
                }
                top += whole + ROW_GAP;
            }
        }
    }

    /** The heights of the plotting areas: what the texts leave, by the rows' shares, with a least height for each. */
    private double[] heights(double[] above, double[] below) {
        double free = height - 2 * EDGE + 2 - (rows.size() - 1) * ROW_GAP;
        double[] least = new double[rows.size()];
        double[] shares = new double[rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            for (Cell cell : cells.get(r)) {
                above[r] = Math.max(above[r], cell.above());
                below[r] = Math.max(below[r], cell.below());
                least[r] = Math.max(least[r], cell.leastHeight());
            }
            free -= above[r] + below[r];
            shares[r] = rows.get(r).height() > 0 ? rows.get(r).height() : 1e-3;
        }
        cramped = free < sum(least);
        plottedShare = free / height;
        free = Math.max(free, 8.0 * rows.size());
        double squeeze = Math.min(1, free / sum(least));
        double[] heights = new double[rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            double most = 0;
            for (Cell cell : cells.get(r)) {
                most = Math.max(most, cell.mostHeight());
            }
            // A strip gives up height that it has no use for, unless it is the main panel.
            if (shares[r] < sum(shares) / 2 && shares[r] * (free - sum(heights)) / sum(shares) > most) {
                heights[r] = most;
                shares[r] = 0;
            }
        }
        for (int round = 0; round < rows.size(); round++) {
            double perShare = (free - sum(heights)) / sum(shares);
            for (int r = 0; r < rows.size(); r++) {
                if (shares[r] > 0 && shares[r] * perShare < least[r] * squeeze) {
                    heights[r] = least[r] * squeeze;
                    shares[r] = 0;
                }
            }
        }
        double perShare = (free - sum(heights)) / sum(shares);
        for (int r = 0; r < rows.size(); r++) {
            heights[r] = shares[r] > 0 ? shares[r] * perShare : heights[r];
        }
        return heights;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
