package abscissa.benchmarks.timed;

import abscissa.io.FileSources;
import abscissa.io.command.Commands;
import abscissa.study.Studies;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** Takes some steps of the study {@code cg} on nine million unknowns, and prints the most heap that stays in use. */
public final class LargeCg {
    private static final long GLANCE_NANOS = 200_000_000;

    private LargeCg() {}

    public static void main(String[] args) {
        AtomicLong most = new AtomicLong();
        AtomicLong due = new AtomicLong(System.nanoTime());
        Studies.run(
                Commands.parse("abscissa cg 'poisson(3000)' --iterations 40"),
                new FileSources(Path.of("")),
                fraction -> {
                    if (System.nanoTime() > due.get()) {
                        most.accumulateAndGet(liveBytes(), Math::max);
                        due.set(System.nanoTime() + GLANCE_NANOS);
                    }
                });
        System.out.println(most);
    }

    /** The heap in use after a full collection. */
    public static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
