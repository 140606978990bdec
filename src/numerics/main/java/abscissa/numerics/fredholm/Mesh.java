package abscissa.numerics.fredholm;

import abscissa.numerics.arithmetic.Numbers;
import java.util.List;

/**
 * The nodes of a rule in one or two variables.
 *
 * @param coordinates one list for each variable
 * @param scales the weight of the function space at each node
 */
public record Mesh(List<Numbers> coordinates, Numbers weights, Numbers scales) {
    public Mesh {
        coordinates = List.copyOf(coordinates);
    }

    public int size() {
        return weights.size();
    }
}
