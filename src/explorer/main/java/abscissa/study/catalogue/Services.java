package abscissa.study.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The classes that a file in {@code META-INF/services} names, each made when it is first asked for. So a search by name
 * loads nothing that is listed after its find. Unlike {@link java.util.ServiceLoader}, it reads only the program's own
 * file: a search for more would open every library's jar, which takes a seventh of a short command's time.
 *
 * @param <S> the service
 */
public final class Services<S> extends AbstractList<S> {
    private final Class<S> service;
    private final List<String> names = new ArrayList<>();
    private final List<S> made;

    private Services(Class<S> service) {
        this.service = service;
        for (String line : listing(service).split("\n")) {
            if (!line.isBlank() && !line.startsWith("#") && !names.contains(line.strip())) {
                names.add(line.strip());
            }
        }
        made = new ArrayList<>(Collections.nCopies(names.size(), null));
    }

    public static <S> List<S> of(Class<S> service) {
        return new Services<>(service);
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public S get(int index) {
        synchronized (made) {
            if (made.get(index) != null) {
                return made.get(index);
            }
        }
        // Outside the lock, since initialising a class may wait for a thread that wants another provider.
        S provider = make(names.get(index));
        synchronized (made) {
            if (made.get(index) == null) {
                made.set(index, provider);
            }
            return made.get(index);
        }
    }

    private S make(String name) {
        try {
            return Class.forName(name).asSubclass(service).getConstructor().newInstance();
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException(name + " cannot serve as a " + service.getName(), fault);
        }
    }

    /** Through the module, which unlike the class loader does not search Java's own image first. */
    private static String listing(Class<?> service) {
        try (InputStream file = service.getModule().getResourceAsStream("META-INF/services/" + service.getName())) {
            return file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
