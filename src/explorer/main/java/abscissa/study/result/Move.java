package abscissa.study.result;

import abscissa.study.setup.Setup;

/** A button that a result offers. The window glides the numbers of the present setup to those of the target. */
public record Move(String label, Setup target) {}
