package abscissa.io.output;

import java.text.Normalizer;
import java.util.List;

/** Turns plain Unicode into LaTeX text, so that nothing in it is read as a command and pdflatex knows every sign. */
final class LatexText {
    private static final String ESCAPED = "#$%&_{}";
    private static final String SIGNS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ−×·∞∫∑√≤≥≈≠±→′‖|<>\\…∂ℓ⟨⟩";
    private static final List<String> SIGN_NAMES = List.of(("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta"
                    + " \\theta \\iota \\kappa \\lambda \\mu \\nu \\xi \\pi \\rho \\sigma \\tau \\upsilon \\varphi \\chi"
                    + " \\psi \\omega \\Gamma \\Delta \\Theta \\Lambda \\Xi \\Pi \\Sigma \\Phi \\Psi \\Omega - \\times"
                    + " \\cdot \\infty \\int \\sum \\surd \\le \\ge \\approx \\ne \\pm \\to ' \\| | < > \\backslash"
                    + " \\ldots \\partial \\ell \\langle \\rangle")
            .split(" "));
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏˣᵀ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖᵢⱼₘₗᵣₛₓ";

    private LatexText() {}

    static String of(String text) {
        StringBuilder latex = new StringBuilder();
        for (char sign : text.toCharArray()) {
            latex.append(of(sign));
        }
        return latex.toString();
    }

    private static String of(char sign) {
        if (ESCAPED.indexOf(sign) >= 0) {
            return "\\" + sign;
        }
        if (sign == '^' || sign == '~') {
            return "\\" + sign + "{}";
        }
        if (SIGNS.indexOf(sign) >= 0) {
            return "\\(" + SIGN_NAMES.get(SIGNS.indexOf(sign)) + "\\)";
        }
        if (RAISED.indexOf(sign) >= 0 || LOWERED.indexOf(sign) >= 0) {
            String plain = Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKC);
            return "\\({}" + (RAISED.indexOf(sign) >= 0 ? "^{" : "_{") + plain.replace('−', '-') + "}\\)";
        }
        return Character.isISOControl(sign) ? " " : String.valueOf(sign);
    }
}
