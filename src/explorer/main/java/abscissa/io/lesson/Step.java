package abscissa.io.lesson;

import abscissa.io.command.Commands;
import abscissa.io.document.SetupFiles;
import abscissa.numerics.Refusal;
import abscissa.study.setup.Setup;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A step of a lesson or an entry of the gallery. Its command is read only when it is shown, so one wrong step leaves
 * the others usable.
 *
 * @param prose Markdown with TeX
 * @param command without the program's name
 * @param needs the names of the files that the reader must bring
 * @param place its file and line, for refusals
 * @param folder where its files are looked for
 */
public record Step(
        String title,
        String prose,
        String command,
        List<PrintedNumber> printed,
        List<String> needs,
        String place,
        Path folder) {
    public Step {
        printed = List.copyOf(printed);
        needs = List.copyOf(needs);
    }

    public Setup setup() {
        return setup(Map.of());
    }

    /** Its setup, with the files that it needs taken from where the reader has them. */
    public Setup setup(Map<String, Path> brought) {
        Map<String, Path> found = NeededFiles.find(needs, brought, folder);
        try {
            Setup named = SetupFiles.renamed(
                    Commands.parse("abscissa " + command),
                    name -> found.containsKey(name) ? found.get(name).toString() : name);
            return SetupFiles.resolved(named, folder);
        } catch (Refusal refusal) {
            throw blamed(refusal);
        }
    }

    /** The files that it needs and that are neither brought nor in its folder. */
    public List<String> missing(Map<String, Path> brought) {
        Map<String, Path> found = NeededFiles.find(needs, brought, folder);
        return needs.stream().filter(name -> !found.containsKey(name)).toList();
    }

    /** The refusal, with this step named in front. */
    public Refusal blamed(Refusal refusal) {
        return new Refusal(place + ", step \"" + title + "\": " + refusal.getMessage());
    }
}
