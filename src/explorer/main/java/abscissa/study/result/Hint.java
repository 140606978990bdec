package abscissa.study.result;

import abscissa.study.catalogue.Slider;
import abscissa.study.setup.Address;

/** What only a run can tell a control: the value that was used for one left out, and a range that suits the problem. */
public record Hint(Address address, double value, Slider slider) {}
