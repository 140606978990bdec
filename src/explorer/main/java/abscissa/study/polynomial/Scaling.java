package abscissa.study.polynomial;

/** How an orthogonal polynomial is scaled. */
enum Scaling {
    MONIC("π", "Monic polynomials"),
    ORTHONORMAL("p", "Orthonormal polynomials"),
    WEIGHTED("√w p", "Orthonormal polynomials times √w");

    private final String symbol;
    private final String title;

    Scaling(String symbol, String title) {
        this.symbol = symbol;
        this.title = title;
    }

    String symbol() {
        return symbol;
    }

    String title() {
        return title;
    }
}
