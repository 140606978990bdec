package abscissa.numerics;

import java.util.Locale;

/** Input that cannot be used, or a thing asked for that does not exist. The message is written for a person. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String subject;

    public Refusal(String message) {
        this(message, "");
    }

    private Refusal(String message, String subject) {
        super(message);
        this.subject = subject;
    }

    /** The refusal of a size, made before anything of that size is allocated. */
    public static Refusal pastLimit(String what, long asked, long limit) {
        return new Refusal(String.format(Locale.ROOT, "%s: %d is past the limit of %d.", what, asked, limit));
    }

    /** The same refusal, blamed on the named input unless it already blames one. */
    public Refusal about(String input) {
        return subject.isEmpty() ? new Refusal(getMessage(), input) : this;
    }

    /** The name of the input at fault, such as {@code n} or {@code measure}; empty when no single one is. */
    public String subject() {
        return subject;
    }
}
