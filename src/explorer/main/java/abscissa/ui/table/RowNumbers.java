package abscissa.ui.table;

import java.util.Objects;
import javafx.collections.ObservableListBase;

/** The numbers from 0, as the items of a table of any length, in no memory at all. */
final class RowNumbers extends ObservableListBase<Integer> {
    private final int size;

    RowNumbers(int size) {
        this.size = size;
    }

    @Override
    public Integer get(int index) {
        return Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int indexOf(Object item) {
        return item instanceof Integer row && row >= 0 && row < size ? row : -1;
    }

    @Override
    public boolean contains(Object item) {
        return indexOf(item) >= 0;
    }

    /** By identity, since JavaFX compares the old list with the new, and would walk through both. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return size;
    }
}
