package abscissa.ui.model;

import abscissa.plot.Layout;
import abscissa.plot.Page;

/** A figure as it is on the screen: its pixels, where its parts lie, and what it came from. */
public record Painting(Outcome outcome, Page page, PixelSheet sheet, Layout layout) {}
