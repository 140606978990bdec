package abscissa.study;

/** The places of the window, in its order. Each gathers related views as tabs; one without a view is not shown. */
public enum Workspace {
    RULES("Rules", "Nodes and weights, side by side."),
    CONVERGENCE("Convergence", "How fast the error falls, and why."),
    POLYNOMIALS("Polynomials", "The orthogonal polynomials of a measure."),
    CG("CG bounds", "The error of conjugate gradients and its bounds."),
    OSCILLATORY("Oscillatory", "Integrals of fast waves."),
    SINGULAR("Singular", "Integrals with a singular kernel."),
    MATRICES("Matrices", "Bounds for u′f(A)v, traces and regularisation."),
    APPLICATIONS("Applications", "Quadrature at work.");

    private final String title;
    private final String help;

    Workspace(String title, String help) {
        this.title = title;
        this.help = help;
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }
}
