package abscissa.ui.export;

import abscissa.io.output.Format;
import abscissa.numerics.Progress;
import abscissa.study.result.Result;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;

/** The start of a result's text. Writing stops there, however many rows there are. */
record Excerpt(String text, boolean isWhole) {
    static Excerpt of(Result result, Format format, int mostCharacters, Progress progress) {
        StringWriter text = new StringWriter();
        try {
            format.write(result, new Metered(text, mostCharacters, progress));
            return new Excerpt(text.toString(), true);
        } catch (IOException full) {
            return new Excerpt(text.toString(), false);
        }
    }

    /** A writer that can be cancelled, and fails when it has taken so much. */
    static final class Metered extends Writer {
        private static final int CHECKED_EVERY = 1 << 16;

        private final Writer out;
        private final long most;
        private final Progress progress;
        private long written;

        Metered(Writer out, long most, Progress progress) {
            this.out = out;
            this.most = most;
            this.progress = progress;
        }

        @Override
        public void write(char[] signs, int from, int length) throws IOException {
            if (written + length > most) {
                throw new IOException("the text is too long");
            }
            if (written / CHECKED_EVERY != (written + length) / CHECKED_EVERY) {
                progress.check();
            }
            written += length;
            out.write(signs, from, length);
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
