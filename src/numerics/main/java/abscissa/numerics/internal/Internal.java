package abscissa.numerics.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks what is public only so that another package of the library, or the application, can reach it. It is no API, is
 * left out of the Javadoc, and may change in any release. The same holds for all of {@code abscissa.numerics.internal}.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
