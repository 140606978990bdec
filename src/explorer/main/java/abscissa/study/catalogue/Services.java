package abscissa.study.catalogue;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Makes the classes that a file in {@code META-INF/services} names. Only the program's own file is read: a search for
 * more would open every library's jar, which takes a seventh of a short command's time.
 */
public final class Services {
    private Services() {}

    public static <S> List<S> of(Class<S> service) {
        ClassLoader firstOnly = new ClassLoader(service.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) {
                URL own = getResource(name);
                return Collections.enumeration(own == null ? List.of() : List.of(own));
            }
        };
        List<S> providers = new ArrayList<>();
        for (S provider : ServiceLoader.load(service, firstOnly)) {
            providers.add(provider);
        }
        return List.copyOf(providers);
    }
}
